import { beforeEach, describe, expect, test } from "vitest";
import { db } from "@/db/client";
import { auditEntries } from "@/db/schema/audit";
import { programmes } from "@/db/schema/operations";
import { installations, participants, units } from "@/db/schema/register";
import { download } from "@/lib/exports/download";
import { FILE_KINDS } from "@/lib/formats/kinds";
import { unwrap } from "@/lib/market/fault";
import { saveUnits } from "@/lib/register/save-units";
import { VISITOR } from "@/lib/verbs/actor";
import { useDatabase } from "@/test/database";
import { desvios } from "@/test/desvios";
import { bytes, hasRealFiles, lines, p48, realFile } from "@/test/files";
import { addCompany, addUnit, startMarket } from "@/test/market";
import { importFile } from "./import-file";

useDatabase("each");

let operator;
beforeEach(async () => {
  operator = await startMarket("2026-03-02T08:00:00+01:00");
});

const load = async (kind, file, options = {}) =>
  unwrap(await importFile(operator, kind, { file: bytes(file), confirm: true, ...options }));
const said = (faults) => faults.map((each) => each.message.en);
const storedProgramme = async () =>
  Object.fromEntries((await db().select().from(programmes)).map((row) => [row.unitCode, row.energyTenths]));

const UNITS =
  "Código de UP;Nombre;Potencia máxima MW;Tipo de producción;Zona de Regulación;Sujeto del Mercado;Tipo de UP;Negocio";
const north = (power, participant = "ALFA") =>
  `NORTE1;Norte;${power};Eólica terrestre;SZR;${participant};Generación;Venta`;
const HOUR = "2026-03-02T10:00Z/2026-03-02T11:00Z";

test("a programme or a reading far above the unit's power is loaded with a warning", async () => {
  await addCompany("ALFA");
  await addUnit("NORTE1", "ALFA", { max: 50 });
  const file = lines("Unidad;Fecha;Periodo;Energía", "NORTE1;02/03/2026;1;60", "NORTE1;02/03/2026;2;60,1");
  for (const kind of ["programme", "readings"]) {
    const { status, warnings } = await load(kind, file);
    expect([status, said(warnings)]).toEqual(["stored", [expect.stringMatching(/^Row 3: .*well above/)]]);
  }
});

test("TIME-1 readings for periods that have not ended are loaded with one warning", async () => {
  await addCompany("ALFA");
  await addUnit("NORTE1", "ALFA");
  // At 08:00, H8 has just ended and H9 has just begun.
  const rows = ["02/03/2026;8", "02/03/2026;9", "03/03/2026;1"].map((period) => `NORTE1;${period};10`);
  const { status, warnings } = await load("readings", lines("Unidad;Fecha;Periodo;Energía", ...rows));
  expect([status, said(warnings)]).toEqual(["stored", [expect.stringMatching(/^Row 3: 2 readings .*not ended.* H9/)]]);
});

test("a preview stores nothing, a confirmation stores what it showed, and a repeat changes nothing", async () => {
  await addCompany("ALFA");
  const file = lines(UNITS, north("50,0"));
  const audited = () => db().$count(auditEntries);
  const before = await audited();
  const preview = await load("units", file, { confirm: false });
  expect(preview).toMatchObject({ status: "checked", added: 1, changed: 0, unchanged: 0 });
  expect([await db().$count(units), await audited()]).toEqual([0, before]);

  expect(await load("units", file)).toEqual({ ...preview, status: "stored" });
  expect(await load("units", file)).toMatchObject({ status: "stored", added: 0, changed: 0, unchanged: 1 });
  expect(await audited()).toBe(before + 1);

  const [row] = (await load("units", lines(UNITS, north("1.060,5")), { confirm: false })).sample.rows;
  expect([row.before[6].es, row.after[6].es]).toEqual(["50,0", "1.060,5"]);
});

test("a verb's fault names the file's row and column, and nothing is stored", async () => {
  await addCompany("ALFA");
  const report = await load(
    "units",
    lines("Unidades", "", UNITS, north("5"), "", north("5", "NADIE").replace("NORTE1", "SUR")),
  );
  expect(report.status).toBe("refused");
  expect(said(report.faults)).toEqual([
    "Row 6, column “Sujeto del Mercado”: Participant NADIE is not in the register.",
  ]);
  expect(await db().$count(units)).toBe(0);
});

test("only the operator imports, and only a trader sends offers", async () => {
  const { trader, owner } = await addCompany("ALFA");
  const rules = async (actor, kind) =>
    (await importFile(actor, kind, { file: bytes("x"), confirm: false })).faults?.map((each) => each.rule);
  for (const kind of FILE_KINDS) {
    expect(await rules(VISITOR, kind)).toEqual(["SIGN-IN"]);
    expect(await rules(owner, kind)).toEqual(["ACCESS"]);
    expect(await rules(kind === "offers" ? operator : trader, kind)).toEqual(["ACCESS"]);
  }
});

test("every template imports as it is, in both languages and formats", async () => {
  const { trader } = await addCompany("ALFA");
  await addUnit("A1", "ALFA");
  for (const [format, locale] of [
    ["csv", "es"],
    ["xlsx", "es"],
    ["csv", "en"],
    ["xlsx", "en"],
  ]) {
    for (const kind of FILE_KINDS) {
      const actor = kind === "offers" ? trader : operator;
      const { content } = await download(actor, `${kind}-template.${format}`, {}, locale);
      const { status, faults } = unwrap(await importFile(actor, kind, { file: content, confirm: true }));
      expect([kind, status, said(faults)]).toEqual([kind, "stored", []]);
    }
  }
});

