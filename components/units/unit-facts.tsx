import type { ReactNode } from "react";
import { m as register } from "@/components/register/messages";
import { Figure } from "@/components/ui/figure";
import { Card, Empty, Facts, Table } from "@/components/ui/layout";
import { common } from "@/components/ui/messages";
import { unique } from "@/lib/collections";
import { powerText } from "@/lib/i18n/format";
import { POWER } from "@/lib/market/quantities";
import { DIRECTIONS, directionWords, kindNames, priorityNames, technologyNames } from "@/lib/market/terms";
import type { UnitState } from "@/lib/market/unit-state";
import type { Unit } from "@/lib/register/known-units";
import type { Installation } from "@/lib/register/list-register";
import { getT } from "@/lib/web/page";
import { m } from "./messages";

interface UnitFactsProps {
  unit: Unit;
  capacity: UnitState["capacityTenths"] | undefined;
  installations: Installation[];
}

export async function UnitFacts({ unit, capacity, installations }: UnitFactsProps): Promise<ReactNode> {
  const t = await getT();
  return (
    <div className="grid gap-4 lg:grid-cols-2">
      <Card title={t(m.details)}>
        <Facts
          items={[
            [t(common.participant), unit.participantCode],
            [t(register.kind), unique([t(kindNames[unit.kind]), t(technologyNames[unit.technology])]).join(" · ")],
            [t(register.priority), t(priorityNames[unit.priority])],
            [t(register.maximum), t(powerText(unit.maxTenths))],
            [
              t(register.technicalMinimum),
              unit.technicalMinimumTenths === null ? null : t(powerText(unit.technicalMinimumTenths)),
            ],
            [
              t(m.capacity),
              capacity &&
                DIRECTIONS.map((each) => `${t(powerText(capacity[each]))} ${t(directionWords[each])}`).join(", "),
            ],
            [t(register.eic), unit.eic],
            [t(register.zone), unit.zone],
            [t(register.subject), unit.subjectCode ?? unit.participantCode],
          ]}
        />
      </Card>
      <Card flush title={t(register.installations)}>
        {installations.length === 0 ? (
          <Empty title={t(m.noInstallations)} />
        ) : (
          <Table label={t(register.installations)} className="max-h-72">
            <thead>
              <tr>
                <th>{t(register.code)}</th>
                <th>{t(register.name)}</th>
                <th className="num">{t(register.maximumMW)}</th>
              </tr>
            </thead>
            <tbody>
              {installations.map(({ code, name, maxTenths }) => (
                <tr key={code}>
                  <th scope="row" className="whitespace-nowrap">
                    {code}
                  </th>
                  <td>{name}</td>
                  <td className="num">
                    <Figure value={maxTenths} scale={POWER} />
                  </td>
                </tr>
              ))}
            </tbody>
          </Table>
        )}
      </Card>
    </div>
  );
}
