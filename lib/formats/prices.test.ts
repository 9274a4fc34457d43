import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { faultsOf, hasRealFiles, marginalpdbc, priceReport, realFile, rowsOf } from "@/test/files";

const series = (count, price = (index) => index + 1) => Array.from({ length: count }, (_, index) => price(index));
const SPAIN = "Precio marginal en el sistema español (EUR/MWh)";
const PORTUGAL = "Precio marginal en el sistema portugués (EUR/MWh)";

describe.each([
  ["2026-03-29", 23, "+02:00"],
  ["2026-03-02", 24, "+01:00"],
  ["2026-10-25", 25, "+01:00"],
])("TIME-1: %s has %i hours", (day, hours, offset) => {
  const last = { periodStart: `${day}T23:00:00${offset}`, price: hours };
  const dayFirst = day.split("-").reverse().join("/");
  const quarters = series(hours * 4, (index) => Math.floor(index / 4) + 1);

  test.each([
    ["an hourly list", marginalpdbc(day.replaceAll("-", ";"), series(hours))],
    ["a list of quarters", marginalpdbc(day.replaceAll("-", ";"), quarters)],
    [
      "an hourly report in Latin-1",
      iconv.encode(priceReport(dayFirst, { [PORTUGAL]: series(hours, () => 9), [SPAIN]: series(hours) }), "latin1"),
    ],
    [
      "a report of quarters",
      priceReport(dayFirst, { [SPAIN]: quarters }, { label: (n) => `H${(n >> 2) + 1}Q${(n % 4) + 1}` }),
    ],
  ])("%s", async (_, file) => {
    const rows = await rowsOf("prices", file);
    expect(rows.map((row) => row.price)).toEqual(series(hours));
    expect(rows.at(-1)).toEqual(last);
  });
});

test("SETTLE-7: an hour gets the mean of its quarters, rounded half away from zero", async () => {
  const rows = await rowsOf(
    "prices",
    marginalpdbc("2026;03;02", [0.01, 0.01, 0, 0, -0.01, -0.01, 0, 0, 0.01, ...series(87, () => 0)]),
  );
  expect(rows.slice(0, 3).map((row) => row.price)).toEqual([0.01, -0.01, 0]);
});

test("the oldest reports have one price row, in cent/kWh", async () => {
  const concepts = {
    "Precio marginal (Cent/kWh)": series(24, (n) => (n ? "1,000" : "4,125")),
    "Demanda+bombeos (MWh)": series(24, () => "21.500"),
  };
  const file = priceReport("05/08/2003", concepts, { subject: "Precio del mercado diario (cent/kWh)" }).replace(
    "OMIE",
    "OMEL",
  );
  expect((await rowsOf("prices", file)).slice(0, 2).map((row) => row.price)).toEqual([41.25, 10]);
});

test.each([
  ["a day with the wrong number of prices", marginalpdbc("2026;03;29", series(24)), /23 hours or 92 quarters/],
  ["a list cut short", marginalpdbc("2026;03;02", series(24)).replace("*", ""), /cut short/],
  [
    "a list with a gap",
    marginalpdbc("2026;03;02", series(25)).replace("2026;03;02;3;999;3;\n", ""),
    /should be period 3/,
  ],
  [
    "the intraday list",
    marginalpdbc("2026;03;02", series(24)).replace("PDBC", "PIBC"),
    /does not hold the day-ahead price/,
  ],
  [
    "the intraday report",
    priceReport("02/03/2026", { [SPAIN]: series(24) }, { subject: "Precio del mercado intradiario" }),
    /intradiario/,
  ],
  ["a report with only Portugal", priceReport("02/03/2026", { [PORTUGAL]: series(24) }), /Spanish system/],
  [
    "NUM-1: a missing price",
    priceReport("02/03/2026", { [SPAIN]: series(24, (n) => (n === 4 ? "" : 1)) }),
    /column “5”.*missing/,
  ],
])("%s is refused", async (_, file, expected) => {
  expect(await faultsOf("prices", file)).toEqual([expect.stringMatching(expected)]);
});

describe.skipIf(!hasRealFiles)("the real files", () => {
  const real = (name) => rowsOf("prices", realFile(`prices/${name}`));

  test.each([
    ["marginalpdbc_20240115.1", 24],
    ["marginalpdbc_20240331.1", 23],
    ["marginalpdbc_20241027.1", 25],
    ["marginalpdbc_20250511.1", 24],
  ])("%s gives its second price", async (name, hours) => {
    const written = realFile(`prices/${name}`)
      .toString()
      .split("\n")
      .slice(1, hours + 1);
    expect((await real(name)).map((row) => row.price)).toEqual(written.map((line) => Number(line.split(";")[5])));
  });

  test.each([
    ["PrecioMD_OMIE_20200329.txt", 23, 100],
    ["PMD_20090601.txt", 24, 1000],
  ])("%s gives its first row", async (name, hours, centsPerWhole) => {
    const written = realFile(`prices/${name}`)
      .toString()
      .split("\n")[3]
      .split(";")
      .slice(1, hours + 1);
    const cents = written.map((figure) => Math.round(Number(figure.replace(",", ".")) * centsPerWhole));
    expect((await real(name)).map((row) => row.price)).toEqual(cents.map((each) => each / 100));
  });

  test("the list and the report of one quarter-hour day agree", async () => {
    const list = await real("marginalpdbc_20251001.1");
    expect(list).toHaveLength(24);
    expect(await real("INT_PBC_EV_H_1_01_10_2025_01_10_2025.TXT")).toEqual(list);
  });

  test("the gas-cap adjustment is refused", () =>
    expect(real("PMD_20221030.txt")).rejects.toThrow(/mecanismo de ajuste/));
});
