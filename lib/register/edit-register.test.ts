import { beforeAll, expect, test } from "vitest";
import { pageOf, pageWindow } from "@/db/paging";
import { searchAudit } from "@/lib/audit/read-audit";
import { unwrap } from "@/lib/market/fault";
import { useDatabase } from "@/test/database";
import { addCompany, startMarket } from "@/test/market";
import { codeChoices } from "./code-choices";
import { editParticipant, editUnit } from "./edit-register";
import { listParticipants, listUnits } from "./list-register";
import { saveParticipants } from "./save-participants";
import { saveUnits } from "./save-units";

useDatabase();

/** Spain's bidding zone, as ENTSO-E publishes it. */
const REAL_EIC = "10YES-REE------0";
const UNIT = {
  participantCode: "ALFA",
  name: "Salto",
  kind: "generation",
  technology: "hydro",
  priority: "other",
  maxTenths: 1000,
};
let operator, alfa;

beforeAll(async () => {
  operator = await startMarket("2026-03-02T09:40:00+01:00");
  alfa = await addCompany("ALFA");
});

const placesOf = ({ faults }) => faults.map((fault) => `${fault.rule} ${fault.path}`);

test("a typed EIC or NIF with a slip is refused at its field, with the row's other faults, and nothing is stored", async () => {
  const typed = { isNew: true, code: "NUEVO", name: "", eic: "10YES-REE------1", nif: "12345678A" };
  expect(placesOf(await editParticipant(operator, typed))).toEqual(["INPUT eic", "INPUT nif", "INPUT name"]);
  expect(placesOf(await editParticipant(operator, { ...typed, name: "Nuevo", nif: null }))).toEqual(["INPUT eic"]);
  expect(await listParticipants(operator, { search: "NUEVO" })).toEqual([]);

  unwrap(
    await editParticipant(operator, { ...typed, name: "Nuevo", eic: REAL_EIC.toLowerCase(), nif: "12.345.678-z" }),
  );
  expect(await listParticipants(operator, { search: "NUEVO" })).toEqual([
    { code: "NUEVO", name: "Nuevo", eic: REAL_EIC, nif: "12345678Z" },
  ]);
});

test("an imported EIC that is wrong does not block another edit", async () => {
  const row = { code: "VIEJO", name: "Viejo", eic: "WRONG" };
  unwrap(await saveParticipants(operator, { rows: [row] }));
  expect((await editParticipant(operator, { ...row, isNew: false, name: "Otro" })).ok).toBe(true);
});

test("a new row cannot take a code that exists, and only the operator edits", async () => {
  expect(placesOf(await editParticipant(operator, { isNew: true, code: "ALFA", name: "Impostor" }))).toEqual([
    "CONFLICT code",
  ]);
  expect(placesOf(await editParticipant(alfa.owner, { isNew: false, code: "ALFA", name: "Impostor" }))).toEqual([
    "ACCESS ",
  ]);
  expect(await listParticipants(alfa.owner)).toMatchObject([{ name: "ALFA Ficticia" }]);
});

test("the audit log finds an edit by its words, and shows it as figures with their units", async () => {
  unwrap(await editUnit(operator, { ...UNIT, isNew: true, code: "RIO" }));
  unwrap(await editUnit(operator, { ...UNIT, isNew: false, code: "RIO", maxTenths: 12_345, priority: "renewable" }));
  const [entry, ...others] = await searchAudit(operator, { search: "cambio río" });
  expect(others).toEqual([]);
  expect(entry.fields.map(({ label, before, after }) => [label.en, before.en, after.en])).toEqual([
    ["Priority", "Other", "Renewable"],
    ["Maximum", "100.0\u00a0MW", "1,234.5\u00a0MW"],
  ]);
  await expect(searchAudit(alfa.owner, {})).rejects.toThrow("ACCESS");
});

test("a long list is paged and searched in the database, whatever the case and accents, with no wildcards", async () => {
  const rows = Array.from({ length: 70 }, (_, index) => ({
    ...UNIT,
    code: `E${100 + index}`,
    name: `Eólica ${index}`,
  }));
  unwrap(await saveUnits(operator, { rows }));
  const page = async (number, search) => pageOf(await listUnits(operator, { search, window: pageWindow(number) }));
  expect(await page(1, "EOLICA alfa")).toMatchObject({ rows: { length: 50 }, more: true });
  expect(await page(2, "EOLICA alfa")).toMatchObject({ rows: { length: 20 }, more: false });
  expect((await page(1, "%")).rows).toEqual([]);
  expect((await codeChoices(operator, "units")).complete).toBe(false);
  expect((await codeChoices(operator, "units", "e169")).options).toEqual([
    { value: "E169", label: "E169 · Eólica 69" },
  ]);
});
