import { unzipSync, zipSync } from "fflate";
import iconv from "iconv-lite";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { faultsOf, lines, read, rowsOf, workbook } from "@/test/files";

const HEADER = "Unidad;Fecha;Periodo;Sentido;Bloque;Energía (MWh);Precio (€/MWh);Indivisible";
const BODY = ["NORTE1;02/03/2026;12;Subir;1;1250,5;52,50;Sí", "NORTE1;02/03/2026;12;Subir;2;0,3;-3,00;No"];
const PLAIN = lines(HEADER, ...BODY);
const COMMAS = PLAIN.replaceAll(",", ".").replaceAll(";", ",");

const offer = { unit: "NORTE1", periodStart: "2026-03-02T11:00:00+01:00", direction: "up" };
const EXPECTED = [
  { ...offer, block: 1, energyMWh: 1250.5, price: 52.5, indivisible: true },
  { ...offer, block: 2, energyMWh: 0.3, price: -3, indivisible: false },
];

const eachLine = (change) => lines(...[HEADER, ...BODY].map(change));
const SHEET = [
  HEADER.split(";"),
  ["NORTE1", new Date("2026-03-02"), 12, "Subir", 1, 1250.5, 52.5, true],
  ["NORTE1", new Date("2026-03-02"), 12, "Subir", 2, 0.1 + 0.2, -3, false],
];

async function withCell(address, xml) {
  const parts = unzipSync(await workbook(SHEET));
  const name = "xl/worksheets/sheet1.xml";
  const sheet = Buffer.from(parts[name]).toString();
  return zipSync({ ...parts, [name]: Buffer.from(sheet.replace(new RegExp(`<c r="${address}".*?</c>`), xml)) });
}

describe("a table gives the same rows", () => {
  test.each(
    Object.entries({
      "as it is": PLAIN,
      "with a byte-order mark": `\ufeff${PLAIN}`,
      "in UTF-16 with tabs": iconv.encode(PLAIN.replaceAll(";", "\t"), "utf-16le", { addBOM: true }),
      "in big-endian UTF-16 with no mark": iconv.encode(PLAIN, "utf-16be"),
      "in Windows-1252": iconv.encode(PLAIN, "windows-1252"),
      "with one Windows-1252 line in UTF-8": Buffer.concat([
        Buffer.from(lines(HEADER)),
        iconv.encode(lines(...BODY), "windows-1252"),
      ]),
      "with decomposed accents": PLAIN.normalize("NFD"),
      "with old Mac line ends": PLAIN.replaceAll("\n", "\r"),
      "with commas and decimal points": COMMAS,
      "with commas and quoted decimal commas": eachLine((line) =>
        line
          .split(";")
          .map((cell) => `"${cell}"`)
          .join(", "),
      ),
      "with tabs, quotes and empty cells": eachLine((line, index) =>
        `${index ? "" : '"Notas"'};${line}`.replaceAll(";", "\t"),
      ),
      "with a sep= line": `sep=^\n${PLAIN.replaceAll(";", "^")}`,
      "with thousands marks": PLAIN.replace("1250,5", "1.250,5"),
      "with English thousands marks": COMMAS.replace("1250.5", '"1,250.5"'),
      "with units in the cells": PLAIN.replace("52,50", "52,50 €").replace("0,3", "0,3 MWh"),
      "with binary noise and exponents": PLAIN.replace("0,3", "0,30000000000000004").replace("1250,5", "1,2505E+03"),
      "with English headers in capitals": lines(
        "UNIT;DATE;PERIOD;DIRECTION;BLOCK;ENERGY MWH;PRICE [EUR/MWh];INDIVISIBLE",
        ...BODY,
      ),
      "with no accents or units": lines("unidad;fecha;periodo;sentido;bloque;energia;precio;indivisible", ...BODY),
      "with a line break in a header": PLAIN.replace("Energía (MWh)", '"Energía\n(MWh)"'),
      "with its columns reversed": eachLine((line) => line.split(";").reverse().join(";")),
      "with an extra column": eachLine((line, index) => `${index ? "x" : "Notas"};${line}`),
      "with a title and empty rows": lines(
        'Ofertas, "lunes"',
        "Fecha;02/03/2026",
        "",
        HEADER,
        BODY[0],
        ";;;;;;;",
        " ",
        BODY[1],
      ),
      "with a row of units": lines(HEADER.replace(/ \(.*?\)/g, ""), ";;;;;MWh;€/MWh;", ...BODY),
      "joined from two files": lines(HEADER, BODY[0], HEADER, BODY[1]),
      "with a Divisible column": lines(
        HEADER.replace("Indivisible", "Divisible"),
        BODY[0].replace("Sí", "No"),
        BODY[1].replace(/No$/, "Sí"),
      ),
      "as JSON": JSON.stringify({ rows: EXPECTED }),
    }),
  )("%s", async (_, file) => {
    expect(await read("offers", file)).toEqual({ rows: EXPECTED, warnings: [] });
  });

  test.each([
    "2/3/2026",
    "02-03-26",
    "2.3.2026",
    "2026-03-02",
    "20260302",
    "46083",
    "02/03/2026 0:00",
    "2 de marzo de 2026",
    "02-Mar-26",
  ])("with the date %s", async (date) =>
    expect(await rowsOf("offers", PLAIN.replaceAll("02/03/2026", date))).toEqual(EXPECTED),
  );

  test.each(["si", "SÍ", "S", "yes", "1", "VERDADERO", "x"])("with %s for yes", async (word) => {
    expect(await rowsOf("offers", PLAIN.replace("Sí", word))).toEqual(EXPECTED);
  });

  test("as a workbook, on whichever sheet holds it", async () => {
    expect(await rowsOf("offers", await workbook([["Notas"]], [["Ofertas"], [], ...SHEET]))).toEqual(EXPECTED);
  });
});

