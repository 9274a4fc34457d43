import type { ReactNode } from "react";
import { Figure } from "@/components/ui/figure";
import { Empty, Table } from "@/components/ui/layout";
import { common } from "@/components/ui/messages";
import { formatPeriod } from "@/lib/i18n/format";
import { MONEY, sum } from "@/lib/market/quantities";
import { conceptNames } from "@/lib/market/settlement/lines";
import { type Difference, changeCents, statementLineKey } from "@/lib/settlement/differences";
import { lineScope } from "@/lib/settlement/explain-line";
import { labels } from "@/lib/settlement/labels";
import { getT } from "@/lib/web/page";
import { m } from "./messages";

export async function DifferencesTable({ differences }: { differences: Difference[] }): Promise<ReactNode> {
  const t = await getT();
  if (differences.length === 0) return <Empty title={t(m.noDifferences)} />;
  return (
    <Table label={t(labels.difference)} className="max-h-96 print:max-h-none">
      <thead>
        <tr>
          <th>{t(common.period)}</th>
          <th>{t(labels.concept)}</th>
          <th>{t(labels.scope)}</th>
          {[labels.before, labels.after, labels.difference].map((name) => (
            <th key={name.en} className="num">
              {t(name)} (€)
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {differences.map((difference) => {
          const { line, beforeCents, afterCents } = difference;
          return (
            <tr key={statementLineKey(line)}>
              <td className="whitespace-nowrap">{formatPeriod(line.periodStart)}</td>
              <td>{t(conceptNames[line.working.concept])}</td>
              <td>{lineScope(line)?.[t.locale]}</td>
              <td className="num">
                <Figure value={beforeCents} scale={MONEY} />
              </td>
              <td className="num">
                <Figure value={afterCents} scale={MONEY} />
              </td>
              <td className="num font-medium">
                <Figure value={changeCents(difference)} scale={MONEY} signed />
              </td>
            </tr>
          );
        })}
      </tbody>
      <tfoot className="print:table-row-group">
        <tr>
          <th scope="row" colSpan={5}>
            {t(labels.total)}
          </th>
          <td className="num">
            <Figure value={sum(differences.map(changeCents))} scale={MONEY} signed />
          </td>
        </tr>
      </tfoot>
    </Table>
  );
}
