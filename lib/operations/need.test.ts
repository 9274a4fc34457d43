import { beforeEach, describe, expect, test } from "vitest";
import { readHistory } from "@/lib/audit/read-audit";
import { setClock } from "@/lib/demo/set-clock";
import { unwrap } from "@/lib/market/fault";
import { HOUR_MS, MINUTE_MS, spanOfPeriod } from "@/lib/market/periods";
import { listNotifications } from "@/lib/notifications/inbox";
import { readResult } from "@/lib/results/read-result";
import { marketNow } from "@/lib/runtime/clock";
import { VISITOR } from "@/lib/verbs/actor";
import { previewOf } from "@/lib/verbs/verb";
import { useDatabase } from "@/test/database";
import {
  addCompany,
  addUnit,
  at,
  clearPeriod,
  sendOffer,
  setProgramme,
  setRequirement,
  startMarket,
} from "@/test/market";
import { listUnavailabilities } from "./list-reports";
import { operatorTodos } from "./operator-todos";
import { previewHour, readHours } from "./read-hours";
import { cancelDeviation, saveDeviation } from "./save-deviation";
import { saveForecasts } from "./save-forecasts";
import { cancelUnavailability, saveUnavailability } from "./save-unavailability";
import { removeRequirement } from "./set-requirements";

useDatabase("each");

const PERIOD = at("2026-03-02T11:00:00+01:00");
const SPAN = spanOfPeriod(PERIOD);
let operator, alfa, beta;

beforeEach(async () => {
  operator = await startMarket("2026-03-02T09:50:00+01:00");
  [alfa, beta] = [await addCompany("ALFA"), await addCompany("BETA")];
  await addUnit("NORTE", "ALFA", { max: 200 });
  await addUnit("BOMBA", "ALFA", { max: 100, kind: "pumping" });
  await addUnit("SUR", "BETA", { max: 300 });
  await setProgramme(PERIOD, { NORTE: 150, BOMBA: -80, SUR: 100 });
});

const hour = async () => (await readHours(operator, SPAN, await marketNow()))[0];
const outage = (installationCode, availableTenths, rest = {}) => ({
  installationCode,
  availableTenths,
  ...SPAN,
  reason: "avería",
  ...rest,
});
const placesOf = (outcome) => outcome.faults.map((fault) => `${fault.rule} ${fault.path.join(".")}`);

/** Demand 100 above its schedule, renewables 30 above theirs, and 20 already imported: 50 up. */
async function forecast() {
  const row = {
    periodStart: PERIOD,
    demandForecastTenths: 301_000,
    demandScheduledTenths: 300_000,
    renewableForecastTenths: 100_300,
    renewableScheduledTenths: 100_000,
    crossBorderTenths: 200,
  };
  unwrap(await saveForecasts(operator, { rows: [row] }));
}

describe("the requirement", () => {
  test("NEED-1: lost generation counts plus, lost pumping minus, and a cancelled report not at all", async () => {
    await forecast();
    unwrap(await saveUnavailability(alfa.trader, outage("NORTE-1", 1100)));
    const pump = unwrap(await saveUnavailability(alfa.trader, outage("BOMBA-1", 550)));
    const deviation = unwrap(
      await saveDeviation(beta.trader, { unitCode: "SUR", ...SPAN, energyTenths: -120, reason: "viento" }),
    );
    expect((await hour()).need).toMatchObject({
      terms: {
        demandTenths: 1000,
        renewablesTenths: -300,
        unavailabilitiesTenths: 400 - 250,
        deviationsTenths: 120,
        crossBorderTenths: -200,
      },
      direction: "up",
      requirementTenths: 770,
    });

    unwrap(await cancelUnavailability(alfa.owner, { id: pump.id }));
    unwrap(await cancelDeviation(beta.trader, { id: deviation.id }));
    expect((await hour()).need.requirementTenths).toBe(900);
  });

  test("NEED-1: a deviation loses no more than the programme", async () => {
    await forecast();
    unwrap(await saveDeviation(beta.trader, { unitCode: "SUR", ...SPAN, energyTenths: -1400, reason: "viento" }));
    unwrap(await saveDeviation(alfa.trader, { unitCode: "BOMBA", ...SPAN, energyTenths: 900, reason: "avería" }));
    expect((await hour()).need.terms.deviationsTenths).toBe(1000 - 800);
  });

  test("NEED-2: an entered figure overrides the computed one until it is removed, and is fixed at the clearing", async () => {
    await forecast();
    await setRequirement(PERIOD, "down", 10);
    expect((await hour()).need).toMatchObject({ computedTenths: 500, direction: "down", requirementTenths: 100 });
    unwrap(await removeRequirement(operator, { periodStart: PERIOD }));
    expect((await hour()).need).toMatchObject({ entered: null, direction: "up", requirementTenths: 500 });

    await clearPeriod(PERIOD);
    unwrap(await saveUnavailability(alfa.trader, outage("NORTE-1", 0)));
    expect((await hour()).need.requirementTenths).toBe(500);
    expect(placesOf(await removeRequirement(operator, { periodStart: PERIOD }))).toEqual(["NEED-2 "]);
  });

  test("NEED-2: a period with no data is flagged beforehand, and then published as not called", async () => {
    const todos = await operatorTodos.list(operator, await marketNow());
    const texts = todos.map((todo) => todo.text.en);
    expect(texts).toContain(
      "Enter forecasts or a requirement for 02/03/2026 H12 (11:00–12:00), or it will not be called.",
    );
    expect(texts.filter((text) => text.startsWith("Load the programme"))).toEqual([
      "Load the programme for 02/03/2026 H13 (12:00–13:00).",
    ]);
    expect((await clearPeriod(PERIOD)).status).toBe("not-called");
  });

  test("the preview waits for the gate, and publishes nothing", async () => {
    await forecast();
    await sendOffer(beta.trader, "SUR", PERIOD, { up: [[30, 60]] });
    expect(await hour()).toMatchObject({ offeredTenths: { up: 300, down: 0 }, shortTenths: 200 });
    expect(await previewHour(operator, await hour())).toBeNull();

    await setClock(PERIOD - 50 * MINUTE_MS);
    const { clearing } = await previewHour(operator, await hour());
    expect(clearing).toMatchObject({ assignedTenths: 300, uncoveredTenths: 200, marginalPriceCents: 6000 });
    expect(await readResult(operator, PERIOD)).toBeNull();
    await expect(readHours(beta.trader, SPAN, PERIOD)).rejects.toThrow("ACCESS");
  });
});

