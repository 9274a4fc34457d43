"use client";

import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { Figure } from "@/components/ui/figure";
import { Card, Empty, Table } from "@/components/ui/layout";
import { useT } from "@/components/ui/locale";
import { common } from "@/components/ui/messages";
import type { Option } from "@/components/ui/navigation";
import { optionsOf } from "@/components/ui/options";
import { groupBy, unique } from "@/lib/collections";
import { formatPeriod } from "@/lib/i18n/format";
import { MONEY, sum } from "@/lib/market/quantities";
import { CONCEPTS, conceptNames } from "@/lib/market/settlement/lines";
import { type StatementLine, statementLineKey } from "@/lib/settlement/differences";
import { labels } from "@/lib/settlement/labels";
import { LineRow } from "./line-row";
import type { LineContext } from "./line-working";
import { m } from "./messages";

function Filter(props: {
  label: string;
  all: string;
  options: Option[];
  onChange: (value: string) => void;
}): ReactNode {
  return (
    <select className="control h-8" aria-label={props.label} onChange={({ target }) => props.onChange(target.value)}>
      <option value="">{props.all}</option>
      {props.options.map((option) => (
        <option key={option.value} value={option.value}>
          {option.label}
        </option>
      ))}
    </select>
  );
}

function TotalRow({
  label,
  lines,
  scope,
}: {
  label: string;
  lines: StatementLine[];
  scope: "row" | "rowgroup";
}): ReactNode {
  return (
    <tr className="break-after-avoid bg-sunken font-semibold">
      <th scope={scope} colSpan={2} className="font-semibold">
        {label}
      </th>
      <td colSpan={2} className="max-sm:hidden" />
      <td className="num">
        <Figure value={sum(lines.map((line) => line.amountCents))} scale={MONEY} signed />
      </td>
    </tr>
  );
}

export function LinesCard({
  lines,
  actions,
  ...context
}: LineContext & { lines: StatementLine[]; actions: ReactNode }): ReactNode {
  const t = useT();
  const [concept, setConcept] = useState("");
  const [period, setPeriod] = useState("");
  const [opened, setOpened] = useState<ReadonlySet<string>>(new Set());
  const shown = lines.filter(
    (line) => (!concept || line.working.concept === concept) && (!period || String(line.periodStart) === period),
  );
  const toggle = (key: string): void =>
    setOpened(new Set(opened.has(key) ? [...opened].filter((each) => each !== key) : [...opened, key]));
  const concepts = CONCEPTS.filter((each) => lines.some((line) => line.working.concept === each));
  const periods = unique(lines.map((line) => line.periodStart));

  const controls = (
    <>
      <Filter
        label={t(labels.concept)}
        all={t(m.allConcepts)}
        options={optionsOf(t, conceptNames, concepts)}
        onChange={setConcept}
      />
      <Filter
        label={t(common.period)}
        all={t(m.allPeriods)}
        options={periods.map((start) => ({ value: String(start), label: formatPeriod(start) }))}
        onChange={setPeriod}
      />
      <Button onClick={() => setOpened(new Set(opened.size > 0 ? [] : shown.map(statementLineKey)))}>
        {t(opened.size > 0 ? m.closeAll : m.openAll)}
      </Button>
      {actions}
    </>
  );

  return (
    <Card
      flush
      title={t(m.lines)}
      description={<span className="print:hidden">{t(m.linesHint)}</span>}
      actions={lines.length > 0 && controls}
    >
      {shown.length === 0 ? (
        <Empty title={t(m.noLines)} />
      ) : (
        <Table label={t(m.lines)} className="print:overflow-visible print:text-xs">
          <thead>
            <tr>
              <th>{t(labels.concept)}</th>
              <th>{t(labels.scope)}</th>
              <th className="num max-sm:hidden">{t(common.energyMWh)}</th>
              <th className="num max-sm:hidden">{t(common.pricePerMWh)}</th>
              <th className="num">{t(m.amountEuros)}</th>
            </tr>
          </thead>
          {[...groupBy(shown, (line) => line.periodStart)].map(([periodStart, ofPeriod]) => (
            <tbody key={periodStart}>
              <TotalRow scope="rowgroup" label={formatPeriod(periodStart)} lines={ofPeriod} />
              {ofPeriod.map((line) => {
                const key = statementLineKey(line);
                return (
                  <LineRow key={key} line={line} open={opened.has(key)} onToggle={() => toggle(key)} {...context} />
                );
              })}
            </tbody>
          ))}
          <tfoot className="print:table-row-group">
            <TotalRow scope="row" label={t(shown.length < lines.length ? m.totalShown : labels.total)} lines={shown} />
          </tfoot>
        </Table>
      )}
    </Card>
  );
}
