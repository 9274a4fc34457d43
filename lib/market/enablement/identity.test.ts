import { expect, test } from "vitest";
import { cilProblem, nifProblem } from "./identity";

// The check characters were worked out from the published algorithms: 12345678 mod 23 = 14, which is Z, and so on.
test.each([
  ["12345678Z", true],
  ["12345678A", false],
  ["X1234567L", true],
  ["Y1234567X", true],
  ["Y1234567L", false],
  ["B12345674", true],
  ["b-12.345.674", true],
  ["B12345675", false],
  ["B1234567D", false],
  ["Q1234567D", true],
  ["Q12345674", false],
  ["I12345674", false],
  ["B1234567", false],
  ["", false],
])("the NIF %j", (nif, valid) => {
  expect(nifProblem(nif) === null).toBe(valid);
});

// 1234123456789012 mod 529 = 305 = 13 × 23 + 6, which are J and Y.
test.each([
  ["ES1234123456789012JY1F001", true],
  ["ES1234123456789012JY001", true],
  ["es 1234 1234 5678 9012 jy 1f 001", true],
  ["ES1234123456789012YJ1F001", false],
  ["ES1234123456789013JY1F001", false],
  ["ES1234123456789012JY1F", false],
])("the CIL %j", (cil, valid) => {
  expect(cilProblem(cil) === null).toBe(valid);
});
