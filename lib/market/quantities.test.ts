import fc from "fast-check";
import { expect, test } from "vitest";
import {
  ENERGY,
  PRICE,
  apportion,
  divideRounded,
  formatQuantity,
  fromNumber,
  parseQuantity,
  toNumber,
  valueCents,
} from "./quantities";

const refused = { rule: "NUM-1" };

test("NUM-1 binary noise is dropped, and real decimals are refused", () => {
  expect(fromNumber(0.1 + 0.2, ENERGY)).toBe(3);
  expect(fromNumber(1000.3 - 1000, ENERGY)).toBe(3);
  expect(fromNumber(-0, PRICE)).toBe(0);
  for (const value of [0.35, 10.01, 0.300001, NaN, Infinity, 1e7])
    expect(fromNumber(value, ENERGY)).toMatchObject(refused);
});

test.each([
  ["1.234,5", 12345],
  ["1,234.5", 12345],
  ["1 234,5", 12345],
  ["12,5", 125],
  ["12.5", 125],
  ["12,50", 125],
  ["−3", -30],
  [",5", 5],
  ["0,30000000000000004", 3],
])("NUM-1 %s reads one way only", (text, tenths) => {
  for (const mark of [",", ".", null]) expect(parseQuantity(text, ENERGY, mark)).toBe(tenths);
});

test("NUM-1 1.250 needs a clue, and nothing missing is zero", () => {
  expect(parseQuantity("1.250", PRICE, ",")).toBe(125000);
  expect(parseQuantity("1.250", PRICE, ".")).toBe(125);
  for (const text of ["1.250", "", " ", "abc", "1,2,3", "12.34.5", "1e3", "-"])
    expect(parseQuantity(text, PRICE, null)).toMatchObject(refused);
});

test("NUM-1 every price survives being written and read", () => {
  const price = fc.integer({ min: -PRICE.max, max: PRICE.max });
  fc.assert(
    fc.property(price, fc.constantFrom("es", "en"), (cents, locale) => {
      expect(parseQuantity(formatQuantity(cents, PRICE, locale), PRICE, null)).toBe(cents);
      expect(fromNumber(toNumber(cents, PRICE), PRICE)).toBe(cents);
    }),
    { seed: 1, numRuns: 2000 },
  );
  expect(formatQuantity(12345, ENERGY, "es")).toBe("1.234,5");
  expect(formatQuantity(-5, PRICE, "en")).toBe("-0.05");
});

test("NUM-1 rounding is half away from zero", () => {
  expect([5n, -5n, 4n, -4n, 15n].map((value) => divideRounded(value, 10n))).toEqual([1, -1, 0, 0, 2]);
  expect(valueCents(-1, 5)).toBe(-1);
});

test("CLEAR-4 the tenths left go to the largest remainders, then to the earlier", () => {
  expect(apportion(10, [1, 1, 1])).toEqual([4, 3, 3]);
  expect(apportion(10, [1, 2, 4])).toEqual([1, 3, 6]);
  expect(apportion(2 ** 50 + 1, [1000, 1000])).toEqual([2 ** 49 + 1, 2 ** 49]);
});
