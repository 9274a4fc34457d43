import { inArray } from "drizzle-orm";
import type { Executor } from "@/db/client";
import { units } from "@/db/schema/register";
import { keyBy, unique } from "@/lib/collections";
import { defineMessages } from "@/lib/i18n/text";
import { PORTAL_RULES, fault, refuseIfAny } from "@/lib/market/fault";

export type Unit = typeof units.$inferSelect;

const m = defineMessages({
  unknown: ["La unidad {code} no figura en el registro.", "Unit {code} is not in the register."],
});

export async function unitsByCode(executor: Executor, codes: readonly string[]): Promise<Map<string, Unit>> {
  return keyBy(
    await executor
      .select()
      .from(units)
      .where(inArray(units.code, unique(codes))),
    (unit) => unit.code,
  );
}

/** Each row of a batch with its unit; refuses at `rows[n].unitCode` those that the register lacks. */
export async function withUnits<Row extends { unitCode: string }>(
  executor: Executor,
  rows: readonly Row[],
): Promise<[Row, Unit][]> {
  const known = await unitsByCode(
    executor,
    rows.map((row) => row.unitCode),
  );
  refuseIfAny(
    rows.flatMap(({ unitCode: code }, index) =>
      known.has(code) ? [] : fault(PORTAL_RULES.input, m.unknown, { code }, ["rows", index, "unitCode"]),
    ),
  );
  return rows.map((row) => [row, known.get(row.unitCode) as Unit]);
}
