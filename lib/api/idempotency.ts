import { createHash } from "node:crypto";
import { and, eq, lt, sql } from "drizzle-orm";
import { type Executor, db } from "@/db/client";
import { apiReplies } from "@/db/schema/accounts";
import { userIdOf } from "@/lib/accounts/actors";
import { defineMessages } from "@/lib/i18n/text";
import { PORTAL_RULES, refuse } from "@/lib/market/fault";
import { DAY_MS, HOUR_MS } from "@/lib/market/periods";
import type { Actor } from "@/lib/verbs/actor";
import { type Work, transact } from "@/lib/verbs/verb";
import { Reply } from "./endpoint";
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

/** A write that carries an `Idempotency-Key`. */
export interface KeyedWrite {
  userId: number;
  key: string;
  requestHash: string;
}

export function keyedWriteOf(actor: Actor, request: Request, url: URL, sent: Buffer): KeyedWrite | null {
  const key = request.headers.get(IDEMPOTENCY_HEADER);
  if (key === null) return null;
  if (!/^[ -~]{1,200}$/.test(key)) refuse(PORTAL_RULES.input, m.shape, undefined, [IDEMPOTENCY_HEADER]);
  const hash = createHash("sha256").update(`${key}\n${request.method} ${url.pathname}${url.search}\n`).update(sent);
  return { userId: userIdOf(actor), key, requestHash: hash.digest("base64url") };
}

async function replayOr(executor: Executor, keyed: KeyedWrite, write: () => Promise<Reply>): Promise<Reply> {
  const [earlier] = await executor
    .select()
    .from(apiReplies)
    .where(and(eq(apiReplies.userId, keyed.userId), eq(apiReplies.key, keyed.key)));
  if (earlier) {
    if (earlier.requestHash !== keyed.requestHash)
      refuse(API_RULES.idempotency, m.reused, undefined, [IDEMPOTENCY_HEADER]);
    return new Reply(earlier.status, earlier.body, { "idempotent-replayed": "true" });
  }
  const reply = await write();
  await executor
    .insert(apiReplies)
    .values({ ...keyed, status: reply.status, body: reply.body, createdAt: Date.now() })
    .onConflictDoNothing();
  return reply;
}

/** Does a write once for each key. The reply commits with the write, so a crash leaves both or neither. */
export async function once(actor: Actor, keyed: KeyedWrite, write: (work: Work) => Promise<Reply>): Promise<Reply> {
  await forgetOldReplies();
  return transact(actor, async (work) => {
    // A retry that overtakes the first attempt waits here for it.
    await work.tx.execute(sql`select pg_advisory_xact_lock(hashtextextended(${keyed.key}, ${keyed.userId}))`);
    return replayOr(work.tx, keyed, () => write(work));
  });
}

/** For a write that is harmless to repeat. It holds no connection meanwhile, since the write needs its own. */
export async function atLeastOnce(keyed: KeyedWrite, write: () => Promise<Reply>): Promise<Reply> {
  await forgetOldReplies();
  return replayOr(db(), keyed, write);
}
