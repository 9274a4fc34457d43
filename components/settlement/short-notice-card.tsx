import type { ReactNode } from "react";
import { waivePenaltyAction } from "@/app/operator/settlement/actions";
import { Badge } from "@/components/ui/badge";
import { DialogButton } from "@/components/ui/dialog";
import { Figure } from "@/components/ui/figure";
import { ActionForm } from "@/components/ui/form/action-form";
import { TextField } from "@/components/ui/form/fields";
import { Card, Table } from "@/components/ui/layout";
import { common } from "@/components/ui/messages";
import { cellKey } from "@/lib/collections";
import { formatPeriod } from "@/lib/i18n/format";
import { ENERGY, MONEY } from "@/lib/market/quantities";
import { partyName } from "@/lib/settlement/explain-line";
import { labels } from "@/lib/settlement/labels";
import type { SettlementDay } from "@/lib/settlement/read-settlement-day";
import { getT } from "@/lib/web/page";
import { m } from "./messages";

export async function ShortNoticeCard({ rows }: { rows: SettlementDay["shortNotice"] }): Promise<ReactNode> {
  const t = await getT();
  if (rows.length === 0) return null;
  return (
    <Card flush title={t(m.shortNotice)} description={t(m.shortNoticeHint)}>
      <Table label={t(m.shortNotice)}>
        <thead>
          <tr>
            <th>{t(common.period)}</th>
            <th>{t(common.unit)}</th>
            <th>{t(labels.party)}</th>
            <th className="num">{t(common.energyMWh)}</th>
            <th className="num">{t(m.partyPenalty)}</th>
            <th className="num">{t(common.actions)}</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ periodStart, unitCode, party, energyTenths, penaltyCents, waived }) => (
            <tr key={cellKey({ periodStart, unitCode })}>
              <td className="whitespace-nowrap">{formatPeriod(periodStart)}</td>
              <th scope="row">{unitCode}</th>
              <td>{t(partyName(party))}</td>
              <td className="num">
                <Figure value={energyTenths} scale={ENERGY} />
              </td>
              <td className="num">
                <Figure value={penaltyCents} scale={MONEY} />
              </td>
              <td className="num">
                {waived ? (
                  <Badge tone="good">{t(m.waived)}</Badge>
                ) : (
                  <DialogButton
                    small
                    label={t(m.waive)}
                    title={t(m.waiveTitle, { unit: unitCode, period: formatPeriod(periodStart) })}
                  >
                    <ActionForm
                      action={waivePenaltyAction}
                      defaults={{ unitCode, periodStart }}
                      submitLabel={t(m.waive)}
                    >
                      <TextField name="reason" rows={2} label={t(common.reason)} hint={t(m.waiveHint)} required />
                    </ActionForm>
                  </DialogButton>
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </Table>
    </Card>
  );
}
