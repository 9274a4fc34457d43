import fc from "fast-check";
import { unzipSync, zipSync } from "fflate";
import { beforeAll, describe, expect, test } from "vitest";
import { faultsOf, lines, marginalpdbc, p48, priceReport, reserveBid, workbook } from "@/test/files";
import { FILE_KINDS } from "./kinds";
import { FILE_LIMITS, MEGABYTE } from "./limits";

const HEADER = "Fecha;Periodo;Precio";
const SHEET = "xl/worksheets/sheet1.xml";
const book = await workbook([HEADER.split(";"), [new Date("2026-03-02"), 1, 52.5]]);

function withSheet(change) {
  const parts = unzipSync(book);
  return zipSync({ ...parts, [SHEET]: Buffer.from(change(Buffer.from(parts[SHEET]).toString())) });
}

describe("limits", () => {
  test.each([
    ["25 MB", () => Buffer.alloc(FILE_LIMITS.bytes + 1, "a")],
    ["250,000 rows", () => HEADER + "\n".repeat(FILE_LIMITS.rows + 2)],
    ["256 columns", () => lines(HEADER + ";x".repeat(300))],
    ["5,000,000 cells", () => HEADER + ";".repeat(FILE_LIMITS.cells)],
    ["32 levels", () => "[".repeat(100_000)],
    ["256 columns", () => withSheet((xml) => xml.replace('r="C2"', 'r="XFD2"'))],
    ["250,000 rows", () => withSheet((xml) => xml.replace(/(r="[A-C]?)2"/g, '$1900000"'))],
    ["damaged", () => withSheet((xml) => xml.replace('<row r="2"', '<row r="2000000000"'))],
    ["DOCTYPE", () => withSheet((xml) => `<!DOCTYPE x [<!ENTITY a "b">]>${xml}`)],
    ["not an .xlsx", () => zipSync({ "prices.csv": Buffer.from(HEADER) })],
  ])("a table is refused: %s", async (named, file) => {
    expect(await faultsOf("prices", file())).toEqual([expect.stringContaining(named)]);
  });

  test.each([
    ["32 levels", () => `<P48>${"<a>".repeat(100_000)}`],
    ["1,000,000 elements", () => `<P48>${"<a/>".repeat(FILE_LIMITS.elements)}</P48>`],
    ["DOCTYPE", () => '<!DOCTYPE P48 [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]><P48>&b;</P48>'],
    ["DOCTYPE", () => '<!DOCTYPE P48 [<!ENTITY x SYSTEM "other.xml">]><P48>&x;</P48>'],
  ])("XML is refused: %s", async (named, file) => {
    expect(await faultsOf("programme", file())).toEqual([expect.stringContaining(named)]);
  });

  describe("a zip bomb", () => {
    let bomb;
    beforeAll(() => {
      const padding = new Uint8Array(FILE_LIMITS.unzippedBytes + MEGABYTE);
      bomb = Buffer.from(zipSync({ "xl/workbook.xml": padding }, { level: 1 }));
    });

    test("is refused by its directory", async () => {
      expect(await faultsOf("prices", bomb)).toEqual([expect.stringContaining("100 MB")]);
    });

    test("is refused when its directory lies", async () => {
      const lying = Buffer.from(bomb);
      lying.writeUInt32LE(100, 22);
      lying.writeUInt32LE(100, lying.lastIndexOf("PK\x01\x02") + 24);
      expect(await faultsOf("prices", lying)).toEqual([expect.stringContaining("100 MB")]);
    });
  });

  test("reading stops after 1,000 faults, and says so", async () => {
    const faults = await faultsOf("prices", lines(HEADER, ...Array(5000).fill("02/03/2026;1;x")));
    expect(faults).toHaveLength(1001);
    expect(faults.at(-1)).toContain("there may be more");
  });
});

describe("seeded fuzzing: a damaged file is read or refused, and never crashes a reader", () => {
  const start = Date.parse("2026-03-02T10:00Z");
  const hours = Array(24).fill("1,50");
  const SAMPLES = [
    [
      "offers",
      lines(
        "Unidad;Fecha;Hora;Sentido;Bloque;Energía (MWh);Precio;Indivisible",
        'N;02/03/2026;11:00;Subir;1;"1.250,5";52,5;Sí',
      ),
    ],
    ["offers", reserveBid([{ unit: "N", start, direction: "up", energy: 1, price: 2, group: "g" }])],
    ["programme", p48("2026-03-02T10:00Z/2026-03-02T12:00Z", [["N", "UPEntrada", [1, 2]]])],
    ["prices", marginalpdbc("2026;03;02", hours)],
    ["prices", priceReport("02/03/2026", { "Precio marginal (EUR/MWh)": hours })],
    ["participants", '{"All": [{"BRP Code": "A", "Name": "Alfa", "EIC Code": "10YES-REE------0"}]}'],
    ["security-limits", lines("Unit,From,Until,Max,Reason", "N,2026-03-02T10:00Z,25/10/2026 02:00 CET,5,x")],
  ];
  const TOKENS = [
    ...'";,\n\t<>/&{}[]:-.09\0é',
    "1e999",
    "99999999999999999999",
    "__proto__",
    "constructor",
    "&#0;",
    "<!--",
    "\\ud800",
    "9999-12-31",
  ];
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(12), fc.constantFrom("", ...TOKENS)), {
    minLength: 1,
    maxLength: 4,
  });
  const damage = (text, list) =>
    list.reduce(
      (each, [at, cut, token]) => each.slice(0, at % text.length) + token + each.slice((at % text.length) + cut),
      text,
    );
  const survives = async (kind, file) => void (await faultsOf(kind, file));
  const fuzz = (numRuns, ...property) => fc.assert(fc.asyncProperty(...property), { seed: 33, numRuns });

  test.each(SAMPLES)("%s, sample %#", async (kind, sample) => {
    expect(await faultsOf(kind, sample)).toEqual([]);
    await fuzz(400, edits, (list) => survives(kind, damage(sample, list)));
  });

  test("a workbook's sheet", () =>
    fuzz(150, edits, (list) =>
      survives(
        "prices",
        withSheet((xml) => damage(xml, list)),
      ),
    ));

  test("a workbook's bytes", () =>
    fuzz(200, edits, (list) => survives("prices", Buffer.from(damage(book.toString("latin1"), list), "latin1"))));

  test("any bytes", () => fuzz(400, fc.constantFrom(...FILE_KINDS), fc.uint8Array({ maxLength: 200 }), survives));
});