describe("what could be misread is refused, with its place and cause", () => {
  test.each([
    [
      "NUM-1: a lone 1.250",
      lines(HEADER, "NORTE1;02/03/2026;12;Subir;1;1.250;52;No"),
      /^NUM-1 Row 2, column “Energía \(MWh\)”: “1.250” is ambiguous/,
    ],
    ["NUM-1: 1.250 among both marks", PLAIN.replace("1250,5", "1.250").replace("0,3", "0.3"), /Row 2.*ambiguous/],
    [
      "NUM-1: too many decimals",
      PLAIN.replace("0,3", "0,35"),
      /^NUM-1 Row 3, column “Energía \(MWh\)”.*too many decimals/,
    ],
    ["NUM-1: another unit", PLAIN.replace("(MWh)", "(kWh)"), /^NUM-1 Row 1.*in “kWh” and must be in MWh/],
    ["NUM-1: another unit under the header", lines(HEADER.replace(" (MWh)", ""), ";;;;;kWh;;", ...BODY), /in “kWh”/],
    [
      "OFFER-6: an empty price",
      PLAIN.replace("52,50", ""),
      /^OFFER-6 Row 2, column “Precio.*empty does not count as zero/,
    ],
    ["a month-first date", lines(HEADER, BODY[0].replace("02/03", "03/14")), /column “Fecha”.*month first/],
    ["times in UTC", PLAIN.replace("Periodo", "Hora (UTC)"), /Madrid time/],
    ["a missing column", eachLine((line) => line.split(";").toSpliced(6, 1).join(";")), /column “Price” is missing/],
    [
      "a missing period column",
      eachLine((line) => line.split(";").toSpliced(2, 1).join(";")),
      /column “Period” is missing/,
    ],
    ["a column given twice", eachLine((line, index) => `${line};${index ? "1" : "Price"}`), /are the same column/],
    ["an unquoted decimal comma", COMMAS.replace("0.3,-3.00,No", "10,5,1,"), /Row 3: The row has 9 cells/],
    ["a file cut short", PLAIN.slice(0, -7), /Row 3.*cut short/],
    ["an unclosed quote", PLAIN.replace("0,3", '"0,3'), /Row 3.*quotation mark/],
    [
      "a quote that swallows a row",
      lines(`${HEADER};Notas`, `${BODY[0]};"ojo`, `${BODY[1]};ver "H12"`),
      /Row 2.*not closed/,
    ],
    ["a row of totals", `${PLAIN}Total;;;;;1250,8;;\n`, /Row 4.*row of totals/],
    ["an unknown word for yes", PLAIN.replace("Sí", "-1"), /column “Indivisible”: “-1” is not recognised/],
    ["a header alone", lines(HEADER), /no data rows/],
    ["an empty file", "", /empty/],
    ["an old workbook", Buffer.from([0xd0, 0xcf, 0x11, 0xe0, 0]), /\.xls/],
  ])("%s", async (_, file, expected) => {
    expect(await faultsOf("offers", file)).toEqual([expect.stringMatching(expected)]);
  });

  test("1.250 is read once another figure shows the decimal mark", async () => {
    expect((await rowsOf("offers", PLAIN.replace("1250,5", "1.250")))[0].energyMWh).toBe(1250);
  });

  test("a missing Indivisible column warns", async () => {
    const { warnings } = await read("offers", PLAIN.replace("Indivisible", "Indivisble"));
    expect(warnings.map((each) => each.message.en)).toEqual([expect.stringContaining("no column “Indivisible”")]);
  });

  test("two sheets that both hold the table", async () => {
    expect(await faultsOf("offers", await workbook(SHEET, SHEET))).toEqual([expect.stringContaining("Hoja1, Hoja2")]);
  });

  test.each([
    ['<c r="H2" t="e"><v>#N/A</v></c>', "#N/A"],
    ['<c r="H2"><f>A9</f><v/></c>', "=A9"],
  ])("a workbook's %s is not an empty cell", async (cell, shown) => {
    expect(await faultsOf("offers", await withCell("H2", cell))).toEqual([
      expect.stringContaining(`“Indivisible”: “${shown}”`),
    ]);
  });

  test("a file of another kind", async () => {
    expect((await faultsOf("programme", PLAIN))[0]).toContain("Is it the right file?");
  });

  test("every fault is listed, in the file's order", async () => {
    const file = lines(
      HEADER,
      "NORTE1;02/03/2026;12;Subir;1;x;1;",
      "NORTE1;31/02/2026;12;Subir;2;1;1;",
      "NORTE1;02/03/2026;12;Subir;3;0;1;",
    );
    expect((await faultsOf("offers", file)).map((each) => each.split(",")[0])).toEqual([
      "NUM-1 Row 2",
      "TIME-1 Row 3",
      "OFFER-6 Row 4",
    ]);
  });
});

