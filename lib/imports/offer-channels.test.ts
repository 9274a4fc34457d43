import { eq } from "drizzle-orm";
import { beforeAll, describe, expect, test } from "vitest";
import { db } from "@/db/client";
import { offers } from "@/db/schema/offers";
import { download } from "@/lib/exports/download";
import { blockToJson } from "@/lib/market/book-json";
import { unwrap } from "@/lib/market/fault";
import { BLANK_ROW, judgeRows } from "@/lib/market/offer-draft";
import { DEFAULT_PARAMETERS } from "@/lib/market/parameters";
import { periodByNumber, toIso } from "@/lib/market/periods";
import { submitOffers } from "@/lib/offers/submit-offers";
import { useDatabase } from "@/test/database";
import { bytes, lines, reserveBid, workbook } from "@/test/files";
import { addCompany, addUnit, offerOf, startMarket } from "@/test/market";
import { importFile } from "./import-file";

useDatabase();

const DAY = "2026-03-02";
const EIC = "18WNORTE1-12345X";
const HEADER = ["Unidad", "Fecha", "Periodo", "Sentido", "Bloque", "Energía (MWh)", "Precio (€/MWh)", "Indivisible"];

let trader;
beforeAll(async () => {
  await startMarket(`${DAY}T08:00:00+01:00`);
  ({ trader } = await addCompany("ALFA"));
  await addCompany("BETA");
  await addUnit("NORTE1", "ALFA", { eic: EIC });
  await addUnit("SUR2", "ALFA");
  await addUnit("NUEVA", "ALFA", { capacity: null });
  await addUnit("RIVAL", "BETA");
});

const upload = async (file, confirm = true) =>
  unwrap(await importFile(trader, "offers", { file: bytes(file), confirm }));
const submit = async (sent, channel) => unwrap(await submitOffers(trader, { offers: sent, channel }));
const csv = (...rows) => lines(HEADER.join(";"), ...rows);
const spanish = (figure) => String(figure ?? "").replace(".", ",");

async function storedBy({ id }) {
  const rows = await db().select().from(offers).where(eq(offers.receiptId, id)).orderBy(offers.id);
  return rows.map(({ unitCode, periodStart, up, down }) => ({ unitCode, periodStart, up, down }));
}

// An offer here is `[unit, period number, { up, down }]`, with blocks as `[energy, price, indivisible?]`.
const blocksOf = (sent) =>
  sent.flatMap(([unit, period, ladders]) =>
    Object.entries(ladders).flatMap(([direction, blocks]) =>
      blocks.map(([energy, price, indivisible = false], index) => {
        return {
          unit,
          period,
          start: periodByNumber(DAY, period),
          direction,
          number: index + 1,
          energy,
          price,
          indivisible,
        };
      }),
    ),
  );

const judgeGrid = (blocks, direction) =>
  judgeRows(
    blocks.map((block) =>
      block ? { energy: spanish(block[0]), price: spanish(block[1]), indivisible: block[2] ?? false } : BLANK_ROW,
    ),
    direction,
    { parameters: DEFAULT_PARAMETERS, state: null, dayAheadCents: null },
    "es",
  );

/** As the editor does it: its cells are judged in the browser, and only sound ladders are sent. */
async function byGrid(sent) {
  const faults = [];
  const json = sent.map(([unit, period, { up = [], down = [] }], index) => {
    const ladder = (blocks, direction) => {
      const judged = judgeGrid(blocks, direction);
      faults.push(...judged.faults.map((each) => ({ ...each, path: ["offers", index, direction, ...each.path] })));
      return judged.blocks.map(blockToJson);
    };
    return { unit, periodStart: toIso(periodByNumber(DAY, period)), up: ladder(up, "up"), down: ladder(down, "down") };
  });
  return faults.length > 0 ? { accepted: false, faults } : submit(json, "form");
}

const receiptOf = async (file) => (await upload(file)).receipt;

