import type { ReactNode } from "react";
import { saveZoneOwnerAction, saveZoneOwnersAction } from "@/app/operator/settlement/actions";
import { ExportLinks } from "@/components/files/export-links";
import { CodeField } from "@/components/register/code-field";
import { Badge } from "@/components/ui/badge";
import { DialogButton } from "@/components/ui/dialog";
import { ActionForm } from "@/components/ui/form/action-form";
import { Card, Empty, Facts, Table } from "@/components/ui/layout";
import { common } from "@/components/ui/messages";
import type { CodeChoices } from "@/lib/register/code-choices";
import { labels } from "@/lib/settlement/labels";
import type { Zone } from "@/lib/settlement/zones";
import { getT } from "@/lib/web/page";
import { m } from "./messages";

export async function ZonesCard({ zones, choices }: { zones: Zone[]; choices: CodeChoices }): Promise<ReactNode> {
  const t = await getT();
  const suggested = zones.flatMap(({ zone, owner, holders: [participantCode] }) =>
    owner === null && participantCode ? { zone, participantCode } : [],
  );
  const actions = (
    <>
      {suggested.length > 0 && (
        <DialogButton small label={t(m.suggestOwners)} title={t(m.suggestOwners)}>
          <ActionForm action={saveZoneOwnersAction} defaults={{ rows: suggested }} submitLabel={t(m.nameOwners)}>
            <p>{t(m.suggestHint)}</p>
            <Facts items={suggested.map((row) => [row.zone, row.participantCode])} />
          </ActionForm>
        </DialogButton>
      )}
      <ExportLinks name="zones" />
    </>
  );
  return (
    <Card flush title={t(m.zones)} description={t(m.zonesHint)} actions={zones.length > 0 && actions}>
      {zones.length === 0 ? (
        <Empty title={t(m.noZones)} />
      ) : (
        <Table label={t(m.zones)}>
          <thead>
            <tr>
              <th>{t(labels.zone)}</th>
              <th>{t(labels.owner)}</th>
              <th>{t(m.holders)}</th>
              <th className="num">{t(labels.units)}</th>
              <th className="num">{t(common.actions)}</th>
            </tr>
          </thead>
          <tbody>
            {zones.map(({ zone, owner, holders, units }) => (
              <tr key={zone}>
                <th scope="row">{zone}</th>
                <td>{owner ?? <Badge tone="danger">{t(m.noOwner)}</Badge>}</td>
                <td>{holders.join(", ")}</td>
                <td className="num">{units}</td>
                <td className="num">
                  <DialogButton small label={t(common.edit)} title={t(m.ownerOf, { zone })}>
                    <ActionForm action={saveZoneOwnerAction} defaults={{ zone, participantCode: owner ?? holders[0] }}>
                      <CodeField name="participantCode" label={t(labels.owner)} choices={choices} required />
                    </ActionForm>
                  </DialogButton>
                </td>
              </tr>
            ))}
          </tbody>
        </Table>
      )}
    </Card>
  );
}
