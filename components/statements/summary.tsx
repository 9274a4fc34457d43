import type { ReactNode } from "react";
import { SeriesChart } from "@/components/ui/charts/series-chart";
import { Figure } from "@/components/ui/figure";
import { Card, Stat, Table } from "@/components/ui/layout";
import { quantityText } from "@/lib/i18n/format";
import { METERED, MONEY, PERCENT, sum } from "@/lib/market/quantities";
import { CONCEPTS, CONCEPT_RULES, conceptNames } from "@/lib/market/settlement/lines";
import { type Summary, totalCents } from "@/lib/market/settlement/summary";
import { labels } from "@/lib/settlement/labels";
import { getT } from "@/lib/web/page";
import { m } from "./messages";

const assignedIn = (summary: Summary): number => sum(Object.values(summary.assignedThousandths));
const deliveredIn = (summary: Summary): number => sum(Object.values(summary.deliveredThousandths));

export async function SummaryStats({ summary }: { summary: Summary }): Promise<ReactNode> {
  const t = await getT();
  const [total, assigned, delivered] = [totalCents(summary), assignedIn(summary), deliveredIn(summary)];
  const energies = { delivered: quantityText(delivered, METERED), assigned: quantityText(assigned, METERED) };
  return (
    <>
      <Stat label={t(total < 0 ? m.toPay : m.toCollect)}>
        <Figure value={Math.abs(total)} scale={MONEY} unit />
      </Stat>
      <Stat label={t(m.compliance)} hint={assigned > 0 && t(m.complianceOf, energies)}>
        <Figure value={assigned > 0 ? Math.floor((delivered * 10_000) / assigned) : null} scale={PERCENT} unit />
      </Stat>
    </>
  );
}

/** The totals by concept, beside the compliance of each period or day. */
export async function SummaryCards({
  summary,
  parts,
}: {
  summary: Summary;
  parts: { label: string; summary: Summary }[];
}): Promise<ReactNode> {
  const t = await getT();
  const valuesOf = (pick: (part: Summary) => number): (number | null)[] =>
    parts.map((part) => (assignedIn(part.summary) > 0 ? pick(part.summary) : null));
  const charted = assignedIn(summary) > 0;
  return (
    <div className="grid gap-4 lg:grid-cols-[minmax(24rem,2fr)_3fr] print:break-inside-avoid">
      <Card flush title={t(m.byConcept)} description={t(m.signs)}>
        <Table label={t(m.byConcept)}>
          <tbody>
            {CONCEPTS.map((concept) => (
              <tr key={concept}>
                <th scope="row" className="font-normal">
                  {t(conceptNames[concept])}
                </th>
                <td className="font-mono text-xs text-muted max-sm:hidden">{CONCEPT_RULES[concept]}</td>
                <td className="num">
                  <Figure value={summary.cents[concept] || null} scale={MONEY} unit signed />
                </td>
              </tr>
            ))}
          </tbody>
          <tfoot>
            <tr>
              <th scope="row">{t(labels.total)}</th>
              <td className="max-sm:hidden" />
              <td className="num">
                <Figure value={totalCents(summary)} scale={MONEY} unit signed />
              </td>
            </tr>
          </tfoot>
        </Table>
      </Card>
      {charted && (
        <Card title={t(m.complianceChart)} description={t(m.complianceHint)}>
          <SeriesChart
            label={t(m.complianceChart)}
            categories={parts.map((part) => part.label)}
            scale={METERED}
            height={210}
            series={[
              { label: t(m.assigned), colour: "edge", mark: "bars", values: valuesOf(assignedIn) },
              { label: t(m.delivered), colour: "accent", mark: "bars", values: valuesOf(deliveredIn) },
            ]}
          />
        </Card>
      )}
    </div>
  );
}
