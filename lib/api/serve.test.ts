import { eq } from "drizzle-orm";
import { beforeAll, describe, expect, test } from "vitest";
import { db } from "@/db/client";
import { apiTokens } from "@/db/schema/accounts";
import { receipts } from "@/db/schema/offers";
import { unavailabilities } from "@/db/schema/operations";
import { removePerson, setRoles } from "@/lib/accounts/manage-people";
import { setLocale } from "@/lib/accounts/set-locale";
import { createToken, revokeToken } from "@/lib/accounts/tokens";
import { setClock } from "@/lib/demo/set-clock";
import { unwrap } from "@/lib/market/fault";
import { api, verdictOf, withToken } from "@/test/api";
import { switchDatabase, useDatabase } from "@/test/database";
import { addCompany, addUnit, addUser, at, offerOf, startMarket } from "@/test/market";
import { REQUESTS_PER_MINUTE, spendRequests } from "./rate-limit";

useDatabase();

const NOW = "2026-03-02T09:10:00+01:00";
const H12 = at("2026-03-02T11:00:00+01:00");
const submission = (energy = 10) => ({ offers: [offerOf("NORTE1", H12, { up: [[energy, 50]] })] });
let operator, trader, owner;

beforeAll(async () => {
  operator = await withToken(await startMarket(NOW));
  const company = await addCompany("ALFA");
  [trader, owner] = [await withToken(company.trader), await withToken(company.owner)];
  await addUnit("NORTE1", "ALFA");
});

describe("tokens", () => {
  test("a missing or unknown token is 401, and an open route needs none", async () => {
    const missing = await api("GET /me");
    expect(verdictOf(missing)).toBe("401 SIGN-IN");
    expect(missing.headers.get("www-authenticate")).toBe("Bearer");
    expect((await api("GET /me", { token: `${trader.token}x` })).status).toBe(401);
    expect((await api("GET /time")).status).toBe(200);
    expect((await api("GET /time", { token: "stale" })).status).toBe(401);
  });

  test("only a hash is stored", async () => {
    expect(JSON.stringify(await db().select().from(apiTokens))).not.toContain(trader.token.slice(4, -4));
  });

  test("a scope narrows a role and cannot widen one", async () => {
    const reader = await withToken(trader, ["read"]);
    expect((await api("GET /offers", reader)).status).toBe(200);
    expect(verdictOf(await api("PUT /offers", reader, submission()))).toBe("403 SCOPE");
    expect(verdictOf(await api("PUT /offers", owner, submission()))).toBe("403 ACCESS");
    expect((await createToken(trader, { name: "x", scopes: ["operate"], days: 1 })).ok).toBe(false);
  });

  test("a token expires by real time, whatever the market clock shows", async () => {
    const holder = await withToken(trader);
    await setClock(Date.now() + 1e10);
    expect((await api("GET /me", holder)).status).toBe(200);
    await setClock(at(NOW));
    await db()
      .update(apiTokens)
      .set({ expiresAt: Date.now() - 1000 })
      .where(eq(apiTokens.id, holder.tokenId));
    expect((await api("GET /me", holder)).status).toBe(401);
  });

  test("revoking, losing a role and removal each count from the next request", async () => {
    const person = await addUser("second@alfa.example.test", ["trader"], "ALFA");
    const [first, second] = [await withToken(person), await withToken(person)];
    unwrap(await revokeToken(person, { id: first.tokenId }));
    expect((await api("GET /me", first)).status).toBe(401);
    expect((await api("PUT /offers", second, submission())).status).toBe(200);
    unwrap(await setRoles(owner, { userId: person.userId, roles: ["owner"] }));
    expect((await api("PUT /offers", second, submission())).status).toBe(403);
    unwrap(await removePerson(owner, { userId: person.userId }));
    expect((await api("GET /me", second)).status).toBe(401);
  });
});

