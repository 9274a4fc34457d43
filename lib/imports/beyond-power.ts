import type { Executor } from "@/db/client";
import { type FileFault, type Reading, at } from "@/lib/formats/reading";
import { powerText } from "@/lib/i18n/format";
import { defineMessages } from "@/lib/i18n/text";
import { fault } from "@/lib/market/fault";
import { isBeyondPower } from "@/lib/market/plausibility";
import { isProvider } from "@/lib/market/terms";
import { unitsByCode } from "@/lib/register/known-units";

const m = defineMessages({
  beyond: [
    "La energía de {code} supera con mucho su potencia máxima, {max}. Compruebe los decimales.",
    "The energy of {code} is well above its maximum power, {max}. Check the decimals.",
  ],
});

/** One warning for each generation or pumping unit, at its first such row. */
export async function beyondPowerWarnings<Row extends { unitCode: string }>(
  executor: Executor,
  { rows, placeOf }: Reading<Row>,
  tenthsOf: (row: Row) => number,
): Promise<FileFault[]> {
  const units = await unitsByCode(
    executor,
    rows.map((row) => row.unitCode),
  );
  const warnings = new Map<string, FileFault>();
  for (const [index, row] of rows.entries()) {
    const unit = units.get(row.unitCode);
    if (!unit || !isProvider(unit.kind) || warnings.has(unit.code) || !isBeyondPower(tenthsOf(row), unit.maxTenths))
      continue;
    const values = { code: unit.code, max: powerText(unit.maxTenths) };
    warnings.set(unit.code, at(placeOf(index), fault("LIMIT-3", m.beyond, values)));
  }
  return [...warnings.values()];
}
