import assert from "node:assert/strict";
import loadHighs from "highs";
import type { Book, BookUnit } from "@/lib/market/book";
import { clear } from "@/lib/market/clear";
import { roomOf } from "@/lib/market/limits";
import { DEFAULT_PARAMETERS } from "@/lib/market/parameters";
import { sum } from "@/lib/market/quantities";
import { PRIORITIES } from "@/lib/market/terms";
import { seededRandom } from "@/test/random";
import { type Finding, medianTimes, ratio } from "./support/measure";

const BLOCKS_PER_UNIT = 10;

/** Rising ladders of divisible blocks, which an LP can hold. About half of the units are cut by a limit. */
function makeBook(blockCount: number, tiedShare: number): Book {
  const random = seededRandom(33);
  const units = Array.from({ length: blockCount / BLOCKS_PER_UNIT }, (_, index): BookUnit => {
    const prices = Array.from({ length: BLOCKS_PER_UNIT }, () =>
      random.chance(tiedShare) ? 5000 : random.integer(-2000, 30_000),
    );
    return {
      code: `U${index}`,
      kind: "generation",
      priority: random.pick(PRIORITIES),
      arrival: index + 1,
      programmeTenths: random.integer(0, 2000),
      maxTenths: random.integer(2000, 5000),
      availableTenths: random.chance(0.1) ? random.integer(1000, 3000) : null,
      securityMinTenths: null,
      securityMaxTenths: random.chance(0.1) ? random.integer(1500, 4000) : null,
      capacityTenths: random.integer(1000, 4000),
      blocks: prices
        .sort((a, b) => a - b)
        .map((priceCents) => ({ energyTenths: random.integer(1, 400), priceCents, indivisible: false })),
    };
  });
  return { periodStart: 0, direction: "up", requirementTenths: blockCount * 70, parameters: DEFAULT_PARAMETERS, units };
}

/** The book as an LP: a column for each block, a row for the requirement, and a row for each unit's room. */
function linearProgramme({ units, requirementTenths }: Book) {
  const columns = units.flatMap((unit, index) => unit.blocks.map((block) => ({ ...block, row: index + 1 })));
  const size = { numCols: columns.length, numRows: units.length + 1 };
  return {
    ...size,
    colCost: columns.map((column) => column.priceCents),
    colLower: columns.map(() => 0),
    colUpper: columns.map((column) => column.energyTenths),
    rowLower: [requirementTenths, ...units.map(() => 0)],
    rowUpper: [requirementTenths, ...units.map((unit) => roomOf(unit, "up").tenths)],
    matrix: {
      ...size,
      format: "csc" as const,
      starts: Array.from({ length: columns.length + 1 }, (_, index) => index * 2),
      indices: columns.flatMap((column) => [0, column.row]),
      values: columns.flatMap(() => [1, 1]),
    },
  };
}

const HIGHS_SETTINGS = [
  { solver: "ipm", presolve: "off", run_crossover: "off" },
  { solver: "ipm", presolve: "off", run_crossover: "on" },
  { solver: "ipm", presolve: "on", run_crossover: "off" },
  { solver: "simplex", presolve: "off" },
  { solver: "simplex", presolve: "on" },
];

async function againstHighs(book: Book): Promise<Finding> {
  const highs = await loadHighs();
  const programme = linearProgramme(book);
  const costs = clear(book).units.flatMap((blocks, unit) =>
    blocks.map((block, index) => block.assignedTenths * book.units[unit].blocks[index].priceCents),
  );
  const solveWith = (settings: object) => () =>
    highs.withModel(programme, (model) => {
      model.options.set({ output_flag: false, time_limit: 3, ...settings });
      model.run();
      return model.getObjectiveValue();
    });

  const trials = await medianTimes(1, HIGHS_SETTINGS.map(solveWith), 1);
  const best = HIGHS_SETTINGS[trials.indexOf(Math.min(...trials))];
  assert(Math.abs(solveWith(best)() / sum(costs) - 1) < 1e-6, "HiGHS and the clearing must find the same cost");
  const times = await medianTimes(9, [solveWith(best), () => clear(book)]);
  const settings = Object.entries(best).map((setting) => setting.join(" "));
  return ratio(`HiGHS (${settings.join(", ")}) / clearing, 30,000 blocks`, times, { atLeast: 5 });
}

async function scaling(prices: string, tiedShare: number): Promise<Finding> {
  const clearings = [300_000, 30_000].map((size) => makeBook(size, tiedShare)).map((book) => () => clear(book));
  return ratio(`300,000 / 30,000 blocks, ${prices}`, await medianTimes(15, clearings), { atMost: 13 });
}

export async function run(): Promise<Finding[]> {
  const scaled = [await scaling("spread prices", 0), await scaling("90 % of prices tied", 0.9)];
  const megabytes = Math.round(process.resourceUsage().maxRSS / 1000);
  return [
    await againstHighs(makeBook(30_000, 0)),
    ...scaled,
    { what: "Peak memory of those runs", figure: `${megabytes} MB`, target: "≤ 1,000 MB", met: megabytes <= 1000 },
  ];
}
