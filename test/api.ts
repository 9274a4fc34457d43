import { expect } from "vitest";
import { z } from "zod";
import { scopesFor } from "@/lib/accounts/scopes";
import { createToken } from "@/lib/accounts/tokens";
import { API_ROOT } from "@/lib/api/endpoint";
import { openApiDocument } from "@/lib/api/openapi";
import { endpointsAt } from "@/lib/api/router";
import { serveApi } from "@/lib/api/serve";
import { unwrap } from "@/lib/market/fault";

/** The person with a token of theirs, which has every scope that their roles allow unless some are named. */
export async function withToken(person, scopes = scopesFor(person)) {
  const { id, token } = unwrap(await createToken(person, { name: "test", scopes, days: 1 }));
  return { ...person, token, tokenId: id };
}

/** `GET /offers` and the like, for each operation that has succeeded in this test file. */
export const succeeded = new Set<string>();

const published = JSON.parse(JSON.stringify(openApiDocument("en")).replaceAll("#/components/schemas/", "#/$defs/"));

export function expectDocumented(method, path, status, mediaType, body) {
  const content = published.paths[path][method.toLowerCase()].responses[status]?.content?.[mediaType];
  expect(content, `${status} ${mediaType} from ${method} ${path} is in the OpenAPI document`).toBeDefined();
  if (mediaType !== "application/json") return;
  const schema = z.fromJSONSchema({ ...content.schema, $defs: published.components.schemas });
  expect(schema.safeParse(body).error?.issues, `the reply to ${method} ${path}`).toBeUndefined();
}

/** Calls the API with no server between, in English. Every reply is held against the OpenAPI document. */
export async function api(request, caller?, body?, headers = {}) {
  const [method, address] = request.split(" ");
  const url = new URL(`http://portal.example${API_ROOT}${address}`);
  const asIs = body === undefined || typeof body === "string" || body instanceof Uint8Array;
  const response = await serveApi(
    new Request(url, {
      method,
      headers: { "accept-language": "en", ...(caller && { authorization: `Bearer ${caller.token}` }), ...headers },
      body: asIs ? body : JSON.stringify(body),
    }),
  );
  const { status } = response;
  const mediaType = response.headers.get("content-type")?.split(";")[0];
  const reply = await (mediaType === "application/json" ? response.json() : response.text());
  const path = endpointsAt(url.pathname).find(({ endpoint }) => endpoint.method === method)?.endpoint.path;
  if (path) expectDocumented(method, path, status, mediaType, reply);
  if (response.ok) succeeded.add(`${method} ${path}`);
  return { status, body: reply, headers: response.headers };
}

/** `403 OFFER-2 offers[0].unit` */
export function verdictOf({ status, body }) {
  return [status, ...(body.errors ?? []).flatMap(({ rule, path }) => [rule, path])].filter(Boolean).join(" ");
}
