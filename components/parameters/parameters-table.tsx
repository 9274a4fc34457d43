import clsx from "clsx";
import type { ReactNode } from "react";
import { Table } from "@/components/ui/layout";
import { fieldText } from "@/lib/audit/fields";
import { formatDayPeriod } from "@/lib/i18n/format";
import { DEFAULT_PARAMETERS, type ParameterHistory, type Parameters, parametersFor } from "@/lib/market/parameters";
import type { Instant } from "@/lib/market/periods";
import { parameterNames } from "@/lib/operations/parameter-names";
import { getT } from "@/lib/web/page";
import { m } from "./messages";

const RULES: Record<keyof Parameters, string> = {
  gateMinutes: "TIME-2",
  resultsMinutes: "TIME-3",
  lastRunMinutes: "TIME-4",
  horizonDays: "OFFER-4",
  maxBlocks: "OFFER-5",
  maxIndivisibleTenths: "OFFER-7",
  priceFloorCents: "OFFER-6",
  priceCeilingCents: "OFFER-6",
  overshootHundredths: "CLEAR-5",
  divisibleTies: "CLEAR-4",
  resultClaimMinutes: "CLAIM-1",
  statementClaimDays: "CLAIM-1",
  minCapacityTenths: "ENABLE-1",
};

/** The defaults, the set of the first open period, and each one that is coming. What differs from the column before is bold. */
export async function ParametersTable({
  history,
  firstOpen,
}: {
  history: ParameterHistory;
  firstOpen: Instant;
}): Promise<ReactNode> {
  const t = await getT();
  const columns = [
    { heading: t(m.default), parameters: DEFAULT_PARAMETERS },
    { heading: t(m.current), parameters: parametersFor(history, firstOpen) },
    ...history
      .filter(({ from }) => from > firstOpen)
      .map(({ from, parameters }) => ({ heading: t(m.from, { period: formatDayPeriod(from) }), parameters })),
  ];
  return (
    <Table label={t(m.title)}>
      <thead>
        <tr>
          <th>{t(m.parameter)}</th>
          {columns.map(({ heading }) => (
            <th key={heading} className="num">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {(Object.keys(RULES) as (keyof Parameters)[]).map((name) => (
          <tr key={name}>
            <th scope="row" className="min-w-40 !font-normal">
              {t(parameterNames[name])}{" "}
              <span className="ml-1 font-mono text-[0.6875rem] whitespace-nowrap text-muted">{RULES[name]}</span>
            </th>
            {columns.map(({ heading, parameters }, index) => {
              const before = columns[index - 1]?.parameters;
              return (
                <td
                  key={heading}
                  className={clsx(
                    "num",
                    before ? before[name] !== parameters[name] && "font-bold text-accent" : "text-muted",
                  )}
                >
                  {t(fieldText(name, parameters[name]) ?? m.none)}
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
