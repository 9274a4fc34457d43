import { describe, expect, test } from "vitest";
import { isValidEic } from "@/lib/market/identifiers";
import { faultsOf, hasRealFiles, lines, read, realFile, rowsOf } from "@/test/files";

const HEADER =
  "Código de UP;Descripción larga;Potencia máxima MW;Código EIC;Tipo de producción;Zona de Regulación;Sujeto del Mercado;Tipo de UP";

test.each([
  ["Generación", "Eólica terrestre", "Generation", "Onshore wind", "generation", "renewable"],
  ["Generación", "Solar térmica", "Generation", "Solar thermal", "generation", "renewable"],
  ["Generación", "Oceano y geotérmica", "Generation", "Geothermal and Ocean", "generation", "renewable"],
  ["Generación", "Gas Natural Cogeneración", "Generation", "Natural Gas Cogeneration", "generation", "cogeneration"],
  ["Generación", "Turbinación bombeo", "Generation", "Turbine pumping", "generation", "other"],
  ["Generación", "Residuos varios", "Generation", "Sundry waste", "generation", "other"],
  ["Unidades hibridas", "Híbrida renovable", "", "Renewable hybrid", "generation", "renewable"],
  ["Unidades hibridas", "Híbrida renovable-almacenamiento", "", "Hybrid renewable-storage", "generation", "other"],
  ["Consumo bombeo", "Consumo bombeo", "Pump consumption", "Pump consumption", "pumping", "other"],
  ["Comercializadores", "Comercializadores mercado libre", "Traders", "Competitive suppliers", "demand", "other"],
  ["Comercializador internacional", "Exportación Francia", "International Traders", "Export France", "other", "other"],
])("CLEAR-3: %s, %s reads alike in both languages", async (tipo, produccion, type, production, kind, priority) => {
  const csv = await rowsOf("units", lines(HEADER, `N 1;Norte;1.308,0;;${produccion};ZON ;ALFA;${tipo}`));
  const record = { "UP Code": "N 1", "Large Description": "Norte", "EIC Code": "", "Production Type": production };
  const rest = {
    "Regulation Zone": "ZON ",
    "UP Type": type,
    "BRP Code": "ALFA",
    "Maximum Power Capacity MW": "1.308,0",
  };
  expect(csv).toMatchObject([{ code: "N 1", participant: "ALFA", maxMW: 1308, zone: "ZON", kind, priority }]);
  expect(await rowsOf("units", JSON.stringify({ ProgrammingUnits: [{ ...record, ...rest }] }))).toEqual(csv);
});

test("SZR is no zone; a bad EIC and an unknown type warn", async () => {
  const { rows, warnings } = await read("units", lines(HEADER, "N1;Norte;0,0;10YES-REE------1;Fusión;SZR;ALFA;Nueva"));
  expect(rows).toMatchObject([{ zone: null, maxMW: 0, kind: "other" }]);
  expect(warnings.map((each) => each.place)).toEqual([
    { row: 2, column: "Tipo de UP" },
    { row: 2, column: "Código EIC" },
  ]);
});

test("the EIC check character", () => {
  expect(["10YES-REE------0", "10YES-REE------1", "10YES-REE-----0", "10yes-ree------0"].map(isValidEic)).toEqual([
    true,
    false,
    false,
    false,
  ]);
});

test("a key repeated in a JSON record is refused", async () => {
  expect(await faultsOf("participants", '[{"Code": "A", "Name": "x", "Code": "B"}]')).toEqual([
    expect.stringContaining("twice"),
  ]);
});

describe.skipIf(!hasRealFiles)("the real register", () => {
  const real = (kind, name = `${kind}.csv`) => read(kind, realFile(`register/${name}`));

  test("is read whole, with five EIC warnings", async () => {
    const all = await Promise.all(["participants", "units", "installations"].map((kind) => real(kind)));
    expect(all.map(({ rows }) => rows.length)).toEqual([753, 3745, 6461]);
    expect(all.flatMap(({ warnings }) => warnings)).toHaveLength(5);
    expect(all[1].rows.filter((unit) => unit.maxMW === 0)).toHaveLength(126);
  });

  test.each([
    ["participants", "balance_responsible_parties.json", ["eic"]],
    ["units", "programming_units.json", ["kind", "priority", "technology"]],
    ["installations", "generation_units.json", ["technology"]],
  ])("classes %s alike in both exports", async (kind, json, fields) => {
    const english = new Map((await real(kind, json)).rows.map((row) => [row.code, row]));
    const shared = (await real(kind)).rows.filter((row) => english.has(row.code));
    expect(shared.length).toBeGreaterThan(english.size * 0.95);
    expect(shared.filter((row) => fields.some((field) => row[field] !== english.get(row.code)[field]))).toEqual([]);
  });

  test.each([
    ["participants", "units.csv"],
    ["units", "generation_units.json"],
    ["installations", "programming_units.json"],
  ])("is not read as %s from %s", (kind, name) => expect(real(kind, name)).rejects.toThrow(/column/));
});