// Tables are kept apart in this order, so that none is taken for a repeat of the one before.
const CHANNELS = {
  CSV: (sent) =>
    receiptOf(
      csv(
        ...blocksOf(sent).map(({ unit, period, direction, number, energy, price, indivisible }) =>
          [
            unit,
            "02/03/2026",
            period,
            direction === "up" ? "Subir" : "Bajar",
            number,
            spanish(energy),
            spanish(price),
            indivisible ? "Sí" : "No",
          ].join(";"),
        ),
      ),
    ),
  grid: byGrid,
  xlsx: async (sent) => {
    const rows = blocksOf(sent).map((each) => [
      each.unit,
      new Date(DAY),
      each.period,
      each.direction,
      each.number,
      each.energy,
      each.price,
      each.indivisible,
    ]);
    return receiptOf(await workbook([HEADER, ...rows]));
  },
  JSON: (sent) =>
    submit(
      sent.map(([unit, period, ladders]) => offerOf(unit, periodByNumber(DAY, period), ladders)),
      "api",
    ),
  XML: (sent) =>
    receiptOf(
      reserveBid(blocksOf(sent).map((each) => ({ ...each, group: `${each.unit}-${each.period}-${each.direction}` }))),
    ),
};

describe.each(Object.entries(CHANNELS))("by %s", (_, send) => {
  test("OFFER-1: offers are stored as sent, in the order sent", async () => {
    const receipt = await send([
      [
        "SUR2",
        13,
        {
          up: [
            [10, 0, true],
            [0.3, 1052.55],
          ],
          down: [[5.5, -3.1]],
        },
      ],
      ["NORTE1", 12, { down: [[120, 20]] }],
    ]);
    const block = (energyTenths, priceCents, indivisible = false) => ({ energyTenths, priceCents, indivisible });
    expect(await storedBy(receipt)).toEqual([
      {
        unitCode: "SUR2",
        periodStart: Date.parse(`${DAY}T11:00Z`),
        up: [block(100, 0, true), block(3, 105_255)],
        down: [block(55, -310)],
      },
      { unitCode: "NORTE1", periodStart: Date.parse(`${DAY}T10:00Z`), up: [], down: [block(1200, 2000)] },
    ]);
  });

  const refusal = async (sent) => {
    const before = await db().$count(offers);
    const { faults } = await send(sent);
    expect(await db().$count(offers)).toBe(before);
    return faults.map(({ rule, path }) => `${rule} ${path.slice(1).join(".")}`);
  };

  test("OFFER-5 to 8, NUM-1: every fault of the ladders is listed, and nothing is stored", async () => {
    expect(
      await refusal([
        ["NORTE1", 14, { up: [[1, 1]] }],
        [
          "NORTE1",
          15,
          {
            up: [
              [0, 1],
              [1.25, null],
              [1, 100_000, true],
            ],
            down: Array(11).fill([1, 1]),
          },
        ],
      ]),
    ).toEqual([
      "OFFER-6 1.up.0.energyMWh",
      "NUM-1 1.up.1.energyMWh",
      "OFFER-6 1.up.1.price",
      "OFFER-6 1.up.2.price",
      "OFFER-7 1.up.2.indivisible",
      "OFFER-5 1.down.10.block",
    ]);
  });

  test("OFFER-2 to 4: a rival's unit, one not enabled, and a closed gate", async () => {
    const up = [[1, 1]];
    expect(
      await refusal([
        ["RIVAL", 14, { up }],
        ["NUEVA", 14, { up }],
        ["NORTE1", 9, { up }],
      ]),
    ).toEqual(["OFFER-2 0.unit", "OFFER-3 1.unit", "OFFER-4 2.periodStart"]);
  });
});

test("OFFER-5: a gap in the numbering is the same fault in the grid and in a table; row order is free", async () => {
  const { faults } = await upload(csv("NORTE1;02/03/2026;16;Subir;3;1;1;", "NORTE1;02/03/2026;16;Subir;1;1;1;"));
  const [inGrid] = judgeGrid([[1, 1], null, [1, 1]], "up").faults;
  expect(faults).toMatchObject([{ rule: "OFFER-5", cause: inGrid.message, place: { row: 2, column: "Bloque" } }]);
});