test("the register imported again keeps the operator's corrections, and says so", async () => {
  await Promise.all([addCompany("ALFA"), addCompany("BETA")]);
  const stored = async () => (await db().select().from(units))[0];
  await load("units", lines(UNITS, north("50,0")));
  const corrections = { priority: "other", maxTenths: 450, subjectCode: "BETA", technicalMinimumTenths: 50 };
  unwrap(await saveUnits(operator, { rows: [{ ...(await stored()), ...corrections }] }));

  const { content } = await download(operator, "units.csv", {}, "es");
  expect(await load("units", content)).toMatchObject({ unchanged: 1, warnings: [] });

  const again = await load("units", lines(UNITS, north("50,0")));
  expect(await stored()).toMatchObject(corrections);
  expect(said(again.warnings)).toEqual([
    expect.stringContaining("Maximum power (MW): the operator’s correction, “45.0”, is kept"),
    expect.stringContaining("Priority: the operator’s correction, “Other”, is kept"),
  ]);

  const newer = await load("units", lines(UNITS, north("70,0")));
  expect(await stored()).toMatchObject({ ...corrections, maxTenths: 700 });
  expect(said(newer.warnings)[0]).toContain("“70.0”, which replaces the operator’s correction, “45.0”");
});

describe("LIMIT-8: programmes", () => {
  beforeEach(async () => {
    await addCompany("ALFA");
    await load(
      "units",
      lines(
        UNITS,
        north("50"),
        north("50").replace("NORTE1", "SUR"),
        "BOMBA;B;50;Consumo bombeo;SZR;ALFA;Consumo bombeo;Compra",
        "GEN;G;50;Genéricas;SZR;ALFA;Unidades genéricas;Compra",
      ),
    );
    await load(
      "programme",
      p48(HOUR, [
        ["NORTE1", "UPEntrada", [10]],
        ["SUR", "UPEntrada", [20]],
      ]),
    );
  });

  test("a P48 replaces its periods whole", async () => {
    await load(
      "programme",
      p48(HOUR, [
        ["BOMBA", "UPSalida", [5]],
        ["SUR", "UPEntrada", [25]],
      ]),
    );
    expect(await storedProgramme()).toEqual({ NORTE1: 0, SUR: 250, BOMBA: -50 });
  });

  test("a table amends only the units that it names", async () => {
    await load("programme", lines("Unidad;Fecha;Periodo;Energía", "SUR;02/03/2026;12;25"));
    expect(await storedProgramme()).toEqual({ NORTE1: 100, SUR: 250 });
  });

  test("units that are unknown or run the other way are listed, and the rest loaded", async () => {
    const progress = [];
    const file = p48(HOUR, [
      ["OTRA", "UPEntrada", [1]],
      ["BOMBA", "UPEntrada", [5]],
      ["GEN", "UPEntrada", [0]],
      ["SUR", "UPEntrada", [30]],
    ]);
    const report = await load("programme", file, { onProgress: (each) => progress.push(each) });
    expect(said(report.warnings)).toEqual(
      [/BOMBA runs in the opposite/, /GEN runs in the opposite/, /OTRA is not in the register/].map((each) =>
        expect.stringMatching(each),
      ),
    );
    expect(report.skipped).toBe(3);
    expect(await storedProgramme()).toEqual({ NORTE1: 0, SUR: 300 });
    expect(progress.at(-1)).toEqual({ stage: "applying", done: 4, total: 4 });
  });

  test("a P48 with nothing to load does not wipe the programme", async () => {
    expect((await load("programme", p48(HOUR, [["OTRA", "UPEntrada", [1]]]))).status).toBe("refused");
    expect(await storedProgramme()).toEqual({ NORTE1: 100, SUR: 200 });
  });
});

test.skipIf(!hasRealFiles)(
  "the real register loads whole, and the real programme less 441 unknown and 8 opposite units",
  async () => {
    for (const kind of ["participants", "units", "installations"]) await load(kind, realFile(`register/${kind}.csv`));
    expect(await Promise.all([participants, units, installations].map((table) => db().$count(table)))).toEqual([
      753, 3745, 6461,
    ]);
    const { warnings } = await load("programme", realFile("programmes/p48cierre_20200329.xml"));
    expect(said(warnings).filter((each) => each.includes("not in the register"))).toHaveLength(441);
    expect(said(warnings).filter((each) => each.includes("opposite sense"))).toHaveLength(8);
    expect(await db().$count(programmes)).toBe((1445 - 441 - 8) * 23);
  },
  120_000,
);

test("the commands: read needs no database, and both exit 0, 1 or 2", async () => {
  const { trader } = await addCompany("ALFA");
  await addUnit("NORTE1", "ALFA");
  const input = lines(
    "Unit,Date,Period,Direction,Block,Energy,Price,Indivisible",
    "NORTE1,2026-03-02,12,up,1,10,52.5,no",
  );
  const env = { DATABASE_URL: process.env.DATABASE_URL };
  const [read, wrongKind, noTrader, sent, refused] = await Promise.all([
    desvios(["read", "offers", "-"], { input }),
    desvios(["read", "bids", "-"]),
    desvios(["import", "offers", "-"], { env }),
    desvios(["import", "offers", "-", "--as", trader.email], { env, input }),
    desvios(["import", "offers", "-", "--as", trader.email], { env, input: input.replace(",12,", ",1,") }),
  ]);
  expect([read, wrongKind, noTrader, sent, refused].map((each) => each.code)).toEqual([0, 2, 2, 0, 1]);
  expect(JSON.parse(read.stdout)).toMatchObject({ rows: [{ unit: "NORTE1", price: 52.5 }], warnings: [] });
  expect(JSON.parse(sent.stdout)).toMatchObject({ status: "stored", added: 1 });
  expect(refused.stderr).toMatch(/Receipt .*Row 2, column “Period”: The gate .* \[OFFER-4\]/s);
}, 120_000);
