import { z } from "zod";
import { defineMessages } from "@/lib/i18n/text";
import { LIMITS } from "@/lib/market/limits";
import { type Instant, type Span, spanOfDay, toIso } from "@/lib/market/periods";
import { ENERGY, toNumber } from "@/lib/market/quantities";
import type { DatedFilter } from "@/lib/operations/dated-filter";
import type { Effects } from "@/lib/operations/watch-offers";
import { marketNow } from "@/lib/runtime/clock";
import type { Actor } from "@/lib/verbs/actor";
import { unitAndDate, unitsAsked } from "./asked";
import { directionJson, energyJson, instantJson, isoOrNull } from "./json";
import { fetchPage, pageParam } from "./paging";

// What unavailabilities, deviations and security limits have in common.

export const { datedHelp, effectsHelp } = defineMessages({
  datedHelp: [
    "Sin «date», lo que no se ha anulado ni ha terminado. Con «date», todo lo que toca ese día.",
    "Without “date”, those neither cancelled nor over. With “date”, all that touch that day.",
  ],
  effectsHelp: [
    "Se admite también tras el cierre (NEED-3). «effects» dice qué ofertas vigentes se ven afectadas. El operador añade «toldBy».",
    "It is taken after the gate too (NEED-3). “effects” lists the standing offers that it touches. The operator adds “toldBy”.",
  ],
});

export const datedQuery = unitAndDate.extend({ page: pageParam });

export async function fetchDated<Row>(
  actor: Actor,
  { unit: unitCode, date, page }: z.output<typeof datedQuery>,
  list: (actor: Actor, filter: DatedFilter) => Promise<Row[]>,
): Promise<{ rows: Row[]; nextPage: number | null }> {
  if (unitCode !== undefined) await unitsAsked(actor, unitCode);
  const when = date === undefined ? { standingAt: await marketNow() } : { span: spanOfDay(date) };
  return fetchPage(page, (window) => list(actor, { unitCode, ...when, window }));
}

export const datedJson = z.object({
  id: z.int(),
  unit: z.string(),
  startsAt: instantJson,
  endsAt: instantJson,
  reason: z.string(),
  cancelledAt: instantJson.nullable(),
});

type Dated = Span & { id: number; unitCode: string; reason: string; cancelledAt: Instant | null };

export function datedToJson({ id, unitCode, startsAt, endsAt, reason, cancelledAt }: Dated): z.input<typeof datedJson> {
  return {
    id,
    unit: unitCode,
    startsAt: toIso(startsAt),
    endsAt: toIso(endsAt),
    reason,
    cancelledAt: isoOrNull(cancelledAt),
  };
}

const effectJson = z.object({
  unit: z.string(),
  periodStart: instantJson,
  direction: directionJson,
  offeredMWh: energyJson,
  admittedBeforeMWh: energyJson,
  admittedAfterMWh: energyJson,
  limitedBy: z.enum(LIMITS),
});

export const reportedJson = z.object({ id: z.int(), effects: z.array(effectJson) }).meta({ id: "Reported" });

export function reportedToJson({ id, effects }: Effects & { id: number }): z.input<typeof reportedJson> {
  return {
    id,
    effects: effects.map((effect) => ({
      unit: effect.unitCode,
      periodStart: toIso(effect.periodStart),
      direction: effect.direction,
      offeredMWh: toNumber(effect.offeredTenths, ENERGY),
      admittedBeforeMWh: toNumber(effect.beforeTenths, ENERGY),
      admittedAfterMWh: toNumber(effect.afterTenths, ENERGY),
      limitedBy: effect.limitedBy,
    })),
  };
}
