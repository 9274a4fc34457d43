import { groupBy } from "@/lib/collections";
import { PROGRAMME_COLUMNS } from "@/lib/formats/layouts";
import { type Programme, readProgramme } from "@/lib/formats/programme";
import { type FileFault, at } from "@/lib/formats/reading";
import type { Side } from "@/lib/formats/register";
import { defineMessages } from "@/lib/i18n/text";
import { type Fault, PORTAL_RULES, Refusal, fault } from "@/lib/market/fault";
import type { UnitKind } from "@/lib/market/terms";
import { type ProgrammeRow, loadProgramme, runsInOppositeSense } from "@/lib/operations/load-programme";
import { unitsByCode } from "@/lib/register/known-units";
import type { Work } from "@/lib/verbs/verb";
import { beyondPowerWarnings } from "./beyond-power";
import { importedFields } from "./import-register";
import { type Loaded, defineImporter, forRows } from "./importer";

const m = defineMessages({
  unknown: ["{code} no figura en el registro: se omite.", "{code} is not in the register: it is left out."],
  opposite: [
    "{code} va en sentido contrario al que tiene registrado ({side, select, sale {venta: energía positiva} other {compra: energía negativa}}): se omite.",
    "{code} runs in the opposite sense to its registered one ({side, select, sale {sale: positive energy} other {purchase: negative energy}}): it is left out.",
  ],
  nothingLeft: [
    "No se puede cargar ninguna unidad del fichero. ¿Se ha importado antes el registro?",
    "None of the file’s units can be loaded. Has the register been imported?",
  ],
});

const SIDE_OF_KIND: Record<UnitKind, Side | null> = {
  generation: "sale",
  pumping: "purchase",
  demand: "purchase",
  other: null,
};

/** The units to leave out, each with the reason and its first row. */
async function unitsToSkip({ tx }: Work, { rows, sides, placeOf }: Programme): Promise<Map<string, FileFault>> {
  const codes = rows.map((row) => row.unitCode);
  const [known, imported] = [await unitsByCode(tx, codes), await importedFields(tx, "units")];
  const objection = ({ unitCode: code, energyTenths }: ProgrammeRow): Fault | null => {
    const kind = known.get(code)?.kind;
    if (!kind) return fault(PORTAL_RULES.notFound, m.unknown, { code });
    const side = SIDE_OF_KIND[kind] ?? imported.get(code)?.side;
    const onOtherSide = side && (sides.get(code) ?? side) !== side;
    return onOtherSide || runsInOppositeSense(kind, energyTenths)
      ? fault("LIMIT-8", m.opposite, { code, side: side ?? "" })
      : null;
  };
  const skipped = new Map<string, FileFault>();
  for (const [index, row] of rows.entries()) {
    const found = skipped.has(row.unitCode) ? null : objection(row);
    if (found) skipped.set(row.unitCode, at({ ...placeOf(index), position: undefined }, found));
  }
  return skipped;
}

export const importProgramme = defineImporter({
  read: readProgramme,
  columns: PROGRAMME_COLUMNS,
  async load(work, file, advance): Promise<Loaded<ProgrammeRow>> {
    const skip = await unitsToSkip(work, file);
    // The few that run the wrong way come first, or they would be lost among the unknown ones.
    const warnings = [...skip.values()].sort((a, b) => a.rule.localeCompare(b.rule, "en"));
    const kept = [...file.rows.entries()].filter(([, row]) => !skip.has(row.unitCode));
    if (kept.length === 0) throw new Refusal([fault(PORTAL_RULES.file, m.nothingLeft), ...warnings]);

    const skipped = file.rows.length - kept.length;
    const periods = [];
    let done = skipped;
    for (const ofPeriod of groupBy(kept, ([, row]) => row.periodStart).values()) {
      const rows = ofPeriod.map(([, row]) => row);
      const indexes = ofPeriod.map(([index]) => index);
      periods.push(await forRows(indexes, loadProgramme.within(work, { rows, whole: file.whole })));
      advance((done += rows.length));
    }
    warnings.unshift(...(await beyondPowerWarnings(work.tx, file, (row) => row.energyTenths)));
    const unchanged = periods.reduce((total, period) => total + period.unchanged, 0);
    return { changes: periods.flatMap((period) => period.changes), unchanged, skipped, warnings };
  },
});
