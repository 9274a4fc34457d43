import type { Translate } from "@/lib/i18n/text";
import { unwrap } from "@/lib/market/fault";
import { parseInput } from "@/lib/market/input";
import type { Actor } from "@/lib/verbs/actor";
import { type Perform, Reply } from "./endpoint";
import { atLeastOnce, keyedWriteOf, once } from "./idempotency";
import { bodyLimitOf, jsonIn, readBody } from "./read-body";
import type { Match } from "./router";

interface Admitted {
  request: Request;
  url: URL;
  actor: Actor;
  t: Translate;
}

/** A bare `?flag` is true. An empty `?name=` counts as absent, and the `+` of an instant's offset as sent even if nobody escaped it. */
function queryOf(url: URL): Record<string, string> {
  const flagged = new URLSearchParams(url.search.replace(/([?&][^?=&]+)(?=&|$)/g, "$1=true"));
  const given = [...flagged].filter(([, value]) => value !== "");
  return Object.fromEntries(
    given.map(([name, value]) => [name, value.replace(/^(\d{4}-.{5}[T ]\d\d:[\d:.]+) (\d\d(?::?\d\d)?)$/i, "$1+$2")]),
  );
}

/** Reads and checks the request of a caller who has been admitted, and runs the endpoint's handler. */
export async function callEndpoint({ endpoint, params }: Match, { request, url, actor, t }: Admitted): Promise<Reply> {
  const sent = await readBody(request, bodyLimitOf(endpoint));
  const input = {
    params: endpoint.params ? parseInput(endpoint.params, params) : {},
    query: endpoint.query ? parseInput(endpoint.query, queryOf(url)) : {},
    body: endpoint.body && parseInput(endpoint.body, sent.length > 0 ? jsonIn(sent) : {}),
  };
  const keyed = endpoint.method === "GET" ? null : keyedWriteOf(actor, request, url, sent);
  async function handle(perform: Perform): Promise<Reply> {
    const result = await endpoint.handle({ ...input, actor, t, sent, perform, requestKey: keyed?.requestHash ?? null });
    return result instanceof Reply ? result : new Reply(endpoint.status ?? 200, result);
  }

  const alone: Perform = async (verb, given) => unwrap(await verb(actor, given));
  if (!keyed) return handle(alone);
  if (endpoint.repeatable) return atLeastOnce(keyed, () => handle(alone));
  return once(actor, keyed, (work) => handle((verb, given) => verb.within(work, given)));
}
