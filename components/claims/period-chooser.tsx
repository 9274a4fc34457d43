import { ChevronRight } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { Card, Empty } from "@/components/ui/layout";
import { DayPicker } from "@/components/ui/navigation";
import type { MarketDay } from "@/lib/market/periods";
import { resultHeadline } from "@/lib/results/headline";
import { readDayPeriods } from "@/lib/results/read-day";
import { claimHref } from "@/lib/routes";
import { getT } from "@/lib/web/page";
import { m } from "./messages";

/** For a claim that does not start from a result's page: the day's results, latest first. */
export async function PeriodChooser({ day }: { day: MarketDay }): Promise<ReactNode> {
  const [t, periods] = await Promise.all([getT(), readDayPeriods(day)]);
  const results = periods.flatMap(({ result }) => result ?? []).reverse();
  return (
    <Card flush title={t(m.choosePeriod)} actions={<DayPicker day={day} />}>
      {results.length === 0 && <Empty title={t(m.nothingPublished)} />}
      <ul className="divide-y">
        {results.map((result) => (
          <li key={result.id}>
            <Link
              prefetch={false}
              href={claimHref({ periodStart: result.periodStart, version: result.version })}
              className="flex items-center justify-between gap-3 px-4 py-2 -outline-offset-2 hover:bg-page hover:text-accent"
            >
              {t(resultHeadline(result))}
              <ChevronRight className="size-4 shrink-0 text-muted" />
            </Link>
          </li>
        ))}
      </ul>
    </Card>
  );
}
