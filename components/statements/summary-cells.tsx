import clsx from "clsx";
import type { ReactNode } from "react";
import { Figure } from "@/components/ui/figure";
import { Say } from "@/components/ui/locale";
import { MONEY } from "@/lib/market/quantities";
import { CONCEPTS, type Concept, conceptNames } from "@/lib/market/settlement/lines";
import { type Summary, totalCents } from "@/lib/market/settlement/summary";
import { labels } from "@/lib/settlement/labels";

/* The columns of a table with one summary a row. */

export function conceptsIn(summaries: readonly Summary[]): Concept[] {
  return CONCEPTS.filter((concept) => summaries.some((summary) => summary.cents[concept] !== 0));
}

export function SummaryHeadings({ concepts }: { concepts: Concept[] }): ReactNode {
  return [...concepts.map((concept) => conceptNames[concept]), labels.total].map((name) => (
    <th key={name.en} className={clsx("num whitespace-normal", name !== labels.total && "max-sm:hidden")}>
      <Say text={name} />
    </th>
  ));
}

export function SummaryCells({ concepts, summary }: { concepts: Concept[]; summary: Summary }): ReactNode {
  return (
    <>
      {concepts.map((concept) => (
        <td key={concept} className="num max-sm:hidden">
          <Figure value={summary.cents[concept] || null} scale={MONEY} />
        </td>
      ))}
      <td className="num font-semibold">
        <Figure value={totalCents(summary)} scale={MONEY} />
      </td>
    </>
  );
}
