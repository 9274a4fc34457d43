import { beforeAll, expect, test } from "vitest";
import { db } from "@/db/client";
import { offers, receipts } from "@/db/schema/offers";
import { setClock } from "@/lib/demo/set-clock";
import { attempt, formatPath, unwrap } from "@/lib/market/fault";
import { HOUR_MS, spanOfPeriod } from "@/lib/market/periods";
import { saveUnits } from "@/lib/register/save-units";
import { VISITOR } from "@/lib/verbs/actor";
import { useDatabase } from "@/test/database";
import { addCompany, addUnit, at, offerOf, sendOffer, startMarket } from "@/test/market";
import { readOfferVersions } from "./offer-versions";
import { readPastedOffers } from "./read-pasted-offers";
import { readReceipt } from "./read-receipts";
import { standingOffers } from "./standing-offers";
import { checkOffers, submitOffers } from "./submit-offers";

useDatabase();

const NOON = at("2026-03-02T12:00+01:00");
const hour = (after) => NOON + after * HOUR_MS;
const UP = { up: [[10, 50]] };
let operator, alfa, beta;

beforeAll(async () => {
  operator = await startMarket("2026-03-02T09:00+01:00");
  [alfa, beta] = [await addCompany("ALFA"), await addCompany("BETA")];
  await addUnit("A1", "ALFA");
  await addUnit("A2", "ALFA", { capacity: null });
  await addUnit("B1", "BETA");
});

const submit = async (list, more = {}) =>
  unwrap(await submitOffers(alfa.trader, { offers: list, channel: "api", ...more }));
const placed = (faults) => faults.map((fault) => `${fault.rule} ${formatPath(fault.path)}`).sort();
const standing = (unit, period) => standingOffers(db(), [unit], spanOfPeriod(period));

test("OFFER-1 the last offer replaces both ladders, an empty one withdraws, and every version is kept", async () => {
  await sendOffer(alfa.trader, "A1", NOON, { up: [[10, 50]], down: [[5, 20]] });
  await sendOffer(alfa.trader, "A1", NOON, { up: [[12.5, -0.01, true]] });
  expect(await standing("A1", NOON)).toMatchObject([
    { up: [{ energyTenths: 125, priceCents: -1, indivisible: true }], down: [] },
  ]);
  await sendOffer(alfa.trader, "A1", NOON, {});
  expect(await standing("A1", NOON)).toEqual([]);
  expect((await readOfferVersions(alfa.owner, "A1", NOON)).map((offer) => offer.version)).toEqual([3, 2, 1]);
});

test("OFFER-8 a refusal stores no offer, lists every fault with its place, and has a receipt", async () => {
  const list = [
    offerOf("A1", hour(1), UP),
    offerOf("B1", hour(1), UP),
    offerOf("NOWHERE", hour(1), UP),
    offerOf("A2", hour(1), UP),
    offerOf("A1", hour(-3), UP),
    offerOf("A1", hour(24 * 7), UP),
    offerOf("A1", hour(2), {
      down: [
        [0, 1],
        [1.25, 1, true],
      ],
    }),
    { unit: "A1", periodStart: "2026-03-02T15:00:00" },
  ];
  const before = await db().$count(offers);
  const receipt = await submit(list);
  expect(placed(receipt.faults)).toEqual([
    "NUM-1 offers[6].down[1].energyMWh",
    "OFFER-2 offers[1].unit",
    "OFFER-2 offers[2].unit",
    "OFFER-3 offers[3].unit",
    "OFFER-4 offers[4].periodStart",
    "OFFER-4 offers[5].periodStart",
    "OFFER-6 offers[6].down[0].energyMWh",
    "OFFER-7 offers[6].down[1].indivisible",
    "TIME-1 offers[7].periodStart",
  ]);
  expect(await db().$count(offers)).toBe(before);
  expect(await readReceipt(alfa.owner, receipt.id)).toMatchObject({ accepted: false, offerCount: 8 });
  expect(placed(unwrap(await checkOffers(alfa.trader, { offers: list })).faults)).toEqual(placed(receipt.faults));
});

