import { expect, test } from "vitest";
import { periodsOfDay } from "@/lib/market/periods";
import { adjustRows, matchingPeriod } from "./edits";
import { namesDirections, pasteIntoLadder, pasteIntoSheet } from "./paste";
import { readRange } from "./range";

const SHORT_DAY = periodsOfDay("2026-03-29");
const START = { period: 0, direction: "up", block: 0, field: "energy" };
const row = (energy, price, indivisible = false) => ({ energy, price, indivisible });
const intoLadder = (text, rows = [], at = START) => pasteIntoLadder(readRange(text), at, "es")[0].edit(rows);

test.each([
  "1.250\t52,5\tSí\r\n20\t60\tNo\r\n",
  "1,250\t52.5\tyes\n20\t60\t\n",
  "Energía\tPrecio\tIndivisible\n1250\t52,50 €\tx\n20\t60,00 €\t",
  "1\t1250\t52,5\t1\n2\t20\t60\t0",
  "1250;52,5;S\n20;60;N",
])("a ladder pasted as %j", (text) => {
  expect(intoLadder(text)).toEqual([row("1250,0", "52,50", true), row("20,0", "60,00")]);
});

test("a column of prices goes in from the active cell", () => {
  const rows = [row("1", "1"), row("2", "2"), row("3", "3")];
  expect(intoLadder("55\n56", rows, { ...START, block: 1, field: "price" })).toEqual([
    row("1", "1"),
    row("2", "55,00"),
    row("3", "56,00"),
  ]);
});

test("a figure that reads two ways stops the paste, and a bad one is kept to be mended", () => {
  expect(pasteIntoLadder(readRange("10\t50\n20\t1.250"), START, "es").message.en).toMatch(/Row 2, column 2.*ambiguous/);
  expect(intoLadder("10,25\t50")).toEqual([row("10,25", "50,00")]);
  expect(pasteIntoLadder(readRange("10\t50\t20\t60"), START, "es").message.en).toMatch(/too many columns/);
});

test("one cell is left to the browser, and a table of blocks to the file reader", () => {
  expect(readRange("52,5\r\n")).toBeNull();
  expect(namesDirections(readRange("12\tSubir\t1\t10\t50"))).toBe(true);
});

test("rows of the sheet are periods, from the cursor or by label", () => {
  const read = (text) =>
    pasteIntoSheet(readRange(text), { ...START, period: 4 }, SHORT_DAY, "en").map(({ period, edit }) => [
      period,
      edit([row("9", "9"), row("9", "9")]),
    ]);
  expect(read("10\t50\t5\t60\n11\t51\t\t")).toEqual([
    [4, [row("10.0", "50.00"), row("5.0", "60.00")]],
    [5, [row("11.0", "51.00")]],
  ]);
  expect(read("H23\t10\t50\t\t")).toEqual([[22, [row("10.0", "50.00")]]]);
});

const intoSheet = (text, periods = periodsOfDay("2026-03-02")) =>
  pasteIntoSheet(readRange(text), { ...START, block: 1, field: "price" }, periods, "en");
const sheetOf = (text) =>
  intoSheet(text).map(({ period, direction, edit }) => [period + 1, direction, edit([row("9", "9"), row("9", "9")])]);

test.each(["H15\t40\t52,5", "Hora\tMWh\t€/MWh\n15\t40\t52,5", "14:00\t40\t52,5", "14:00-15:00\t40\t52,5"])(
  "%j is the whole ladder of H15, wherever the cursor is",
  (text) => expect(sheetOf(text)).toEqual([[15, "up", [row("40.0", "52.50")]]]),
);

test("columns go to the direction that heads them, and a lone column to the cursor", () => {
  expect(sheetOf("\tSubir\t\tBajar\t\nH15\t5\t50\t6\t30")).toEqual([
    [15, "up", [row("5.0", "50.00")]],
    [15, "down", [row("6.0", "30.00")]],
  ]);
  expect(sheetOf("H15\t55")).toEqual([[15, "up", [row("9", "9"), row("9", "55.00")]]]);
  expect(sheetOf("52,50 €")).toEqual([[1, "up", [row("9", "9"), row("9", "52.50")]]]);
});

test("TIME-1 a clock time that the day has twice is not guessed", () => {
  expect(intoSheet("02:00\t40\t50", periodsOfDay("2026-10-25")).rule).toBe("TIME-1");
});

test("TIME-1 24 rows do not fit a 23-period day", () => {
  expect(pasteIntoSheet(readRange("10\t50\n".repeat(24)), START, SHORT_DAY, "en").message.en).toMatch(
    /row 24.*23 periods/,
  );
});

test("prices shift and energies scale, half away from zero", () => {
  expect(adjustRows([row("10,5", "50"), row("x", "")], { shiftCents: -250, scaleHundredths: 11_000 }, "es")).toEqual([
    row("11,6", "47,50"),
    row("x", ""),
  ]);
});

test("TIME-1 a day is copied by the time on the clock", () => {
  const sources = (to, from) => {
    const source = periodsOfDay(from).map((periodStart, index) => ({ periodStart, number: index + 1 }));
    return periodsOfDay(to)
      .slice(0, 5)
      .map((period) => matchingPeriod(period, source).number);
  };
  expect(sources("2026-10-25", "2026-10-24")).toEqual([1, 2, 3, 3, 4]);
  expect(sources("2026-10-26", "2026-10-25")).toEqual([1, 2, 4, 5, 6]);
  expect(sources("2026-03-29", "2026-03-28")).toEqual([1, 2, 4, 5, 6]);
  expect(sources("2026-03-30", "2026-03-29")).toEqual([1, 2, 2, 3, 4]);
});
