import { expect, test } from "vitest";
import { areaBetween, cellsOf, pastedOver } from "./area";
import { rangeOf } from "./range";

const fourByTwo = areaBetween({ row: 6, column: 2 }, { row: 3, column: 1 });

test("an area is read row by row, from whichever corner it was drawn", () => {
  const area = areaBetween({ row: 4, column: 1 }, { row: 3, column: 2 });
  expect(cellsOf(area, ({ row, column }) => `${row}.${column}`)).toEqual([
    ["3.1", "3.2"],
    ["4.1", "4.2"],
  ]);
});

test.each([
  ["one figure", "7,5", ["7,5 7,5", "7,5 7,5", "7,5 7,5", "7,5 7,5"]],
  ["a row", "10\t50", ["10 50", "10 50", "10 50", "10 50"]],
  ["two rows", "1\t2\n3\t", ["1 2", "3 ", "1 2", "3 "]],
  ["a column", "1\n2", ["1 1", "2 2", "1 1", "2 2"]],
])("%s repeats over the area", (_, copied, expected) => {
  expect(pastedOver(fourByTwo, copied).rows.map((row) => row.join(" "))).toEqual(expected);
});

test.each([
  ["rows that do not divide the area", "1\n2\n3"],
  ["a column that ends in empty cells", "1\r\n\r\n\r\n\r\n"],
  ["a row wider than the area", "1\t2\t3"],
  ["a row that names its period", "H3\t10"],
  ["figures under headings", "MWh\tPrecio\n10\t50"],
])("%s is pasted once", (_, copied) => {
  expect(pastedOver(fourByTwo, copied)).toEqual(rangeOf(copied));
});
