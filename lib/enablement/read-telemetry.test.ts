import writeWorkbook from "write-excel-file/universal";
import { expect, test } from "vitest";
import { unwrap } from "@/lib/market/fault";
import { readTelemetry } from "./read-telemetry";

const OWNER = { userId: 1, name: "Titular", roles: ["owner"], participantCode: "ALFA" };
const read = (text) => readTelemetry(OWNER, { content: new TextEncoder().encode(text) });
const brief = (outcome) => unwrap(outcome).map(({ second, powerTenths, order }) => [second / 60, powerTenths, order]);

test("ENABLE-2: telemetry pasted from a Spanish spreadsheet", async () => {
  const pasted = "Hora\tPotencia (MW)\tOrden\n10:00\t20,0\tsubir\n10:30\t1.038,5\tbajar\n11:00\t20,5\t";
  expect(brief(await read(pasted))).toEqual([
    [0, 200, "up"],
    [30, 10_385, "down"],
    [60, 205, null],
  ]);
});

test("ENABLE-2: a workbook's times of day", async () => {
  const row = (hours, power) => [{ value: hours / 24, format: "hh:mm" }, { value: power }];
  const blob = await writeWorkbook([[{ value: "Time" }, { value: "Power" }], row(10, 20), row(10.5, 38.5)]).toBlob();
  const content = new Uint8Array(await blob.arrayBuffer());
  expect(brief(await readTelemetry(OWNER, { content }))).toEqual([
    [0, 200, null],
    [30, 385, null],
  ]);
});

test("TIME-1: a test across the clock change is measured in real minutes", async () => {
  const table = "Time,Power\n29/03/2026 01:45,10\n29/03/2026 03:15,30";
  expect(brief(await read(table))).toEqual([
    [0, 100, null],
    [30, 300, null],
  ]);
});

test.each([
  ["Time,Power\n10:00,20\n10:30,lots", /Row 3.*Power.*not a number/],
  ["Time,Power\n10:00,20\n10:29,30", /between 30 minutes/],
  ["Time,Power\n23:45,20\n00:15,30", /crosses midnight/],
  ["Time,Power (kW)\n10:00,20\n10:30,30", /must be in MW/],
])("%j is refused with its cause", async (table, cause) => {
  expect((await read(table)).faults[0].message.en).toMatch(cause);
});
