import Link from "next/link";
import type { ReactNode } from "react";
import { formatHours, formatPeriodNumber } from "@/lib/i18n/format";
import type { Instant } from "@/lib/market/periods";
import { resultHref } from "@/lib/routes";

/** The heading of a table row that is about a period. */
export function PeriodLink({ periodStart }: { periodStart: Instant }): ReactNode {
  return (
    <th scope="row" className="whitespace-nowrap">
      <Link href={resultHref(periodStart)} prefetch={false} className="group">
        <span className="link inline-block w-8">{formatPeriodNumber(periodStart)}</span>{" "}
        <span className="font-normal text-muted">{formatHours(periodStart)}</span>
      </Link>
    </th>
  );
}
