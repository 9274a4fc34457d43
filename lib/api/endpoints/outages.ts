import { z } from "zod";
import { type Text, defineMessages } from "@/lib/i18n/text";
import { code, jsonInstant, jsonPeriodStart, jsonQuantity, reason } from "@/lib/market/input";
import { ENERGY, POWER, toNumber } from "@/lib/market/quantities";
import { listDeviations, listUnavailabilities } from "@/lib/operations/list-reports";
import { listSecurityLimits } from "@/lib/operations/list-security-limits";
import { toldBy } from "@/lib/operations/reporting";
import { cancelDeviation, saveDeviation } from "@/lib/operations/save-deviation";
import { cancelUnavailability, saveUnavailability } from "@/lib/operations/save-unavailability";
import type { Effects } from "@/lib/operations/watch-offers";
import { SIGNED_IN } from "@/lib/verbs/actor";
import type { Verb } from "@/lib/verbs/verb";
import {
  datedHelp,
  datedJson,
  datedQuery,
  datedToJson,
  effectsHelp,
  fetchDated,
  reportedJson,
  reportedToJson,
} from "../dated";
import { type Endpoint, type Perform, defineEndpoint } from "../endpoint";
import { withPaths } from "../errors";
import { energyJson, idParams, powerJson } from "../json";
import { nextPageJson } from "../paging";

const m = defineMessages({
  unavailabilities: ["Indisponibilidades", "Unavailabilities"],
  reportUnavailability: ["Comunicar una indisponibilidad", "Report an unavailability"],
  changeUnavailability: ["Cambiar una indisponibilidad", "Change an unavailability"],
  cancelUnavailability: ["Anular una indisponibilidad", "Cancel an unavailability"],
  deviations: ["Desvíos comunicados", "Notified deviations"],
  reportDeviation: [
    "Comunicar un desvío por periodo; positivo si entrega de más",
    "Report a deviation in each period; positive for more delivered",
  ],
  changeDeviation: ["Cambiar un desvío", "Change a deviation"],
  cancelDeviation: ["Anular un desvío", "Cancel a deviation"],
  limits: ["Límites de seguridad de sus unidades", "Security limits on your units"],
});

/** Reporting, changing and cancelling are alike for both kinds of report. */
function writesOf<Body extends z.ZodType>(kind: {
  path: string;
  summaries: [report: Text, change: Text, cancel: Text];
  body: Body;
  save(perform: Perform, body: z.output<Body>, id?: number): Promise<Effects & { id: number }>;
  cancel: Verb<{ id: number }, Effects>;
}): Endpoint[] {
  const { path, body, summaries } = kind;
  const common = { access: SIGNED_IN, scope: "outages", reply: reportedJson } as const;
  const one = { ...common, path: `${path}/{id}`, params: idParams };
  return [
    defineEndpoint({
      ...common,
      method: "POST",
      path,
      summary: summaries[0],
      description: effectsHelp,
      body,
      status: 201,
      handle: async (call) => reportedToJson(await kind.save(call.perform, call.body)),
    }),
    defineEndpoint({
      ...one,
      method: "PUT",
      summary: summaries[1],
      body,
      handle: async (call) => reportedToJson(await kind.save(call.perform, call.body, call.params.id)),
    }),
    defineEndpoint({
      ...one,
      method: "DELETE",
      summary: summaries[2],
      handle: async ({ perform, params }) => reportedToJson({ ...params, ...(await perform(kind.cancel, params)) }),
    }),
  ];
}

const listing = { method: "GET", description: datedHelp, access: SIGNED_IN, scope: "read", query: datedQuery } as const;

export const getUnavailabilities = defineEndpoint({
  ...listing,
  path: "/unavailabilities",
  summary: m.unavailabilities,
  reply: z.object({
    unavailabilities: z.array(datedJson.extend({ installation: z.string(), availableMW: powerJson })),
    nextPage: nextPageJson,
  }),
  async handle({ actor, query }) {
    const { rows, nextPage } = await fetchDated(actor, query, listUnavailabilities);
    const unavailabilities = rows.map((row) => ({
      ...datedToJson(row),
      installation: row.installationCode,
      availableMW: toNumber(row.availableTenths, POWER),
    }));
    return { unavailabilities, nextPage };
  },
});

export const unavailabilityWrites = writesOf({
  path: "/unavailabilities",
  summaries: [m.reportUnavailability, m.changeUnavailability, m.cancelUnavailability],
  body: z.object({
    installation: code,
    startsAt: jsonInstant,
    endsAt: jsonInstant,
    availableMW: jsonQuantity(POWER),
    reason,
    toldBy,
  }),
  save: (perform, { installation: installationCode, availableMW: availableTenths, ...rest }, id) =>
    withPaths(perform(saveUnavailability, { ...rest, id, installationCode, availableTenths }), {
      installationCode: "installation",
      availableTenths: "availableMW",
    }),
  cancel: cancelUnavailability,
});

export const getDeviations = defineEndpoint({
  ...listing,
  path: "/deviations",
  summary: m.deviations,
  reply: z.object({ deviations: z.array(datedJson.extend({ energyMWh: energyJson })), nextPage: nextPageJson }),
  async handle({ actor, query }) {
    const { rows, nextPage } = await fetchDated(actor, query, listDeviations);
    const deviations = rows.map((row) => ({ ...datedToJson(row), energyMWh: toNumber(row.energyTenths, ENERGY) }));
    return { deviations, nextPage };
  },
});

export const deviationWrites = writesOf({
  path: "/deviations",
  summaries: [m.reportDeviation, m.changeDeviation, m.cancelDeviation],
  body: z.object({
    unit: code,
    startsAt: jsonPeriodStart,
    endsAt: jsonPeriodStart,
    energyMWh: jsonQuantity(ENERGY),
    reason,
    toldBy,
  }),
  save: (perform, { unit: unitCode, energyMWh: energyTenths, ...rest }, id) =>
    withPaths(perform(saveDeviation, { ...rest, id, unitCode, energyTenths }), {
      unitCode: "unit",
      energyTenths: "energyMWh",
    }),
  cancel: cancelDeviation,
});

export const getSecurityLimits = defineEndpoint({
  ...listing,
  path: "/security-limits",
  summary: m.limits,
  reply: z.object({
    limits: z.array(datedJson.extend({ minMW: powerJson.nullable(), maxMW: powerJson.nullable() })),
    nextPage: nextPageJson,
  }),
  async handle({ actor, query }) {
    const { rows, nextPage } = await fetchDated(actor, query, listSecurityLimits);
    const limits = rows.map((row) => ({
      ...datedToJson(row),
      minMW: toNumber(row.minTenths, POWER),
      maxMW: toNumber(row.maxTenths, POWER),
    }));
    return { limits, nextPage };
  },
});
