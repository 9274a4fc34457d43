import { type TokenHolder, tokenHolder } from "@/lib/accounts/token-holder";
import { DEFAULT_LOCALE, type Locale, type Translate, defineMessages, isLocale, translator } from "@/lib/i18n/text";
import { PORTAL_RULES, attempt, fault, refuse } from "@/lib/market/fault";
import { log } from "@/lib/runtime/log";
import { VISITOR, authorise } from "@/lib/verbs/actor";
import { callEndpoint } from "./call-endpoint";
import type { Endpoint, Reply } from "./endpoint";
import { API_RULES, errorReply } from "./errors";
import { allowanceHeaders, spendRequests } from "./rate-limit";
import { endpointsAt } from "./router";

const m = defineMessages({
  noRoute: [
    "La API no tiene esa ruta. Consulte /api/v1/openapi.json.",
    "The API has no such route. See /api/v1/openapi.json.",
  ],
  wrongMethod: ["Esta ruta solo admite {methods}.", "This route only takes {methods}."],
  noToken: [
    "Hace falta un token: envíe la cabecera «Authorization: Bearer TOKEN».",
    "A token is needed: send the header “Authorization: Bearer TOKEN”.",
  ],
  badToken: ["El token no existe, ha caducado o se ha revocado.", "The token is unknown, expired or revoked."],
  noScope: ["El token no tiene el permiso «{scope}».", "The token lacks the scope “{scope}”."],
  tooFast: ["Demasiadas peticiones. Espere {seconds} s.", "Too many requests. Wait {seconds} s."],
  internal: [
    "El portal no pudo atender la petición. Repítala; si escribe datos, con la misma Idempotency-Key.",
    "The portal could not serve the request. Send it again; if it writes, with the same Idempotency-Key.",
  ],
});

function askedLocale(request: Request): Locale | undefined {
  const tags = (request.headers.get("accept-language") ?? "").toLowerCase().split(",");
  return tags.map((tag) => tag.trim().split(/[-;]/)[0]).find(isLocale);
}

/** A token that fails is refused even on an open route: its sender would take the anonymous reply for its own. */
function admit(endpoint: Endpoint, token: string, holder: TokenHolder | null): void {
  if (!holder) {
    if (token !== "") refuse(PORTAL_RULES.signIn, m.badToken);
    if (endpoint.access !== "anyone") refuse(PORTAL_RULES.signIn, m.noToken);
    return;
  }
  authorise(holder.actor, endpoint.access);
  if (endpoint.scope !== null && !holder.scopes.includes(endpoint.scope))
    refuse(API_RULES.scope, m.noScope, { scope: endpoint.scope });
}

async function route(request: Request, token: string, holder: TokenHolder | null, t: Translate): Promise<Reply> {
  const url = new URL(request.url);
  const matches = endpointsAt(url.pathname);
  if (matches.length === 0) refuse(PORTAL_RULES.notFound, m.noRoute);
  const method = request.method === "HEAD" ? "GET" : request.method;
  const match = matches.find(({ endpoint }) => endpoint.method === method);
  if (!match) {
    const methods = matches.map(({ endpoint }) => endpoint.method).join(", ");
    return errorReply(t, [fault(API_RULES.method, m.wrongMethod, { methods })], 405, { allow: methods });
  }
  admit(match.endpoint, token, holder);
  return callEndpoint(match, { request, url, actor: holder?.actor ?? VISITOR, t });
}

function respond({ status, body, headers }: Reply, more: Record<string, string> = {}): Response {
  const init = { status, headers: { "cache-control": "no-store", ...more, ...headers } };
  return body instanceof Uint8Array ? new Response(new Uint8Array(body), init) : Response.json(body, init);
}

/** Answers any request under /api/v1. Only a token counts here, never a session's cookie. */
export async function serveApi(request: Request): Promise<Response> {
  const asked = askedLocale(request);
  try {
    const token = (request.headers.get("authorization") ?? "").replace(/^bearer(\s+|$)/i, "");
    const holder = token === "" ? null : await tokenHolder(token);
    const t = translator(asked ?? holder?.locale ?? DEFAULT_LOCALE);
    const allowance = await spendRequests(
      holder ? `token ${holder.tokenId}` : `address ${request.headers.get("x-forwarded-for")}`,
    );
    const headers = allowanceHeaders(allowance);
    if (!allowance.allowed) {
      const tooFast = fault(API_RULES.rateLimit, m.tooFast, { seconds: allowance.resetSeconds });
      return respond(errorReply(t, [tooFast], 429), headers);
    }
    const outcome = await attempt(() => route(request, token, holder, t));
    return respond(outcome.ok ? outcome.value : errorReply(t, outcome.faults), headers);
  } catch (error) {
    log.error({ err: error }, "API request failed");
    return respond(errorReply(translator(asked ?? DEFAULT_LOCALE), [fault(API_RULES.internal, m.internal)], 500));
  }
}
