import Link from "next/link";
import { Fragment, type ReactNode } from "react";
import { DirectionBadge } from "@/components/ui/badge";
import { Figure } from "@/components/ui/figure";
import { Table } from "@/components/ui/layout";
import { common } from "@/components/ui/messages";
import { groupBy } from "@/lib/collections";
import { totalsOf } from "@/lib/history/totals";
import { formatDay } from "@/lib/i18n/format";
import { dayOf } from "@/lib/market/periods";
import { ENERGY, PRICE } from "@/lib/market/quantities";
import { DIRECTIONS } from "@/lib/market/terms";
import type { ResultSummary } from "@/lib/results/current-results";
import { withQuery } from "@/lib/routes";
import { getT } from "@/lib/web/page";
import { m } from "./messages";

const HEADINGS = [m.requirementMWh, m.assignedMWh, m.meanPrice];

/** Each day's totals, latest first. */
export async function HistoryDays({ results }: { results: ResultSummary[] }): Promise<ReactNode> {
  const t = await getT();
  const days = [...groupBy(results, (result) => dayOf(result.periodStart))].reverse();
  return (
    <Table label={t(m.byDay)} className="max-h-[32rem]">
      <thead>
        <tr>
          <th rowSpan={2}>{t(common.day)}</th>
          {DIRECTIONS.map((direction) => (
            <th key={direction} scope="colgroup" colSpan={HEADINGS.length} className="border-l text-center">
              <DirectionBadge direction={direction} />
            </th>
          ))}
        </tr>
        <tr>
          {DIRECTIONS.flatMap((direction) =>
            HEADINGS.map((heading, index) => (
              <th key={direction + heading.en} scope="col" className={index === 0 ? "num border-l" : "num"}>
                {t(heading)}
              </th>
            )),
          )}
        </tr>
      </thead>
      <tbody>
        {days.map(([day, published]) => (
          <tr key={day}>
            <th scope="row">
              <Link className="link" href={withQuery("/results", { day })} prefetch={false}>
                {formatDay(day)}
              </Link>
            </th>
            {DIRECTIONS.map((direction) => {
              const totals = totalsOf(published, direction);
              return (
                <Fragment key={direction}>
                  <td className="num border-l">
                    <Figure value={totals.requirementTenths} scale={ENERGY} />
                  </td>
                  <td className="num">
                    <Figure value={totals.assignedTenths} scale={ENERGY} />
                  </td>
                  <td className="num">
                    <Figure value={totals.meanPriceCents} scale={PRICE} />
                  </td>
                </Fragment>
              );
            })}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
