import { z } from "zod";
import { groupBy } from "@/lib/collections";
import { defineMessages } from "@/lib/i18n/text";
import { code, marketDay } from "@/lib/market/input";
import { LIMITS } from "@/lib/market/limits";
import { spanOfDay, toIso } from "@/lib/market/periods";
import { ENERGY, POWER, toNumber } from "@/lib/market/quantities";
import { type Direction, PRIORITIES, TECHNOLOGIES, UNIT_KINDS, inOwnSense } from "@/lib/market/terms";
import { type UnitState, roomIn } from "@/lib/market/unit-state";
import { listUnitStates } from "@/lib/operations/list-unit-states";
import { listInstallations, listUnits } from "@/lib/register/list-register";
import { SIGNED_IN } from "@/lib/verbs/actor";
import { dayAsked, unitsAsked } from "../asked";
import { defineEndpoint } from "../endpoint";
import { energyJson, instantJson, powerJson } from "../json";
import { fetchPage, nextPageJson, pageParam } from "../paging";

const m = defineMessages({
  units: ["Sus unidades, con sus instalaciones", "Your units, with their installations"],
  room: ["Margen de una unidad en cada periodo", "A unit's room in each period"],
  roomMore: [
    "Lo que LIMIT admitiría con los datos de ahora; en la casación cuentan los de entonces (LIMIT-8). El programa de un bombeo es negativo.",
    "What LIMIT would admit with today's data; the clearing uses those of its own moment (LIMIT-8). A pump's programme is negative.",
  ],
});

const unitJson = z
  .object({
    code: z.string(),
    name: z.string(),
    eic: z.string().nullable(),
    participant: z.string(),
    kind: z.enum(UNIT_KINDS),
    technology: z.enum(TECHNOLOGIES),
    priority: z.enum(PRIORITIES),
    maxMW: powerJson,
    zone: z.string().nullable(),
    installations: z.array(z.object({ code: z.string(), name: z.string(), maxMW: powerJson })),
  })
  .meta({ id: "Unit" });

export const getUnits = defineEndpoint({
  method: "GET",
  path: "/units",
  summary: m.units,
  access: SIGNED_IN,
  scope: "read",
  query: z.object({ page: pageParam }),
  reply: z.object({ units: z.array(unitJson), nextPage: nextPageJson }),
  async handle({ actor, query }) {
    const { rows, nextPage } = await fetchPage(query.page, (window) => listUnits(actor, { window }));
    const plants = groupBy(await listInstallations(actor), (plant) => plant.unitCode);
    const units = rows.map(({ code, name, eic, participantCode, kind, technology, priority, maxTenths, zone }) => ({
      code,
      name,
      eic,
      participant: participantCode,
      kind,
      technology,
      priority,
      maxMW: toNumber(maxTenths, POWER),
      zone,
      installations: (plants.get(code) ?? []).map((plant) => ({
        code: plant.code,
        name: plant.name,
        maxMW: toNumber(plant.maxTenths, POWER),
      })),
    }));
    return { units, nextPage };
  },
});

const roomJson = z.object({ roomMWh: energyJson, limitedBy: z.enum(LIMITS) }).meta({ id: "Room" });

function roomToJson(state: UnitState, direction: Direction): z.input<typeof roomJson> {
  const { tenths, limitedBy } = roomIn(state, direction);
  return { roomMWh: toNumber(tenths, ENERGY), limitedBy };
}

export const getRoom = defineEndpoint({
  method: "GET",
  path: "/units/{unit}/room",
  summary: m.room,
  description: m.roomMore,
  access: SIGNED_IN,
  scope: "read",
  params: z.object({ unit: code }),
  query: z.object({ date: marketDay.optional() }),
  reply: z.object({
    periods: z.array(
      z.object({
        periodStart: instantJson,
        enabled: z.boolean(),
        programmeMWh: energyJson,
        up: roomJson,
        down: roomJson,
      }),
    ),
  }),
  async handle({ actor, params, query }) {
    const [unitCode] = await unitsAsked(actor, params.unit);
    const [found] = await listUnitStates(actor, spanOfDay(await dayAsked(query.date)), { unitCode });
    const periods = (found?.periods ?? []).map(({ periodStart, state }) => ({
      periodStart: toIso(periodStart),
      enabled: state.capacityTenths !== null,
      programmeMWh: toNumber(inOwnSense(state.kind, state.programmeTenths), ENERGY),
      up: roomToJson(state, "up"),
      down: roomToJson(state, "down"),
    }));
    return { periods };
  },
});
