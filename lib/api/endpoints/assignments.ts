import { z } from "zod";
import { defineMessages } from "@/lib/i18n/text";
import { spanOfDay, toIso } from "@/lib/market/periods";
import { ENERGY, PRICE, toNumber } from "@/lib/market/quantities";
import { directionOf } from "@/lib/market/terms";
import { operatingProgramme } from "@/lib/operations/operating-programme";
import { readDayAssignments } from "@/lib/results/read-day";
import { SIGNED_IN } from "@/lib/verbs/actor";
import { dayAsked, unitAndDate, unitAndDateHelp, unitsAsked } from "../asked";
import { defineEndpoint } from "../endpoint";
import { directionJson, energyJson, instantJson, priceJson } from "../json";

const m = defineMessages({
  assignments: ["Asignaciones vigentes de un día", "A day's assignments in force"],
  programme: ["Programa operativo (P48) de un día", "A day's operating programme (P48)"],
  programmeMore: [
    "«operatingMWh» es lo que la unidad debe entregar: programa, mecanismo excepcional y mercado (RESULT-1). Lo entregado y a subir es positivo.",
    "“operatingMWh” is what the unit must deliver: programme, exceptional and market together (RESULT-1). Delivered and up are positive.",
  ],
});

const cell = { unit: z.string(), periodStart: instantJson };

export const getAssignments = defineEndpoint({
  method: "GET",
  path: "/assignments",
  summary: m.assignments,
  description: unitAndDateHelp,
  access: SIGNED_IN,
  scope: "read",
  query: unitAndDate,
  reply: z.object({
    assignments: z.array(z.object({ ...cell, direction: directionJson, energyMWh: energyJson, price: priceJson })),
  }),
  async handle({ actor, query }) {
    if (query.unit !== undefined) await unitsAsked(actor, query.unit);
    const assignments = (await readDayAssignments(actor, await dayAsked(query.date)))
      .filter(({ unitCode }) => unitCode === (query.unit ?? unitCode))
      .sort((a, b) => a.periodStart - b.periodStart || a.unitCode.localeCompare(b.unitCode, "en"))
      .map(({ unitCode, periodStart, signedTenths, priceCents }) => ({
        unit: unitCode,
        periodStart: toIso(periodStart),
        direction: directionOf(signedTenths),
        energyMWh: toNumber(Math.abs(signedTenths), ENERGY),
        price: toNumber(priceCents, PRICE),
      }));
    return { assignments };
  },
});

const rowJson = z.object({
  ...cell,
  programmeMWh: energyJson.nullable(),
  exceptionalMWh: energyJson,
  marketMWh: energyJson,
  operatingMWh: energyJson,
});

export const getProgramme = defineEndpoint({
  method: "GET",
  path: "/programme",
  summary: m.programme,
  description: m.programmeMore,
  access: SIGNED_IN,
  scope: "read",
  query: unitAndDate,
  reply: z.object({ programme: z.array(rowJson) }),
  async handle({ actor, query }) {
    const [codes, day] = await Promise.all([unitsAsked(actor, query.unit), dayAsked(query.date)]);
    const programme = (await operatingProgramme(actor, spanOfDay(day), codes)).map((row) => ({
      unit: row.unitCode,
      periodStart: toIso(row.periodStart),
      programmeMWh: toNumber(row.programmeTenths, ENERGY),
      exceptionalMWh: toNumber(row.exceptionalTenths, ENERGY),
      marketMWh: toNumber(row.marketTenths, ENERGY),
      operatingMWh: toNumber(row.operatingTenths, ENERGY),
    }));
    return { programme };
  },
});