test("OFFER-8: a file that cannot be read gets a receipt; its preview does not", async () => {
  expect(await upload("not a table", false)).toMatchObject({ status: "refused", receipt: null });
  expect((await upload("not a table")).receipt).toMatchObject({ accepted: false, faults: [{ rule: "FILE" }] });
});

test("OFFER-8: a receipt can quote any text of its file", async () => {
  for (const file of [
    csv(`NORTE1;02/03/2026;16;Subir;1;x${"😀".repeat(30)};1;`),
    csv("x").replace("(MWh)", "(kWh \0)"),
  ]) {
    expect((await upload(file)).receipt).toMatchObject({ accepted: false, faults: [{ rule: "NUM-1" }] });
  }
});

test("OFFER-8: an unreadable row is listed beside the rules' faults", async () => {
  const { faults } = await upload(csv("RIVAL;02/03/2026;16;Subir;1;1;1;", "NORTE1;ayer;16;Subir;1;1;1;"));
  expect(faults.map(({ rule, place }) => [rule, place.row])).toEqual([
    ["OFFER-2", 2],
    ["TIME-1", 3],
  ]);
});

test("CLEAR-3: a repeated file keeps its receipt and its place in the order of arrival", async () => {
  const file = csv("NORTE1;02/03/2026;17;Subir;1;1;1;");
  const { receipt } = await upload(file);
  const before = await db().$count(offers);
  expect(await upload(file)).toMatchObject({ status: "stored", unchanged: 1, receipt: { id: receipt.id } });
  expect(await db().$count(offers)).toBe(before);
});

test("OFFER-1: “Retirar” withdraws an offer, and cannot be mixed with its blocks", async () => {
  const [block, withdrawal] = ["NORTE1;02/03/2026;18;Subir;1;1;1;", "NORTE1;02/03/2026;18;Retirar;;;;"];
  await upload(csv(block));
  expect((await upload(csv(block, withdrawal))).faults).toMatchObject([{ rule: "OFFER-1", place: { row: 3 } }]);
  expect(await storedBy(await receiptOf(csv(withdrawal)))).toMatchObject([{ up: [], down: [] }]);
});

test("a bid may name its unit by EIC, and its acknowledgement quotes the document and the bid", async () => {
  const bid = { unit: EIC, start: periodByNumber(DAY, 19), direction: "up", energy: 1, price: 1 };
  expect(await storedBy(await receiptOf(reserveBid([bid])))).toMatchObject([{ unitCode: "NORTE1" }]);
  const refused = await receiptOf(reserveBid([bid, { ...bid, unit: "RIVAL" }], "doc-77"));
  const xml = String((await download(trader, "acknowledgement.xml", { receipt: refused.id }, "en")).content);
  expect(xml).toMatch(/received_MarketDocument.mRID>doc-77<.*<mRID>bid-2<.*OFFER-2.*<code>A02</s);
});

test.each([
  ["csv", "es"],
  ["csv", "en"],
  ["xlsx", "es"],
  ["xlsx", "en"],
])("offers exported as %s in %s import again unchanged", async (format, locale) => {
  const ladders = {
    up: [
      [1250, 1000, true],
      [0.1, -0.01],
    ],
    down: [[7.5, 0]],
  };
  const sent = await submit(
    [24, 1].map((period) => offerOf("SUR2", periodByNumber("2026-03-03", period), ladders)),
    "api",
  );
  const { content } = await download(trader, `offers.${format}`, { day: "2026-03-03" }, locale);
  const report = await upload(content);
  expect(report).toMatchObject({ status: "stored", added: 0, changed: 0, unchanged: 2 });
  expect(await storedBy(report.receipt)).toEqual(await storedBy(sent));
});
