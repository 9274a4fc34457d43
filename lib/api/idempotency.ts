import { createHash } from "node:crypto";
import { and, eq, lt, sql } from "drizzle-orm";
import { db } from "@/db/client";
import { apiReplies } from "@/db/schema/accounts";
import { userIdOf } from "@/lib/accounts/actors";
import { defineMessages } from "@/lib/i18n/text";
import { PORTAL_RULES, refuse } from "@/lib/market/fault";
import { DAY_MS, HOUR_MS } from "@/lib/market/periods";
import type { Actor } from "@/lib/verbs/actor";
import { type Work, transact } from "@/lib/verbs/verb";
import { Reply, type Sent } from "./endpoint";
import { API_RULES } from "./errors";

const m = defineMessages({
  shape: [
    "La clave debe tener de 1 a 200 caracteres ASCII imprimibles.",
    "The key must be 1 to 200 printable ASCII characters.",
  ],
  reused: [
    "Esa clave ya se usó con otra petición. Use una clave nueva para cada petición distinta.",
    "That key was used for another request. Use a new key for each different request.",
  ],
});

export const IDEMPOTENCY_HEADER = "Idempotency-Key";
const KEPT_MS = 7 * DAY_MS;

let sweptAt = 0;

async function forgetOldReplies(): Promise<void> {
  if (Date.now() - sweptAt < HOUR_MS) return;
  sweptAt = Date.now();
  await db()
    .delete(apiReplies)
    .where(lt(apiReplies.createdAt, sweptAt - KEPT_MS));
}

export function requestHashOf(method: string, url: URL, sent: Sent): string {
  return createHash("sha256").update(`${method} ${url.pathname}${url.search}\n`).update(sent.bytes).digest("base64url");
}

/** Does a write once for each key. The reply commits with the write, so a crash leaves both or neither. */
export async function once(
  actor: Actor,
  { key, requestHash }: { key: string; requestHash: string },
  write: (work: Work) => Promise<Reply>,
): Promise<Reply> {
  if (!/^[ -~]{1,200}$/.test(key)) refuse(PORTAL_RULES.input, m.shape, undefined, [IDEMPOTENCY_HEADER]);
  const userId = userIdOf(actor);
  await forgetOldReplies();
  return transact(actor, async (work) => {
    // A retry that overtakes the first attempt waits here for it.
    await work.tx.execute(sql`select pg_advisory_xact_lock(hashtextextended(${key}, ${userId}))`);
    const [earlier] = await work.tx
      .select()
      .from(apiReplies)
      .where(and(eq(apiReplies.userId, userId), eq(apiReplies.key, key)));
    if (earlier) {
      if (earlier.requestHash !== requestHash) refuse(API_RULES.idempotency, m.reused, undefined, [IDEMPOTENCY_HEADER]);
      return new Reply(earlier.status, earlier.body, { "idempotent-replayed": "true" });
    }
    const reply = await write(work);
    const { status, body } = reply;
    await work.tx.insert(apiReplies).values({ userId, key, requestHash, status, body, createdAt: Date.now() });
    return reply;
  });
}
