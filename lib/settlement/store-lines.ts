import { sql } from "drizzle-orm";
import type { Executor } from "@/db/client";
import { sqlInstant } from "@/db/columns";
import { inSlices } from "@/db/helpers";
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
  const stored = lines.map((line, position) => ({ ...addressed(input, line), position }));
  // One JSON value instead of a parameter a cell: building those would take most of a run's time.
  await inSlices(stored, (slice) =>
    tx.execute(sql`
      insert into ${statementLines} (run_id, period_start, position, participant_code, party, concept, unit_code,
        energy_thousandths, price_ten_thousandths, amount_cents, working)
      select ${runId}::bigint, ${sqlInstant(periodStart)}, position, "participantCode", party, working ->> 'concept',
        "unitCode", "energyThousandths", "priceTenThousandths", "amountCents", working
      from jsonb_to_recordset(${JSON.stringify(slice)}::jsonb) as line(position integer, "participantCode" text,
        party text, "unitCode" text, "energyThousandths" bigint, "priceTenThousandths" bigint, "amountCents" bigint,
        working jsonb)`),
  );
  const breaches = lines.flatMap(unitsInBreach).map((unitCode) => ({ runId, periodStart, unitCode }));
  await inSlices(breaches, (slice) => tx.insert(complianceBreaches).values(slice));
  return stored;
}
