import { eq } from "drizzle-orm";
import { beforeAll, describe, expect, test } from "vitest";
import { db } from "@/db/client";
import { notifications } from "@/db/schema/notifications";
import { installations, units } from "@/db/schema/register";
import { unwrap } from "@/lib/market/fault";
import { HOUR_MS } from "@/lib/market/periods";
import { saveControlCentres } from "@/lib/register/save-control-centres";
import { VISITOR } from "@/lib/verbs/actor";
import { useDatabase } from "@/test/database";
import { ALL_MET, NOON, NOW, approve, draftApplication, sendApplication, soundDossier } from "@/test/enablement";
import { addCompany, addUnit, addUser, at, sendOffer, startMarket } from "@/test/market";
import { rejectApplication, requestChanges } from "./decide-application";
import { factsOf } from "./facts";
import { listApplications } from "./list-applications";
import { readApplication } from "./read-application";
import { assignApplication, saveVerdicts } from "./review-application";
import { saveDraft } from "./save-draft";
import { enablementsOf } from "./standing";
import { startApplication } from "./start-application";
import { submitApplication, withdrawApplication } from "./submit-application";
import { operatorEnablementTodos, ownerEnablementTodos } from "./todos";
import { writeToApplication } from "./write-message";

useDatabase();

let operator, colleague, alfa, beta;
let serial = 0;
const newCode = () => `U${++serial}`;
const rulesOf = (outcome) => (outcome.ok ? [] : [...new Set(outcome.faults.map(({ rule }) => rule))]);
const blockers = (outcome) => (outcome.ok ? [] : [...new Set(outcome.faults.map(({ path }) => path[1]))]);
const unitRow = async (code) => (await db().select().from(units).where(eq(units.code, code)))[0];
const centre = async (code, authorised) =>
  unwrap(await saveControlCentres(operator, { rows: [{ code, name: code, authorised }] }));

beforeAll(async () => {
  operator = await startMarket(NOW);
  colleague = await addUser("colleague@example.test", ["operator"]);
  [alfa, beta] = [await addCompany("ALFA"), await addCompany("BETA")];
  await addUnit("OTRA", "ALFA");
  await addUnit("RIVAL", "BETA", { eic: "10YES-REE------0" });
  await centre("CC", true);
  await centre("PENDIENTE", false);
});

describe("ENABLE-1: each requirement alone blocks approval, whatever the operator's verdicts", () => {
  const capacity = (tenths) => (dossier) => dossier.tests[0].ramps.forEach((ramp) => (ramp.changeTenths = tenths));
  const delivering = (deliveredThousandths) => (dossier) =>
    Object.assign(dossier.tests[0].orders[0], { programmeTenths: 333, deliveredThousandths });

  test.each([
    ["a) a provisional RAIPEE entry", (dossier) => (dossier.installations[1].raipee.status = "provisional"), ["a"]],
    ["b) aptitude with no evidence", (dossier) => (dossier.installations[0].aptitude.evidence = []), ["b"]],
    [
      "d) a centre not authorised",
      (dossier) => dossier.installations.forEach((each) => (each.controlCentre = "PENDIENTE")),
      ["d"],
    ],
    ["e) no 24-hour telephone", (dossier) => (dossier.contact.phone = ""), ["e"]],
    ["f) 9.9 MW", capacity(99), ["f"]],
    ["f) 10.0 MW is enough", capacity(100), []],
    ["g) 33.3 MWh less 10 % is in", delivering(29_970), []],
    ["g) a kilowatt-hour less is out", delivering(29_969), ["g"]],
    ["g) 33.3 MWh plus 10 % is in", delivering(36_630), []],
    ["g) a kilowatt-hour more is out", delivering(36_631), ["g"]],
  ])("%s", async (_, edit, expected) => {
    const code = newCode();
    expect(blockers(await approve(operator, await sendApplication(alfa.owner, code, edit)))).toEqual(expected);
    expect(await enablementsOf(db(), code)).toHaveLength(expected.length === 0 ? 1 : 0);
  });

  test("c) a complete dossier that was never sent", async () => {
    const id = await draftApplication(alfa.owner, newCode());
    expect(blockers(await approve(operator, id, { submission: 0 }))).toEqual(["c"]);
    unwrap(await submitApplication(alfa.owner, { id, revision: null }));
    expect(blockers(await approve(operator, id))).toEqual([]);
  });

  test("g) ENABLE-3: a joint test split between units", async () => {
    const id = await sendApplication(alfa.owner, newCode(), (dossier) => dossier.tests[0].installations.push("OTRA-1"));
    const outcome = await approve(operator, id);
    expect([blockers(outcome), rulesOf(outcome)]).toEqual([["g"], ["ENABLE-3"]]);
    expect(outcome.faults[0].message.en).toContain("OTRA-1 is in unit OTRA");
  });

  test("a requirement that holds still needs the operator's confirmation", async () => {
    const id = await sendApplication(alfa.owner, newCode());
    const verdicts = { ...ALL_MET, b: { met: false }, g: { met: null } };
    expect(blockers(await approve(operator, id, { verdicts }))).toEqual(["b", "g"]);
  });

  test("it is judged at the moment of approval, not of submission", async () => {
    await centre("FUGAZ", true);
    const id = await sendApplication(alfa.owner, newCode(), (dossier) =>
      dossier.installations.forEach((each) => (each.controlCentre = "FUGAZ")),
    );
    await centre("FUGAZ", false);
    expect(blockers(await approve(operator, id))).toEqual(["d"]);
  });
});

