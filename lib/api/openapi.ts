import { z } from "zod";
import {
  type ZodOpenApiContentObject,
  type ZodOpenApiOperationObject,
  type ZodOpenApiPathsObject,
  createDocument,
} from "zod-openapi";
import { type Locale, type Text, type Translate, defineMessages, translator } from "@/lib/i18n/text";
import { jsonInstant, jsonPeriodStart, marketDay } from "@/lib/market/input";
import { healthJson } from "@/lib/runtime/health";
import { API_ROOT, type Endpoint } from "./endpoint";
import { ENDPOINT_GROUPS } from "./endpoint-list";
import { errorsJson } from "./errors";
import { IDEMPOTENCY_HEADER } from "./idempotency";

const m = defineMessages({
  title: ["API de desvios", "desvios API"],
  about: [
    "Los instantes son ISO 8601 con desfase o Z. Energías (MWh) y precios (€/MWh) son números JSON, con 1 y 2 decimales. Un campo opcional puede faltar o ser null. Los mensajes siguen a Accept-Language.",
    "Instants are ISO 8601 with an offset or Z. Energies (MWh) and prices (€/MWh) are JSON numbers, with 1 and 2 decimals. An optional field may be absent or null. Messages follow Accept-Language.",
  ],
  done: ["Hecho.", "Done."],
  key: [
    "Repetir la petición con la misma clave devuelve la primera respuesta y no cambia nada más.",
    "Repeating the request with the same key returns the first reply and changes nothing more.",
  ],
  service: ["Servicio", "Service"],
  health: ["Estado de la base de datos y del proceso de casación", "The state of the database and the worker"],
  unhealthy: [
    "La base de datos no responde o, con «strict», el proceso de casación no va al día.",
    "The database is down or, with “strict”, the worker is not up to date.",
  ],
  ping: ["Si este servidor web está vivo", "Whether this web server is alive"],
  metrics: ["Métricas para Prometheus, con METRICS_TOKEN", "Metrics for Prometheus, with METRICS_TOKEN"],
  document: ["Este documento, en OpenAPI 3.1", "This document, in OpenAPI 3.1"],
});

export const failureMeanings = defineMessages<"401" | "403" | "404" | "409" | "413" | "422" | "429" | "500">({
  "401": ["Falta el token, o no es válido.", "The token is missing or not valid."],
  "403": [
    "El perfil o el token no lo permiten, o la unidad es de otra empresa.",
    "The role or the token does not allow it, or the unit is another company's.",
  ],
  "404": [
    "No existe, no se ha publicado o no es de su empresa.",
    "It does not exist, is not published, or is not yours.",
  ],
  "409": [
    "Algo ha cambiado entretanto, o la Idempotency-Key es de otra petición.",
    "Something changed meanwhile, or the Idempotency-Key belongs to another request.",
  ],
  "413": ["El cuerpo es demasiado grande.", "The body is too large."],
  "422": ["Los datos incumplen alguna regla.", "The input breaks a rule."],
  "429": ["Demasiadas peticiones; vea Retry-After.", "Too many requests; see Retry-After."],
  "500": ["Fallo del portal.", "The portal failed."],
});

const json = (schema: z.ZodType): Record<string, { schema: z.ZodType }> => ({ "application/json": { schema } });

const files = (types: readonly string[] = []): ZodOpenApiContentObject =>
  Object.fromEntries(types.map((type) => [type, { schema: { type: "string", format: "binary" } }]));

/** `getOffers`, `putUnavailabilitiesById` */
function operationIdOf({ method, path }: Endpoint): string {
  const words = path.replaceAll("{", "by/").match(/\w+/g) ?? [];
  return method.toLowerCase() + words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
}