describe("Idempotency-Key", () => {
  const keyed = (key) => ({ "idempotency-key": key });

  test("OFFER-8: twenty retries at once make one receipt", async () => {
    const before = await db().$count(receipts);
    const replies = await Promise.all(
      Array.from({ length: 20 }, () => api("PUT /offers", trader, submission(), keyed("a"))),
    );
    expect(new Set(replies.map(({ body }) => body.receipt.id)).size).toBe(1);
    expect(replies.filter(({ headers }) => headers.has("idempotent-replayed"))).toHaveLength(19);
    expect(await db().$count(receipts)).toBe(before + 1);
  });

  test("a key belongs to one request and one person", async () => {
    await api("PUT /offers", trader, submission(), keyed("b"));
    expect(verdictOf(await api("PUT /offers", trader, submission(11), keyed("b")))).toBe(
      "409 IDEMPOTENCY Idempotency-Key",
    );
    const need = { periodStart: "2026-03-02T10:00:00Z", direction: "up", energyMWh: 5, reason: "test" };
    expect((await api("PUT /requirements", operator, need, keyed("b"))).status).toBe(200);
  });

  test("a write that was refused leaves its key free, and one that was done is not done again", async () => {
    const outage = { installation: "NORTE1-1", startsAt: NOW, endsAt: "2026-03-03T00:00Z", reason: "test" };
    const report = (availableMW) => api("POST /unavailabilities", trader, { ...outage, availableMW }, keyed("c"));
    expect(verdictOf(await report(500))).toBe("422 NEED-3 availableMW");
    const [first, again] = [await report(50), await report(50)];
    expect([again.status, again.body]).toEqual([201, first.body]);
    expect(await db().$count(unavailabilities)).toBe(1);
  });

  test("a file sent many times at once is one submission", async () => {
    const file = "unit;date;period;direction;block;energy;price\nNORTE1;02/03/2026;14;up;1;5;60\n";
    const replies = await Promise.all(
      Array.from({ length: 12 }, () => api("POST /imports/offers", trader, file, keyed("d"))),
    );
    expect(replies.map(verdictOf)).toEqual(Array(12).fill("200"));
    expect(new Set(replies.map(({ body }) => body.receipt.id)).size).toBe(1);
  });
});

describe("every route", () => {
  test("an unknown address and a wrong method have the one error shape", async () => {
    expect(verdictOf(await api("GET /nothing"))).toBe("404 NOT-FOUND");
    const wrong = await api("DELETE /offers", trader);
    expect([verdictOf(wrong), wrong.headers.get("allow")]).toEqual(["405 METHOD", "PUT, GET"]);
  });

  test.each(["{", "", "null", "[]", '{"offers": 3}', "\u0000", '{"offers": [{"unit": "\\u0000"}]}'])(
    "OFFER-8: the body %j is refused with a receipt",
    async (body) => {
      const reply = await api("PUT /offers", trader, body);
      expect(reply).toMatchObject({ status: 422, body: { receipt: { accepted: false } } });
    },
  );

  test.each([
    "/claims/99999999999999999999",
    "/claims/x",
    "/units/%00/room",
    "/offers?date=2026-02-30",
    "/receipts?page=0",
  ])("%s is refused as bad input", async (address) => expect((await api(`GET ${address}`, trader)).status).toBe(422));

  test("a body over the limit is 413", async () => {
    expect(verdictOf(await api("PUT /requirements", operator, " ".repeat(2 ** 20 + 1)))).toBe("413 TOO-LARGE");
  });

  test("past its allowance a token waits, and another does not", async () => {
    const hasty = await withToken(trader);
    await spendRequests(`token ${hasty.tokenId}`, REQUESTS_PER_MINUTE - 1);
    expect((await api("GET /me", hasty)).headers.get("ratelimit-remaining")).toBe("0");
    const refused = await api("GET /me", hasty);
    expect(verdictOf(refused)).toBe("429 RATE-LIMIT");
    expect(Number(refused.headers.get("retry-after"))).toBeGreaterThan(0);
    expect((await api("GET /me", trader)).status).toBe(200);
  });

  test("messages follow Accept-Language, and else the account", async () => {
    const said = async (language) =>
      (await api("PUT /offers", owner, {}, { "accept-language": language })).body.errors[0].message;
    expect(await said("*")).toBe("Su perfil no permite esta operación.");
    expect(await said("fr, en-GB;q=0.8")).toBe("Your role does not allow this.");
    unwrap(await setLocale(owner, { locale: "en" }));
    expect(await said("*")).toBe("Your role does not allow this.");
  });

  test("a failure inside tells nothing of itself", async () => {
    const url = process.env.DATABASE_URL ?? "";
    await switchDatabase(new URL("/absent", url).href);
    const reply = await api("GET /me", trader).finally(() => switchDatabase(url));
    expect(verdictOf(reply)).toBe("500 INTERNAL");
    expect(JSON.stringify(reply.body)).not.toContain("absent");
  });
});
