import type { Executor } from "@/db/client";
import { insertRows } from "@/db/insert-rows";
import { complianceBreaches, statementLines } from "@/db/schema/settlement";
import type { Instant } from "@/lib/market/periods";
import { unitsInBreach } from "@/lib/market/settlement/breaches";
import { namingOnly } from "@/lib/market/settlement/disclosure";
import type { Line } from "@/lib/market/settlement/lines";
import { type DayInput, subjectOf } from "./day-input";

export interface AddressedLine extends Line {
  participantCode: string | null;
}

/** Puts each line on its participant's statement, where it names only the units that are held or settled by them. */
function addressed({ recipients, register }: DayInput, line: Line): AddressedLine {
  const participantCode = recipients.get(line.party) ?? null;
  const isOwn = (code: string): boolean => {
    const unit = register.get(code);
    return unit !== undefined && (unit.participantCode === participantCode || subjectOf(unit) === participantCode);
  };
  return { ...line, participantCode, working: namingOnly(isOwn, line.working) };
}

export async function storeLines(
  tx: Executor,
  input: DayInput,
  { runId, periodStart }: { runId: number; periodStart: Instant },
  lines: readonly Line[],
): Promise<AddressedLine[]> {
  const stored = lines.map((line) => addressed(input, line));
  const rows = stored.map((line, position) => ({
    ...line,
    runId,
    periodStart,
    position,
    concept: line.working.concept,
  }));
  await insertRows(tx, statementLines, rows);
  const breaches = lines.flatMap(unitsInBreach).map((unitCode) => ({ runId, periodStart, unitCode }));
  await insertRows(tx, complianceBreaches, breaches);
  return stored;
}
