import type { ReactNode } from "react";
import { placeUnitAction } from "@/app/operator/settlement/actions";
import { CodeField } from "@/components/register/code-field";
import { DialogButton } from "@/components/ui/dialog";
import { ActionForm } from "@/components/ui/form/action-form";
import { TextField } from "@/components/ui/form/fields";
import { Empty, Table } from "@/components/ui/layout";
import { common } from "@/components/ui/messages";
import { kindNames } from "@/lib/market/terms";
import type { CodeChoices } from "@/lib/register/code-choices";
import type { Unit } from "@/lib/register/known-units";
import { labels } from "@/lib/settlement/labels";
import { getT } from "@/lib/web/page";
import { m } from "./messages";

interface PlacementsProps {
  units: Unit[];
  zones: string[];
  choices: CodeChoices;
}

/** Each unit's zone and settlement subject. */
export async function PlacementsTable({ units, zones, choices }: PlacementsProps): Promise<ReactNode> {
  const t = await getT();
  if (units.length === 0) return <Empty title={t(m.noUnits)} />;
  const suggestions = zones.map((zone) => ({ value: zone, label: zone }));
  return (
    <Table label={t(labels.units)}>
      <thead>
        <tr>
          <th>{t(common.unit)}</th>
          <th>{t(m.kind)}</th>
          <th>{t(common.participant)}</th>
          <th>{t(m.subject)}</th>
          <th>{t(labels.zone)}</th>
          <th className="num">{t(common.actions)}</th>
        </tr>
      </thead>
      <tbody>
        {units.map(({ code, name, kind, participantCode, subjectCode, zone }) => (
          <tr key={code}>
            <th scope="row">
              {code} <span className="ml-1.5 font-normal text-muted max-md:hidden">{name}</span>
            </th>
            <td>{t(kindNames[kind])}</td>
            <td>{participantCode}</td>
            <td>{subjectCode ?? <span className="text-muted">{participantCode}</span>}</td>
            <td>{zone ?? "—"}</td>
            <td className="num">
              <DialogButton small label={t(common.edit)} title={t(m.placeUnit, { unit: code })}>
                <ActionForm stored action={placeUnitAction} defaults={{ code, zone, subjectCode }}>
                  <TextField
                    name="zone"
                    label={t(labels.zone)}
                    hint={t(m.noZoneHint)}
                    suggestions={suggestions}
                    nullable
                  />
                  <CodeField name="subjectCode" label={t(m.subject)} choices={choices} none={t(m.ownParticipant)} />
                </ActionForm>
              </DialogButton>
            </td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
