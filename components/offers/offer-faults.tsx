"use client";

import type { ReactNode } from "react";
import { FaultText } from "@/components/ui/alert";
import { useT } from "@/components/ui/locale";
import type { OfferFault } from "@/db/schema/offers";
import { formatDay, formatPeriodNumber } from "@/lib/i18n/format";
import type { Translate } from "@/lib/i18n/text";
import { formatPath } from "@/lib/market/fault";
import { dayOf } from "@/lib/market/periods";
import { directionWords } from "@/lib/market/terms";
import { m } from "./messages";

function placeOf({ unitCode, periodStart, path }: OfferFault, t: Translate): string {
  if (unitCode === undefined || periodStart === undefined) return formatPath(path);
  const [, , direction, index] = path;
  return [
    unitCode,
    `${formatDay(dayOf(periodStart))} ${formatPeriodNumber(periodStart)}`,
    ...(direction === "up" || direction === "down" ? [t(directionWords[direction])] : []),
    ...(typeof index === "number" ? [t(m.blockNumber, { block: index + 1 })] : []),
  ].join(" · ");
}

/** Faults or warnings of a submission, each after its place. `total` counts those that were left out too. */
export function OfferFaults({ faults, total = faults.length }: { faults: OfferFault[]; total?: number }): ReactNode {
  const t = useT();
  return (
    <ul className="flex flex-col gap-0.5">
      {faults.map((fault, index) => (
        <li key={index}>
          <span className="mr-2 font-medium empty:hidden">{placeOf(fault, t)}</span> <FaultText fault={fault} />
        </li>
      ))}
      {total > faults.length && <li className="text-muted">{t(m.andMore, { count: total - faults.length })}</li>}
    </ul>
  );
}
