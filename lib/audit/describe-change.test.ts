import { expect, test } from "vitest";
import { describeChange } from "./describe-change";

const lines = (action, details) =>
  describeChange(action, details).fields.map(({ label, before, after }) =>
    `${label.es}: ${before?.es} → ${after?.es}`.replaceAll("\u00a0", " "),
  );

test("an edit lists the fields that changed, as figures with their units, and nothing that it has no words for", () => {
  const before = { signedTenths: 12_345, reason: "viento", zone: "Z1", passwordHash: "a" };
  const after = { signedTenths: -50, reason: "viento", zone: null, passwordHash: "b" };
  expect(lines("any", { before, after })).toEqual([
    "Zona de regulación: Z1 → undefined",
    "Energía: 1.234,5 MWh a subir → 5,0 MWh a bajar",
  ]);
});

test("figures kept by unit are listed by unit, removed ones too, and a long list is cut short", () => {
  expect(lines("programme.load", { before: { NORTE: 1000 }, after: { NORTE: 0 } })).toEqual([
    "NORTE · Energía: 100,0 MWh → 0,0 MWh",
  ]);
  expect(lines("tertiary.load", { before: { SUR: { priceCents: -150 } }, after: {} })).toEqual([
    "SUR · Precio: -1,50 €/MWh → undefined",
  ]);
  const after = Object.fromEntries(Array.from({ length: 100 }, (_, index) => [`U${index}`, 10]));
  expect(describeChange("programme.load", { before: {}, after })).toMatchObject({
    edit: false,
    fields: { length: 40 },
    unlisted: 60,
  });
});