describe("ENABLE-4", () => {
  const ladder = { up: [[10, 50]] };

  test("approval registers the unit, which offers from the effective date and not before", async () => {
    const id = await sendApplication(alfa.owner, "NUEVA");
    expect(await unitRow("NUEVA")).toBeUndefined();
    expect(rulesOf(await approve(operator, id, { effectiveAt: at("2026-03-02T08:59:00+01:00") }))).toEqual([
      "ENABLE-4",
    ]);
    unwrap(await approve(operator, id));
    expect(await unitRow("NUEVA")).toMatchObject({ participantCode: "ALFA", maxTenths: 380, priority: "renewable" });
    expect(await db().$count(installations, eq(installations.unitCode, "NUEVA"))).toBe(2);
    await expect(sendOffer(alfa.trader, "NUEVA", NOON - HOUR_MS, ladder)).rejects.toThrow("OFFER-3");
    expect((await sendOffer(alfa.trader, "NUEVA", NOON, ladder)).accepted).toBe(true);
  });

  test("an update starts from what was approved, and leaves the enablement in force until it is", async () => {
    unwrap(await approve(operator, await sendApplication(alfa.owner, "CRECE")));
    const { id } = unwrap(await startApplication(alfa.owner, { unitCode: "CRECE" }));
    const { dossier, isUpdate } = (await readApplication(alfa.owner, id)).application;
    expect(isUpdate).toBe(true);
    dossier.installations.push({ ...dossier.installations[1], code: "CRECE-3" });
    dossier.tests.push({
      ...dossier.tests[0],
      installations: ["CRECE-3"],
      ramps: [
        { direction: "up", changeTenths: 50 },
        { direction: "down", changeTenths: 40 },
      ],
    });
    unwrap(await saveDraft(alfa.owner, { id, revision: 0, dossier }));
    unwrap(await submitApplication(alfa.owner, { id, revision: 1 }));
    expect((await sendOffer(alfa.trader, "CRECE", NOON, ladder)).accepted).toBe(true);

    expect(rulesOf(await approve(operator, id, { effectiveAt: NOON - HOUR_MS }))).toEqual(["ENABLE-4"]);
    unwrap(await approve(operator, id, { effectiveAt: NOON + HOUR_MS }));
    const granted = await enablementsOf(db(), "CRECE");
    expect(granted.map((each) => [each.capacityUpTenths, each.capacityDownTenths])).toEqual([
      [200, 200],
      [250, 240],
    ]);
    expect((await unitRow("CRECE")).maxTenths).toBe(460);
  });

  test("changes are asked for, made and resubmitted; the operator sees only what was sent, and what differs", async () => {
    const code = newCode();
    const id = await sendApplication(alfa.owner, code, (dossier) => (dossier.contact.phone = ""));
    const verdicts = { e: { met: false, comment: "Falta el teléfono" } };
    unwrap(await saveVerdicts(operator, { id, submission: 1, verdicts }));
    expect((await readApplication(alfa.owner, id)).application).toMatchObject({
      state: "under-review",
      assigneeId: operator.userId,
    });
    expect((await readApplication(alfa.owner, id)).application.verdicts).toEqual({});
    expect(rulesOf(await requestChanges(operator, { id, submission: 1, reason: " " }))).toEqual(["INPUT"]);
    unwrap(await requestChanges(operator, { id, submission: 1, reason: "Subsane" }));

    const { application } = await readApplication(alfa.owner, id);
    expect(application.verdicts).toEqual(verdicts);
    expect((await ownerEnablementTodos.list(alfa.owner, at(NOW))).map(({ href }) => href)).toContain(
      `/enablement/${id}`,
    );
    application.dossier.contact.phone = "000 000 001";
    unwrap(await saveDraft(alfa.owner, { id, revision: null, dossier: application.dossier }));
    expect((await readApplication(operator, id)).application.dossier.contact.phone).toBe("");
    unwrap(await submitApplication(alfa.owner, { id, revision: null }));

    const view = await readApplication(operator, id);
    const changed = factsOf(view.application.dossier, [], view.earlier.dossier).filter((fact) => fact.change);
    expect(changed.map(({ part, label, change }) => [part, label.en, change.before])).toEqual([
      ["e", "Telephone", null],
    ]);
    expect(view.events.map(({ kind }) => kind)).toEqual([
      "draft",
      "submitted",
      "under-review",
      "changes-requested",
      "submitted",
    ]);
    expect(rulesOf(await approve(operator, id, { submission: 1 }))).toEqual(["CONFLICT"]);
    unwrap(await approve(operator, id, { submission: 2 }));
  });

  test("of two staff deciding at once, one wins and the other is told who", async () => {
    const code = newCode();
    const id = await sendApplication(alfa.owner, code);
    const [approval, rejection] = await Promise.all([
      approve(operator, id),
      rejectApplication(colleague, { id, submission: 1, reason: "No" }),
    ]);
    expect(approval.ok).not.toBe(rejection.ok);
    const [lost, winner] = approval.ok ? [rejection, operator] : [approval, colleague];
    expect(lost.faults).toMatchObject([
      { rule: "CONFLICT", message: { en: expect.stringContaining(`${winner.name} left`) } },
    ]);
    expect(await enablementsOf(db(), code)).toHaveLength(approval.ok ? 1 : 0);
  });

  test("a draft is never overwritten unseen, nor edited once sent or withdrawn", async () => {
    const id = await draftApplication(alfa.owner, newCode());
    const { dossier } = (await readApplication(alfa.owner, id)).application;
    expect(rulesOf(await saveDraft(alfa.owner, { id, revision: 0, dossier }))).toEqual(["CONFLICT"]);
    unwrap(await submitApplication(alfa.owner, { id, revision: 1 }));
    expect(rulesOf(await saveDraft(alfa.owner, { id, revision: null, dossier }))).toEqual(["CONFLICT"]);
    unwrap(await withdrawApplication(alfa.owner, { id, reason: "Ya no" }));
    expect(rulesOf(await approve(operator, id))).toEqual(["CONFLICT"]);
  });

  test("two clicks give one draft", async () => {
    const both = await Promise.all([1, 2].map(() => startApplication(alfa.owner, { unitCode: "OTRA" })));
    expect(unwrap(both[0])).toEqual(unwrap(both[1]));
  });

  test("the queue has the longest waiting on top, and an assigned application is its assignee's to do", async () => {
    const [older, newer] = [await sendApplication(beta.owner, "COLA1"), await sendApplication(beta.owner, "COLA2")];
    await draftApplication(beta.owner, "COLA3");
    expect(rulesOf(await assignApplication(operator, { id: older, assigneeId: beta.owner.userId }))).toEqual(["INPUT"]);
    unwrap(await assignApplication(operator, { id: newer, assigneeId: colleague.userId }));
    const ids = async (filter) => (await listApplications(operator, { search: "cola", ...filter })).map(({ id }) => id);
    expect([await ids({}), await ids({ assigneeId: null }), await ids({ states: ["under-review"] })]).toEqual([
      [older, newer],
      [older],
      [newer],
    ]);
    const todos = async (actor) => (await operatorEnablementTodos.list(actor, at(NOW))).map(({ href }) => href);
    expect(await todos(colleague)).toContain(`/operator/enablement/${newer}`);
    expect(await todos(operator)).not.toContain(`/operator/enablement/${newer}`);
  });
});

