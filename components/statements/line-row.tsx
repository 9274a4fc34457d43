"use client";

import clsx from "clsx";
import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Figure } from "@/components/ui/figure";
import { useT } from "@/components/ui/locale";
import { METERED, MONEY } from "@/lib/market/quantities";
import { conceptNames, isEstimated, shortNoticeOf } from "@/lib/market/settlement/lines";
import type { StatementLine } from "@/lib/settlement/differences";
import { lineScope, shortestPrice } from "@/lib/settlement/explain-line";
import { labels } from "@/lib/settlement/labels";
import { type LineContext, LineWorking } from "./line-working";
import { m } from "./messages";

interface LineRowProps extends LineContext {
  line: StatementLine;
  open: boolean;
  onToggle: () => void;
}

export function LineRow({ line, open, onToggle, ...context }: LineRowProps): ReactNode {
  const t = useT();
  const { working, priceTenThousandths } = line;
  const compliance = working.concept === "non-compliance" ? working : null;
  const complied = compliance?.shortfallThousandths === 0;
  return (
    <>
      <tr className={clsx("break-inside-avoid", open && "bg-page *:border-b-0")}>
        <th scope="row" className="py-1 font-normal">
          <button
            type="button"
            aria-expanded={open}
            onClick={onToggle}
            className="flex min-h-6 w-full items-center gap-1 text-left"
          >
            <ChevronRight className={clsx("size-4 shrink-0 text-muted print:hidden", open && "rotate-90")} />
            {t(complied ? m.compliance : conceptNames[working.concept])}
          </button>
        </th>
        <td className="py-1">
          <span className="flex flex-wrap items-center gap-x-2 gap-y-0.5">
            {lineScope(line)?.[t.locale]}
            {complied && <Badge tone="good">{t(m.complied)}</Badge>}
            {shortNoticeOf(line) > 0 && <Badge tone="accent">{t(labels.shortNotice)}</Badge>}
            {compliance && compliance.waivedThousandths > 0 && <Badge tone="good">{t(m.waived)}</Badge>}
            {isEstimated(line) && <Badge tone="warn">{t(labels.estimated)}</Badge>}
          </span>
        </td>
        <td className="num max-sm:hidden">
          <Figure value={complied ? null : line.energyThousandths} scale={METERED} />
        </td>
        <td className="num max-sm:hidden">
          {priceTenThousandths === null || complied ? (
            <Figure value={null} scale={MONEY} />
          ) : (
            <Figure {...shortestPrice(priceTenThousandths)} />
          )}
        </td>
        <td className="num">
          <Figure value={line.amountCents} scale={MONEY} signed />
        </td>
      </tr>
      {open && (
        <tr className="bg-page">
          <td colSpan={5} className="sm:pl-9">
            <LineWorking line={line} {...context} />
          </td>
        </tr>
      )}
    </>
  );
}
