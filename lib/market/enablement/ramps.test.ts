import { expect, test } from "vitest";
import { rampsIn } from "./ramps";

const readings = (...rows) =>
  rows.map(([minute, power, order = null]) => ({ second: minute * 60, powerTenths: power * 10, order }));
const changes = (points, kind = "generation") =>
  rampsIn(points, kind).map((ramp) => [ramp.direction, ramp.changeTenths / 10]);

test("ENABLE-2: a marked ramp counts what was reached in 30 minutes, and nothing later", () => {
  const points = readings([0, 20], [5, 20, "up"], [34, 38], [36, 45], [50, 45, "down"], [80, 24]);
  expect(changes(points)).toEqual([
    ["up", 18],
    ["down", 21],
  ]);
});

test("ENABLE-2: a ramp that went the wrong way, or was not followed to its end, proves nothing", () => {
  expect(changes(readings([0, 20, "up"], [30, 15, "down"], [59, 0]))).toEqual([
    ["up", 0],
    ["down", 0],
  ]);
});

test("ENABLE-2: with no orders marked each half hour is a ramp, and a plateau is not", () => {
  const points = readings([0, 20], [30, 40], [60, 41], [90, 23], [110, 60]);
  expect(changes(points)).toEqual([
    ["up", 20],
    ["down", 18],
  ]);
  expect(changes(readings([0, 20], [30, 20]))).toEqual([]);
});

test("ENABLE-2: a pump goes up by consuming less, whichever sign its telemetry has", () => {
  const expected = [
    ["up", 60],
    ["down", 50],
  ];
  expect(changes(readings([0, 100], [30, 40], [60, 90]), "pumping")).toEqual(expected);
  expect(changes(readings([0, -100, "up"], [30, -40, "down"], [60, -90]), "pumping")).toEqual(expected);
});