test("OFFER-8 a mistyped value hides no other fault, and a misspelt ladder withdraws nothing", async () => {
  const [fine, empty] = [5, 0].map((energyMWh) => ({ energyMWh, price: 10 }));
  const { periodStart } = offerOf("A1", hour(9), {});
  const receipt = await submit([
    { unit: "A1", periodStart, up: [{ ...fine, energyMWh: "5" }, empty] },
    { unit: "B1", periodStart: "2026-03-02T13:30:00+01:00", down: [empty] },
    { unit: "A1", periodStart, blocks: [fine] },
  ]);
  expect(placed(receipt.faults)).toEqual([
    "INPUT offers[2]",
    "NUM-1 offers[0].up[0].energyMWh",
    "OFFER-2 offers[1].unit",
    "OFFER-6 offers[0].up[1].energyMWh",
    "OFFER-6 offers[1].down[0].energyMWh",
    "TIME-1 offers[1].periodStart",
  ]);
});

test("OFFER-2 only a trader sends, and only its company reads", async () => {
  for (const actor of [operator, alfa.owner, VISITOR]) {
    expect((await submitOffers(actor, { offers: [offerOf("A1", hour(3), UP)], channel: "api" })).ok).toBe(false);
  }
  const { id } = await sendOffer(alfa.trader, "A1", hour(3), UP);
  expect(await attempt(() => readReceipt(beta.trader, id))).toMatchObject({ faults: [{ rule: "NOT-FOUND" }] });
  expect(await attempt(() => readOfferVersions(beta.trader, "A1", hour(3)))).toMatchObject({
    faults: [{ rule: "NOT-FOUND" }],
  });
});

test("OFFER-9 a ladder that would be cut is taken, with a warning", async () => {
  const receipt = await submit([offerOf("A1", hour(4), { up: [[250, 50]] })]);
  expect([receipt.accepted, placed(receipt.warnings)]).toEqual([true, ["OFFER-9 offers[0].up[0].energyMWh"]]);
});

test("a double click stores one version and one receipt", async () => {
  const before = await db().$count(receipts);
  const [first, second] = await Promise.all(
    [1, 2].map(() => submit([offerOf("A1", hour(5), UP)], { requestKey: "one click" })),
  );
  expect(second.id).toBe(first.id);
  expect(await db().$count(receipts)).toBe(before + 1);
  expect(await standing("A1", hour(5))).toMatchObject([{ version: 1 }]);
});

test("of colleagues who replace the same version at once, one wins and the others are told", async () => {
  const sent = await Promise.all(
    [1, 2, 3, 4].map((price) => submit([{ ...offerOf("A1", hour(6), { up: [[10, price]] }), replaces: 0 }])),
  );
  expect(sent.filter((receipt) => receipt.accepted)).toHaveLength(1);
  expect(placed(sent.flatMap((receipt) => receipt.faults))).toEqual(Array(3).fill("CONFLICT offers[0].replaces"));
});

test("OFFER-8 submissions that share a transaction are each judged alone, in their order", async () => {
  const asBeta = async (list) => unwrap(await submitOffers(beta.trader, { offers: list, channel: "api" }));
  const sent = await Promise.all([
    submit([offerOf("A1", hour(7), { up: [[10, 1]] })]),
    submit([offerOf("A1", hour(7), { up: [[10, 2]] }), offerOf("B1", hour(7), UP)]),
    asBeta([offerOf("B1", hour(7), { up: [[10, 3]] })]),
    submit([offerOf("A1", hour(7), { up: [[10, 4]] })]),
  ]);
  expect(sent.map((receipt) => placed(receipt.faults))).toEqual([[], ["OFFER-2 offers[1].unit"], [], []]);
  expect(await standing("A1", hour(7))).toMatchObject([{ version: 2, up: [{ priceCents: 400 }] }]);
  expect(await standing("B1", hour(7))).toMatchObject([{ version: 1, up: [{ priceCents: 300 }] }]);
  const entries = await db().$client`
    select xmin::text, user_id::int from audit_entries where action like 'offers.%' order by id desc limit 4`;
  expect(new Set(entries.map((entry) => entry.xmin)).size).toBe(1);
  expect(entries.map((entry) => entry.user_id).reverse()).toEqual(
    [alfa, alfa, beta, alfa].map(({ trader }) => trader.userId),
  );
});