describe("another participant's things", () => {
  test("its unit cannot be applied for", async () => {
    expect(rulesOf(await startApplication(alfa.owner, { unitCode: "RIVAL" }))).toEqual(["NOT-FOUND"]);
    expect(rulesOf(await startApplication(alfa.owner, { unit: soundDossier("RIVAL").unit }))).toEqual(["ENABLE-1"]);
    const id = await sendApplication(alfa.owner, "DISFRAZ", (dossier) => (dossier.unit.code = "RIVAL"));
    unwrap(await approve(operator, id));
    expect(await unitRow("RIVAL")).toMatchObject({ participantCode: "BETA", maxTenths: 2000 });
  });

  test.each([
    ["its installation", (first) => (first.code = "RIVAL-1"), "code"],
    ["its EIC", (first) => (first.eic = "10YES-REE------0"), "eic"],
    ["an installation of another unit of one's own", (first) => (first.code = "OTRA-1"), "code"],
  ])("%s cannot be declared", async (_, edit, field) => {
    const id = await draftApplication(alfa.owner, newCode(), (dossier) => edit(dossier.installations[0]));
    const { faults } = await submitApplication(alfa.owner, { id, revision: null });
    expect(faults.map(({ path }) => path)).toEqual([["installations", 0, field]]);
  });

  test("of two applicants for one new code, approved at once, only one gets it", async () => {
    const ids = [await sendApplication(alfa.owner, "DISPUTA"), await sendApplication(beta.owner, "DISPUTA")];
    const outcomes = await Promise.all([approve(operator, ids[0]), approve(colleague, ids[1])]);
    expect(outcomes.filter(({ ok }) => ok)).toHaveLength(1);
    expect((await unitRow("DISPUTA")).participantCode).toBe(outcomes[0].ok ? "ALFA" : "BETA");
  });

  test("its application can be neither read nor touched, and a trader has no part in its own company's", async () => {
    const id = await sendApplication(alfa.owner, newCode());
    for (const [actor, rule] of [
      [beta.owner, "NOT-FOUND"],
      [alfa.trader, "ACCESS"],
      [VISITOR, "SIGN-IN"],
    ]) {
      await expect(readApplication(actor, id)).rejects.toThrow(rule);
      expect(rulesOf(await writeToApplication(actor, { id, body: "Hola" }))).toEqual([rule]);
      expect(rulesOf(await withdrawApplication(actor, { id, reason: "Fuera" }))).toEqual([rule]);
    }
    expect(rulesOf(await approve(alfa.owner, id))).toEqual(["ACCESS"]);
    expect((await listApplications(beta.owner)).map((row) => row.id)).not.toContain(id);
    await expect(readApplication(operator, await draftApplication(alfa.owner, newCode()))).rejects.toThrow("NOT-FOUND");
  });

  test("news of an application reaches the other side alone", async () => {
    const id = await sendApplication(alfa.owner, newCode());
    unwrap(await writeToApplication(operator, { id, body: "¿Y el certificado?" }));
    const readers = async (href) =>
      (await db().select().from(notifications).where(eq(notifications.href, href))).map(({ userId }) => userId).sort();
    expect(await readers(`/enablement/${id}`)).toEqual([alfa.owner.userId]);
    expect(await readers(`/operator/enablement/${id}`)).toEqual([operator.userId, colleague.userId]);
  });
});
