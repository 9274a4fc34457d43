import { z } from "zod";
import { moveClock } from "@/lib/demo/move-clock";
import { defineMessages } from "@/lib/i18n/text";
import { jsonInstant, jsonPeriodStart, jsonQuantity, reason } from "@/lib/market/input";
import { toIso } from "@/lib/market/periods";
import { ENERGY, toNumber } from "@/lib/market/quantities";
import { setRequirements } from "@/lib/operations/set-requirements";
import { OPERATOR } from "@/lib/verbs/actor";
import { defineEndpoint } from "../endpoint";
import { withPaths } from "../errors";
import { directionJson, energyJson, instantJson } from "../json";

const m = defineMessages({
  requirement: ["Fijar el requerimiento de un periodo", "Set a period's requirement"],
  requirementMore: [
    "Sustituye al calculado con las previsiones, hasta el momento de la casación (NEED-2). Con cero, el periodo no se convoca.",
    "It overrides the figure worked out from the forecasts, until the clearing (NEED-2). At zero, the period is not called.",
  ],
  clock: ["Adelantar el reloj de la demostración", "Move the demo's clock forward"],
  clockMore: [
    "El reloj sigue corriendo desde ese instante. Fuera de una demostración responde 404.",
    "The clock runs on from that instant. Outside a demo the reply is 404.",
  ],
});

export const putRequirement = defineEndpoint({
  method: "PUT",
  path: "/requirements",
  summary: m.requirement,
  description: m.requirementMore,
  access: OPERATOR,
  scope: "operate",
  body: z.object({ periodStart: jsonPeriodStart, direction: directionJson, energyMWh: jsonQuantity(ENERGY), reason }),
  reply: z.object({ periodStart: instantJson, direction: directionJson, energyMWh: energyJson, reason: z.string() }),
  async handle({ body: { energyMWh: energyTenths, ...row }, perform }) {
    await withPaths(perform(setRequirements, { rows: [{ ...row, energyTenths }] }), { energyTenths: "energyMWh" }, 2);
    return { ...row, periodStart: toIso(row.periodStart), energyMWh: toNumber(energyTenths, ENERGY) };
  },
});

export const postClock = defineEndpoint({
  method: "POST",
  path: "/demo/clock",
  summary: m.clock,
  description: m.clockMore,
  access: OPERATOR,
  scope: "operate",
  body: z.object({ to: jsonInstant }),
  reply: z.object({ now: instantJson }),
  handle: async ({ body, perform }) => ({ now: toIso(await perform(moveClock, body)) }),
});