test("a submission that waits for its unit holds up no rival's", async () => {
  let waiting;
  await db().$client.begin(async (sql) => {
    await sql`select from units where code = 'A1' for update`;
    waiting = submit([offerOf("A1", hour(8), UP)]);
    await sendOffer(beta.trader, "B1", hour(8), UP);
    expect(await standing("A1", hour(8))).toEqual([]);
  });
  expect((await waiting).accepted).toBe(true);
  expect(await standing("A1", hour(8))).toMatchObject([{ version: 1 }]);
});

test("RESULT-2 a unit that changes hands leaves its offers behind", async () => {
  await addUnit("SOLD", "BETA");
  await sendOffer(beta.trader, "SOLD", NOON, UP);
  const row = {
    code: "SOLD",
    participantCode: "ALFA",
    name: "SOLD",
    kind: "generation",
    technology: "hydro",
    priority: "other",
    maxTenths: 2000,
  };
  unwrap(await saveUnits(operator, { rows: [row] }));
  expect(await standing("SOLD", NOON)).toEqual([]);
  expect(await readOfferVersions(alfa.trader, "SOLD", NOON)).toEqual([]);
  expect((await submit([{ ...offerOf("SOLD", NOON, UP), replaces: 0 }])).accepted).toBe(true);
});

test.each([
  "13\tSubir\t1\t10,5\t50\n13\tBajar\t1\t4\t-1,5\n",
  "Precio\tEnergía\tBloque\tSentido\tPeriodo\n50\t10,5\t1\tSubir\t13\n-1,5\t4\t1\tBajar\t13",
  "A1\t02/03/2026\t13\tUp\t1\t10.5\t50\tNo\nA1\t02/03/2026\t13\tDown\t1\t4\t-1.5\tNo",
])("a table of blocks pasted as %j", async (text) => {
  expect(unwrap(await readPastedOffers(alfa.trader, { text, unitCode: "A1", day: "2026-03-02" }))).toEqual([
    {
      periodStart: NOON,
      up: [{ energyTenths: 105, priceCents: 5000, indivisible: false }],
      down: [{ energyTenths: 40, priceCents: -150, indivisible: false }],
    },
  ]);
});

test("a pasted table's faults name its own rows, and a row can withdraw", async () => {
  const read = (text) => readPastedOffers(alfa.trader, { text, unitCode: "A1", day: "2026-03-02" });
  expect((await read("13\tSubir\t1\t10\t50\n13\tSubir\t2\tdiez\t60")).faults[0].message.es).toMatch(
    /^Fila 2, columna «Energía»/,
  );
  expect(unwrap(await read("13\tRetirar"))).toEqual([{ periodStart: NOON, up: [], down: [] }]);
});

test("TIME-2 the server's clock closes the gate", async () => {
  await setClock(at("2026-03-02T11:00+01:00"));
  expect((await submit([offerOf("A1", NOON, UP)])).accepted).toBe(true);
  await setClock(at("2026-03-02T11:05+01:00"));
  expect(placed((await submit([offerOf("A1", NOON, {})])).faults)).toEqual(["OFFER-4 offers[0].periodStart"]);
  expect(await standing("A1", NOON)).toHaveLength(1);
});
