import type { ReactNode } from "react";
import { ClaimBlockButton } from "@/components/claims/claim-buttons";
import { ExportLinks, XmlLink } from "@/components/files/export-links";
import { exportWords } from "@/components/files/export-words";
import { Card, Empty } from "@/components/ui/layout";
import { Pager, QuerySearch } from "@/components/ui/navigation";
import { ResultVersions } from "@/components/verification/result-versions";
import { Verification } from "@/components/verification/verification";
import type { Margin } from "@/lib/market/explain-block";
import { dayOf, periodNumber, spanOfPeriod } from "@/lib/market/periods";
import { type Direction, directionWords } from "@/lib/market/terms";
import { operatingProgramme } from "@/lib/operations/operating-programme";
import type { VisibleResult } from "@/lib/results/read-result";
import { type Actor, PARTICIPANT, isOperator, may } from "@/lib/verbs/actor";
import { type Query, getT, pageIn } from "@/lib/web/page";
import { MeritCurve } from "./merit-curve";
import { m } from "./messages";
import { ResultStats } from "./result-stats";
import { UnitResult } from "./unit-result";

const UNITS_PER_PAGE = 20;

interface ClearedResultProps {
  actor: Actor;
  result: VisibleResult;
  direction: Direction;
  dayAheadCents: number | null;
  query: Query;
}

export async function ClearedResult({
  actor,
  result,
  direction,
  dayAheadCents,
  query,
}: ClearedResultProps): Promise<ReactNode> {
  const t = await getT();
  const margin: Margin = { direction, marginalPriceCents: result.marginalPriceCents, curve: result.curve };
  const member = may(actor, PARTICIPANT);
  const own = result.units.filter((unit) => member && unit.participantCode === actor.participantCode);
  const ownBlocks = own.flatMap(({ unitCode, entry, blocks }) =>
    entry.blocks.flatMap(({ priceCents }, index) => {
      const energyTenths = blocks[index]?.admittedTenths ?? 0;
      return energyTenths > 0 ? { name: `${unitCode} · ${index + 1}`, priceCents, energyTenths } : [];
    }),
  );
  const sought = query.q?.toUpperCase() ?? "";
  const listed = result.units
    .filter((unit) => unit.unitCode.toUpperCase().includes(sought))
    .sort((a, b) => Math.abs(b.signedTenths) - Math.abs(a.signedTenths) || a.unitCode.localeCompare(b.unitCode));
  const page = pageIn(query);
  const shown = listed.slice((page - 1) * UNITS_PER_PAGE, page * UNITS_PER_PAGE);
  const codes = shown.map((unit) => unit.unitCode);
  const operating =
    actor.userId === null ? [] : await operatingProgramme(actor, spanOfPeriod(result.periodStart), codes);
  const period = { day: dayOf(result.periodStart), period: periodNumber(result.periodStart) };

  return (
    <>
      <ResultStats result={result} direction={direction} dayAheadCents={dayAheadCents} own={member ? own : null} />
      <ResultVersions actor={actor} result={result} />
      <MeritCurve
        {...margin}
        requirementTenths={result.requirementTenths}
        assignedTenths={result.assignedTenths}
        own={ownBlocks}
      />
      <Card
        flush
        title={t(member && own.length === result.units.length ? m.yourUnits : m.units)}
        actions={
          <>
            {member && result.version === result.latestVersion && (
              <XmlLink name="allocation-result" query={period} label={t(exportWords.allocation)} />
            )}
            {result.units.length > 0 && (
              <ExportLinks name="result-blocks" query={{ ...period, version: result.version }} />
            )}
            {result.units.length > UNITS_PER_PAGE && <QuerySearch label={t(m.findUnit)} />}
          </>
        }
      >
        {listed.length === 0 && (
          <Empty title={t(m.noUnits)}>
            {result.units.length === 0 && member && t(m.noUnitsHint, { direction: directionWords[direction] })}
            {result.units.length === 0 && actor.userId === null && t(m.private)}
          </Empty>
        )}
        {shown.map((unit) => (
          <UnitResult
            key={unit.unitCode}
            unit={unit}
            margin={margin}
            operatingTenths={operating.find((row) => row.unitCode === unit.unitCode)?.operatingTenths}
            blockAction={(block) => <ClaimBlockButton actor={actor} result={result} unit={unit} block={block} />}
          />
        ))}
        <Pager page={page} more={listed.length > page * UNITS_PER_PAGE} />
      </Card>
      <Verification
        key={result.id}
        periodStart={result.periodStart}
        version={result.version}
        operator={isOperator(actor)}
        bidder={ownBlocks.length > 0}
      />
    </>
  );
}
