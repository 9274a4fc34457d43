import { defineMessages } from "@/lib/i18n/text";
import { type Fault, PORTAL_RULES, Refusal, fault, under } from "@/lib/market/fault";
import { OFFERED_PRICE, checkLadder } from "@/lib/market/offer-rules";
import { DEFAULT_PARAMETERS } from "@/lib/market/parameters";
import { ENERGY, isFault } from "@/lib/market/quantities";
import { DIRECTIONS, directionNames } from "@/lib/market/terms";
import { BLOCK, DIRECTION, DIRECTION_ALIASES, ENERGY_ALIASES, PRICE_HEADING, columnNames, unitField } from "./headings";
import { type OfferFile, type OfferRow, groupOffers, placeInFile } from "./offer-file";
import { FaultList, type FileFault, at } from "./reading";
import { readReserveBids } from "./reserve-bid";
import { type Source, openSource } from "./source";
import {
  type Field,
  choiceField,
  missingValue,
  orEmpty,
  quantityField,
  wholeNumberField,
  yesNoField,
} from "./table/fields";
import { readTable } from "./table/read-table";
import { periodField } from "./table/time-fields";

const m = defineMessages({
  contradiction: [
    "Las columnas «Indivisible» y «Divisible» se contradicen.",
    "The columns “Indivisible” and “Divisible” contradict each other.",
  ],
  withdrawalFigures: [
    "Una fila que retira la oferta no lleva energía ni precio.",
    "A row that withdraws the offer takes no energy or price.",
  ],
  withdrawalAndBlocks: [
    "El fichero retira esta oferta y a la vez le da bloques.",
    "The file withdraws this offer and also gives it blocks.",
  ],
});

const INDIVISIBLE = yesNoField({
  name: columnNames.indivisible,
  aliases: [
    "bloque indivisible",
    "es indivisible",
    "indivisibilidad",
    "no divisible",
    "is indivisible",
    "indivisible block",
  ],
});
const DIVISIBLE = yesNoField({ name: columnNames.divisible, aliases: ["divisibilidad"] });

/** Some tables ask the opposite question; to ignore that column would turn indivisible blocks into divisible ones. */
const indivisibleField: Field<boolean> = {
  headings: [...INDIVISIBLE.headings, ...DIVISIBLE.headings],
  needs: [],
  expected: true,
  reader: (clues) => {
    const read = orEmpty(INDIVISIBLE).reader(clues);
    return ([first, second]) => {
      const [indivisible, divisible] = [read([first]), read([second])];
      if (isFault(indivisible)) return { ...indivisible, path: [0] };
      if (isFault(divisible)) return divisible;
      if (indivisible !== null && indivisible === divisible) return fault(PORTAL_RULES.input, m.contradiction);
      return indivisible ?? divisible === false;
    };
  },
};

/** Hands a cell's fault to the caller instead of refusing the table. */
function kept<Value>(inner: Field<Value>): Field<[Value | Fault]> {
  return {
    ...inner,
    reader: (clues) => {
      const read = inner.reader(clues);
      return (cells) => [read(cells)];
    },
  };
}

const FIELDS = {
  unit: kept(unitField),
  periodStart: kept(periodField),
  direction: kept(
    choiceField(
      DIRECTION,
      { ...directionNames, withdraw: columnNames.withdraw },
      { ...DIRECTION_ALIASES, withdraw: ["anular"] },
    ),
  ),
  block: kept(orEmpty(wholeNumberField(BLOCK, "OFFER-5"))),
  energyMWh: kept(orEmpty(quantityField({ name: columnNames.energy, aliases: ENERGY_ALIASES }, ENERGY))),
  price: kept(orEmpty(quantityField(PRICE_HEADING, OFFERED_PRICE))),
  indivisible: kept(indivisibleField),
};

async function readOfferTable(source: Source): Promise<OfferFile> {
  const table = await readTable(source, FIELDS);
  const faults = new FaultList();
  const rows: OfferRow[] = [];
  const unitsWithGaps = new Set<string | Fault>();
  for (const [index, cells] of table.rows.entries()) {
    const blame = (field: string, found: unknown): void => {
      if (isFault(found)) faults.add(table.placeOf(index, field, found.path[0]), { ...found, path: [] });
    };
    const [[unitCode], [periodStart], [direction]] = [cells.unit, cells.periodStart, cells.direction];
    const [[energy], [price], [indivisible]] = [cells.energyMWh, cells.price, cells.indivisible];
    const number = cells.block[0] ?? (direction === "withdraw" ? null : { ...missingValue(), rule: "OFFER-5" });
    if (isFault(unitCode) || isFault(periodStart) || isFault(direction) || isFault(number)) {
      const read = { unit: unitCode, periodStart, direction, block: number, energyMWh: energy, price };
      for (const [field, value] of Object.entries(read)) blame(field, value);
      unitsWithGaps.add(isFault(unitCode) ? "" : unitCode);
    } else if (direction === "withdraw" && (energy ?? price) !== null) {
      blame("direction", fault("OFFER-1", m.withdrawalFigures));
    } else {
      rows.push({
        ...{ unitCode, periodStart, direction: direction === "withdraw" ? null : direction },
        ...{ number, energy, price, indivisible: indivisible === true },
        placeOf: (field) => table.placeOf(index, field),
      });
    }
    blame("indivisible", indivisible);
  }
  // A row that was left out makes a gap in its ladder, which is no second fault.
  const numbered = rows
    .filter((row) => unitsWithGaps.has(row.unitCode) || unitsWithGaps.has(""))
    .flatMap((row) => (row.direction ? row : []));
  for (const offer of groupOffers(numbered)) {
    for (const direction of DIRECTIONS) offer[direction].forEach((row, index) => (row.number = index + 1));
  }
  return { rows, faults: faults.all(), warnings: table.warnings };
}

/** A table with a row a block, or an IEC 62325-451-7 ReserveBid document. */
export async function readOffers(file: Uint8Array): Promise<OfferFile> {
  const source = openSource(file);
  const read = source.format === "xml" ? readReserveBids(source.text) : await readOfferTable(source);
  const mixed = groupOffers(read.rows).flatMap(({ rows, up, down }) => {
    const withdrawal = up.length + down.length > 0 && rows.find((row) => row.direction === null);
    return withdrawal ? at(withdrawal.placeOf("direction"), fault("OFFER-1", m.withdrawalAndBlocks)) : [];
  });
  return { ...read, faults: [...read.faults, ...mixed] };
}

/** With no database: refuses what the reader and the ladder rules, under the default parameters, find. */
export function refuseFaultyOffers({ rows, faults }: OfferFile): void {
  const offers = groupOffers(rows);
  const ladderFaults = offers.flatMap((offer, index) =>
    DIRECTIONS.flatMap((direction) =>
      under(["offers", index, direction], checkLadder(offer[direction], DEFAULT_PARAMETERS).faults),
    ),
  );
  const placed = ladderFaults.map((found): FileFault => at(placeInFile(offers, found.path), { ...found, path: [] }));
  if (faults.length + placed.length > 0) throw new Refusal(inFileOrder([...faults, ...placed]));
}

export function inFileOrder(faults: readonly FileFault[]): FileFault[] {
  return faults.toSorted((a, b) => (a.place.row ?? 0) - (b.place.row ?? 0));
}