describe("TIME-1: periods", () => {
  const startOf = async (header, cells) =>
    (await rowsOf("prices", lines(`${header};Precio`, `${cells};1`)))[0].periodStart;

  test.each([
    ["Fecha;Periodo", "29/03/2026;3", "2026-03-29T03:00:00+02:00"],
    ["Fecha;Periodo", "25/10/2026;3", "2026-10-25T02:00:00+02:00"],
    ["Fecha;Periodo", "25/10/2026;H4", "2026-10-25T02:00:00+01:00"],
    ["Fecha;Periodo", "25/10/2026;25", "2026-10-25T23:00:00+01:00"],
    ["Fecha;Hora", "02/03/2026;11:00", "2026-03-02T11:00:00+01:00"],
    ["Fecha;Hora", "02/03/2026;23:00-24:00", "2026-03-02T23:00:00+01:00"],
    ["Fecha;Hora", "25/10/2026;02:00 CET", "2026-10-25T02:00:00+01:00"],
    ["Fecha;Hora", "02/03/2026;24", "2026-03-02T23:00:00+01:00"],
    ["Date;Hour", "02/03/2026;0", "2026-03-02T00:00:00+01:00"],
    ["Fecha;Periodo;Hora", "02/03/2026;12;11:00", "2026-03-02T11:00:00+01:00"],
    ["periodStart", "2026-03-02T10:00:00Z", "2026-03-02T11:00:00+01:00"],
    ["Fecha", "02/03/2026 11:00", "2026-03-02T11:00:00+01:00"],
  ])("%s = %s", async (header, cells, expected) => expect(await startOf(header, cells)).toBe(expected));

  test.each([
    ["Fecha;Periodo", "29/03/2026;24", /has 23 periods/],
    ["Fecha;Periodo", "02/03/2026;0", /there is no 0/],
    ["Fecha;Hora", "29/03/2026;02:00", /clocks go forward/],
    ["Fecha;Hora", "25/10/2026;02:00", /comes twice/],
    ["Fecha;Hora", "02/03/2026;11", /ambiguous/],
    ["Fecha;Hora", "02/03/2026;11:15", /on the hour/],
    ["Fecha;Periodo;Hora", "02/03/2026;12;12:00", /two different times/],
    ["Fecha;Periodo", "02/03/2026 11:00;5", /two different times/],
    ["Inicio", "2026-03-02T11:00:00", /lacks an offset/],
  ])("%s = %s is refused", (header, cells, expected) => expect(startOf(header, cells)).rejects.toThrow(expected));

  test("a workbook's times of day, which are a hair off", async () => {
    const row = [new Date("2026-03-02"), { type: Number, value: 0.458333333333333, format: "hh:mm" }, 1];
    expect((await rowsOf("prices", await workbook([["Fecha", "Hora", "Precio"], row])))[0].periodStart).toBe(
      "2026-03-02T11:00:00+01:00",
    );
  });

  test("a workbook's ISO dates, whatever the server's zone", async () => {
    vi.stubEnv("TZ", "Asia/Tokyo");
    onTestFinished(() => void vi.unstubAllEnvs());
    const file = await withCell("B2", '<c r="B2" t="d"><v>2026-03-02T00:00:00</v></c>');
    expect(await rowsOf("offers", file)).toEqual(EXPECTED);
  });

  test("formatting that reaches a sheet's last row is no data", async () => {
    const parts = unzipSync(await workbook(SHEET));
    const name = "xl/worksheets/sheet1.xml";
    const styled = '<row r="1048576"><c r="A1048576" t="n"></c></row></sheetData>';
    const sheet = Buffer.from(Buffer.from(parts[name]).toString().replace("</sheetData>", styled));
    expect(await rowsOf("offers", zipSync({ ...parts, [name]: sheet }))).toEqual(EXPECTED);
  });

  test("24:00 is the end of its day", async () => {
    const file = lines("Unidad;Desde;Hasta;Máximo;Motivo", "NORTE1;02/03/2026 23:00;02/03/2026 24:00;5;Obra");
    expect(await rowsOf("security-limits", file)).toMatchObject([{ until: "2026-03-03T00:00:00+01:00" }]);
  });

  test("a period given twice", async () => {
    const file = lines("Fecha;Periodo;Precio", "02/03/2026;1;5", "02/03/2026;1;6");
    expect(await faultsOf("prices", file)).toEqual(["FILE Row 3: It repeats the key of row 2."]);
  });
});

test("NUM-1: a reading's three decimals are not taken for thousands", async () => {
  const file = lines("Unidad;Fecha;Periodo;Medida (MWh)", "NORTE1;02/03/2026;1;112,125");
  expect((await rowsOf("readings", file))[0].meteredMWh).toBe(112.125);
  expect(await faultsOf("readings", file.replace(",", "."))).toEqual([expect.stringContaining("ambiguous")]);
});

test("SETTLE-3: tertiary energy is signed, or has a direction in every row", async () => {
  const directed = lines("Unidad;Fecha;Periodo;Sentido;Energía;Precio", "N;02/03/2026;1;Bajar;12,5;30");
  const rows = [{ unit: "N", periodStart: "2026-03-02T00:00:00+01:00", energyMWh: -12.5, price: 30 }];
  expect(await rowsOf("tertiary", directed)).toEqual(rows);
  expect(await rowsOf("tertiary", directed.replace("Sentido;", "").replace("Bajar;", "-"))).toEqual(rows);
  expect(await faultsOf("tertiary", directed.replace("Bajar", ""))).toEqual([expect.stringContaining("missing")]);
  expect(await faultsOf("tertiary", directed.replace("12,5", "-12,5"))).toEqual([expect.stringContaining("no sign")]);
});
