import { beforeAll, expect, test } from "vitest";
import { attempt, unwrap } from "@/lib/market/fault";
import { saveSecurityLimits } from "@/lib/operations/save-security-limits";
import { VISITOR } from "@/lib/verbs/actor";
import { useDatabase } from "@/test/database";
import { lines, rowsOf } from "@/test/files";
import {
  addCompany,
  addUnit,
  at,
  clearPeriod,
  sendOffer,
  setProgramme,
  setRequirement,
  startMarket,
} from "@/test/market";
import { download } from "./download";
import { EXPORTS } from "./export-list";
import { writeShownTable } from "./shown-table";

useDatabase();

const day = "2026-03-02";
const H12 = at(`${day}T11:00:00+01:00`);

let operator, alfa, beta, receipt;
beforeAll(async () => {
  operator = await startMarket(`${day}T08:00:00+01:00`);
  [alfa, beta] = [await addCompany("ALFA"), await addCompany("BETA")];
  await addUnit("NORTE1", "ALFA");
  await addUnit("BOMBA", "ALFA", { kind: "pumping" });
  await addUnit("SUR2", "BETA");
  await setProgramme(H12, { NORTE1: 100, BOMBA: -50, SUR2: 10 });
  await setRequirement(H12, "up", 35);
  const limit = {
    unitCode: "NORTE1",
    startsAt: H12,
    endsAt: H12 + 3_600_000,
    maxTenths: 1900,
    reason: "=HYPERLINK(1)",
  };
  unwrap(await saveSecurityLimits(operator, { rows: [limit] }));
  receipt = await sendOffer(alfa.trader, "NORTE1", H12, { up: [[20, 40]] });
  await sendOffer(alfa.trader, "BOMBA", H12, { up: [[10, 45]] });
  await sendOffer(beta.trader, "SUR2", H12, { up: [[30, 52.5]] });
  await clearPeriod(H12);
});

const text = async (actor, file, query = {}) =>
  Buffer.from((await download(actor, file, { day, ...query }, "es")).content)
    .toString()
    .replace("\ufeff", "")
    .replaceAll("\r", "");

test("a participant's assignments are valued at the marginal price", async () => {
  expect(await text(alfa.trader, "assignments.csv")).toBe(
    lines(
      "Unidad;Fecha;Periodo;Sentido;Energía (MWh);Precio marginal (€/MWh);Importe (€)",
      "BOMBA;02/03/2026;12;Subir;10,0;52,50;525,00",
      "NORTE1;02/03/2026;12;Subir;20,0;52,50;1050,00",
    ),
  );
  const allocation = await text(beta.trader, "allocation-result.xml");
  expect(allocation.match(/<quantity>.*?</g)).toEqual(["<quantity>5.0<"]);
});

test("RESULT-1: the P48 is the programme with the assignments in it", async () => {
  const rows = (await rowsOf("programme", await text(operator, "p48.xml"))).filter((row) => row.energyMWh !== 0);
  expect(rows.map((row) => [row.unit, row.energyMWh])).toEqual([
    ["BOMBA", -40],
    ["NORTE1", 120],
    ["SUR2", 15],
  ]);
});

test("a reason that starts like a formula stays text", async () => {
  expect(await text(alfa.trader, "security-limits.csv")).toContain(";'=HYPERLINK(1);");
});

test("RESULT-2: no export names a unit to its rival or to a visitor, whatever is asked for", async () => {
  const asked = [{}, { unit: "NORTE1", participant: "ALFA", receipt: receipt.id, q: "NORTE1" }];
  const files = Object.entries(EXPORTS).map(([name, { formats }]) => `${name}.${formats.csv ? "csv" : "xml"}`);
  const namingIt = async (actor) => {
    const found = new Set();
    for (const [file, query] of files.flatMap((each) => asked.map((query) => [each, query]))) {
      const outcome = await attempt(() => text(actor, file, query));
      if (outcome.ok && outcome.value.includes("NORTE1")) found.add(file);
    }
    return [...found];
  };
  expect(await namingIt(alfa.trader)).toEqual(
    expect.arrayContaining(["offers.csv", "receipt-offers.csv", "result-blocks.csv", "allocation-result.xml"]),
  );
  for (const actor of [beta.trader, beta.owner, VISITOR]) expect(await namingIt(actor)).toEqual([]);
});

test.each(["offers.xml", "constructor.csv", "nothing.csv"])("%s is not found", (file) =>
  expect(text(operator, file)).rejects.toThrow("NOT-FOUND"),
);

test("a table exported as it is shown has figures for figures and text for the rest", async () => {
  const columns = [
    { header: "Unidad", isFigure: false },
    { header: "Energía", isFigure: true },
  ];
  const rows = [
    ["1.250", "1.250,5"],
    ["=A1", "Bajar 25,0"],
    ["—", "+3"],
    ["x", "-1+1"],
  ];
  const { content } = unwrap(await writeShownTable({ format: "csv", locale: "es", columns, rows }));
  expect(Buffer.from(content).toString().split("\r\n").slice(1, -1)).toEqual([
    "1.250;1250,5",
    "'=A1;-25,0",
    ";3",
    "x;'-1+1",
  ]);
});