function operationOf(t: Translate, group: Text, endpoint: Endpoint): ZodOpenApiOperationObject {
  const { method, access, scope, params, query, accepts, produces, status = 200 } = endpoint;
  const writes = method !== "GET";
  const jsonBody = endpoint.body ?? accepts?.json;
  const failures = Object.entries(failureMeanings)
    .filter(([code]) => writes || !["409", "413"].includes(code))
    .map(([code, meaning]) => [code, { description: t(meaning), content: json(errorsJson) }]);
  const key = z.object({ [IDEMPOTENCY_HEADER]: z.string().max(200).optional().describe(t(m.key)) });
  return {
    operationId: operationIdOf(endpoint),
    tags: [t(group)],
    summary: t(endpoint.summary),
    description: endpoint.description && t(endpoint.description),
    security: [{ token: scope ? [scope] : [] }, ...(access === "anyone" ? [{}] : [])],
    "x-roles": access === "anyone" ? [] : access,
    requestParams: { ...(params && { path: params }), ...(query && { query }), ...(writes && { header: key }) },
    requestBody: (jsonBody ?? accepts) && {
      required: true,
      content: { ...(jsonBody && json(jsonBody)), ...files(accepts?.files) },
    },
    responses: {
      [status]: { description: t(m.done), content: produces ? files(produces) : json(endpoint.reply) },
      ...Object.fromEntries(failures),
    },
  };
}

/** These have routes of their own, since they must answer with no token look-up and no database. */
function servicePaths(t: Translate): ZodOpenApiPathsObject {
  const common = { tags: [t(m.service)], security: [] };
  const done = t(m.done);
  return {
    "/health": {
      get: {
        ...common,
        operationId: "getHealth",
        summary: t(m.health),
        requestParams: { query: z.object({ strict: z.string().optional() }) },
        responses: {
          200: { description: done, content: json(healthJson) },
          503: { description: t(m.unhealthy), content: json(healthJson) },
        },
      },
    },
    "/ping": {
      get: { ...common, operationId: "getPing", summary: t(m.ping), responses: { 204: { description: done } } },
    },
    "/metrics": {
      get: {
        ...common,
        operationId: "getMetrics",
        summary: t(m.metrics),
        security: [{ metricsToken: [] }],
        responses: {
          200: { description: done, content: { "text/plain": { schema: { type: "string" } } } },
          401: { description: t(failureMeanings[401]) },
        },
      },
    },
    "/openapi.json": {
      get: {
        ...common,
        operationId: "getOpenApi",
        summary: t(m.document),
        responses: { 200: { description: done, content: json(z.looseObject({ openapi: z.string() })) } },
      },
    },
  };
}

const FORMATS = new Map<unknown, string>([
  [jsonInstant, "date-time"],
  [jsonPeriodStart, "date-time"],
  [marketDay, "date"],
]);

export type OpenApiDocument = ReturnType<typeof createDocument>;

function build(t: Translate): OpenApiDocument {
  const paths: ZodOpenApiPathsObject = {};
  for (const { title, endpoints } of ENDPOINT_GROUPS) {
    for (const endpoint of endpoints) {
      const operation = operationOf(t, title, endpoint);
      paths[endpoint.path] = { ...paths[endpoint.path], [endpoint.method.toLowerCase()]: operation };
    }
  }
  const bearer = { type: "http", scheme: "bearer" } as const;
  return createDocument(
    {
      openapi: "3.1.0",
      info: { title: t(m.title), version: "1", description: t(m.about) },
      servers: [{ url: API_ROOT }],
      tags: [...ENDPOINT_GROUPS.map(({ title }) => title), m.service].map((title) => ({ name: t(title) })),
      components: { securitySchemes: { token: bearer, metricsToken: bearer } },
      paths: { ...paths, ...servicePaths(t) },
    },
    {
      override({ zodSchema, jsonSchema }) {
        if (FORMATS.has(zodSchema)) jsonSchema.format = FORMATS.get(zodSchema);
        // A format says the same as zod's long pattern for it, and a safe integer's bounds say nothing.
        if (jsonSchema.format) delete jsonSchema.pattern;
        if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
        if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
      },
    },
  );
}

const built: Partial<Record<Locale, OpenApiDocument>> = {};

/** Generated from the schemas that read the requests and type the replies. */
export function openApiDocument(locale: Locale): OpenApiDocument {
  return (built[locale] ??= build(translator(locale)));
}