describe("reports", () => {
  test("NEED-3: one is changed and cancelled after the gate, and its history reads in words", async () => {
    await setClock(PERIOD - 50 * MINUTE_MS);
    const { id } = unwrap(await saveUnavailability(alfa.trader, outage("NORTE-1", 1100)));
    unwrap(await saveUnavailability(alfa.trader, outage("NORTE-1", 905, { id, endsAt: PERIOD + 2 * HOUR_MS })));
    unwrap(await cancelUnavailability(alfa.trader, { id }));
    expect(placesOf(await cancelUnavailability(alfa.trader, { id }))).toEqual(["CONFLICT "]);

    const subjects = [`unavailability:${id}`];
    const history = unwrap(await readHistory(alfa.owner, { subjects }));
    expect(history.map((entry) => entry.action)).toEqual([
      "unavailability.cancel",
      "unavailability.change",
      "unavailability.report",
    ]);
    expect(history[1].fields.map(({ label, before, after }) => [label.es, before.es, after.es])).toEqual([
      ["Hasta", "02/03/2026 12:00", "02/03/2026 13:00"],
      ["Potencia disponible", "110,0\u00a0MW", "90,5\u00a0MW"],
    ]);
    expect(unwrap(await readHistory(beta.owner, { subjects }))).toEqual([]);
    expect((await listNotifications(operator)).map((each) => each.urgent)).toEqual([true, true, true]);
  });

  test("NEED-3: the operator must note how it was told, and the participant hears of it", async () => {
    expect(placesOf(await saveUnavailability(operator, outage("NORTE-1", 0)))).toEqual(["NEED-3 toldBy"]);
    unwrap(await saveUnavailability(operator, outage("NORTE-1", 0, { toldBy: "por teléfono" })));
    expect(await listUnavailabilities(alfa.trader)).toMatchObject([{ unitCode: "NORTE", toldBy: "por teléfono" }]);
    expect(await listNotifications(alfa.owner)).toMatchObject([{ topic: "operations", href: "/outages" }]);
  });

  test("a rival can neither see, make, change nor cancel one, and bad input is refused at its field", async () => {
    const { id } = unwrap(await saveUnavailability(alfa.trader, outage("NORTE-1", 0)));
    const deviation = { unitCode: "NORTE", ...SPAN, energyTenths: -10, reason: "x" };
    const refusals = [
      await saveUnavailability(beta.trader, outage("NORTE-1", 0)),
      await saveUnavailability(beta.trader, outage("SUR-1", 0, { id })),
      await cancelUnavailability(beta.trader, { id }),
      await saveDeviation(beta.trader, deviation),
      await saveDeviation(VISITOR, deviation),
      await saveUnavailability(alfa.trader, outage("NORTE-1", 2000)),
      await saveUnavailability(alfa.trader, outage("NORTE-1", 0, { endsAt: PERIOD })),
      await saveDeviation(alfa.trader, { ...deviation, startsAt: PERIOD + MINUTE_MS }),
      await saveDeviation(alfa.trader, { ...deviation, energyTenths: -2001 }),
    ];
    expect(refusals.flatMap(placesOf)).toEqual([
      "NOT-FOUND installationCode",
      "NOT-FOUND ",
      "NOT-FOUND ",
      "NOT-FOUND unitCode",
      "SIGN-IN ",
      "NEED-3 availableTenths",
      "NEED-3 endsAt",
      "TIME-1 startsAt",
      "NEED-3 energyTenths",
    ]);
    expect(await listUnavailabilities(beta.trader)).toEqual([]);
    expect(await listUnavailabilities(operator)).toMatchObject([{ id, cancelledAt: null }]);
  });

  test("a preview shows the effect on standing offers, and stores and tells nothing", async () => {
    await sendOffer(alfa.trader, "NORTE", PERIOD, { up: [[40, 60]], down: [[20, 30]] });
    const cut = unwrap(await previewOf(saveUnavailability)(alfa.trader, outage("NORTE-1", 1750)));
    expect(cut.effects).toMatchObject([
      { direction: "up", beforeTenths: 400, afterTenths: 250, limitedBy: "unavailability", cut: true },
    ]);
    const short = unwrap(
      await previewOf(saveDeviation)(alfa.trader, { unitCode: "NORTE", ...SPAN, energyTenths: -100, reason: "x" }),
    );
    expect(short.effects).toMatchObject([{ direction: "up", cut: false, ignoresDeviation: true }]);
    expect([
      await listUnavailabilities(operator),
      await listNotifications(alfa.trader),
      await listNotifications(operator),
    ]).toEqual([[], [], []]);
  });
});
