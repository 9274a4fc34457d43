import { and, desc, eq, gt, isNull, sql } from "drizzle-orm";
import { z } from "zod";
import { db } from "@/db/client";
import { only } from "@/db/helpers";
import { SCOPES, apiTokens } from "@/db/schema/accounts";
import { audit } from "@/lib/audit/record";
import { defineMessages, fill } from "@/lib/i18n/text";
import { PORTAL_RULES, refuse } from "@/lib/market/fault";
import { freeText, rowId } from "@/lib/market/input";
import { DAY_MS } from "@/lib/market/periods";
import { type Actor, SIGNED_IN, refuseAsMissing } from "@/lib/verbs/actor";
import { defineVerb } from "@/lib/verbs/verb";
import { userIdOf } from "./actors";
import { scopeNames, scopesFor } from "./scopes";
import { hashSecret, newSecret } from "./secrets";

const m = defineMessages({
  beyondRole: ["Su perfil no permite «{scope}».", "Your role does not allow “{scope}”."],
  tooMany: [
    "Ya tiene {limit} tokens en vigor. Revoque alguno antes de crear otro.",
    "You already have {limit} live tokens. Revoke one before making another.",
  ],
  created: ["Token de API «{name}» creado.", "API token “{name}” created."],
  revoked: ["Token de API «{name}» revocado.", "API token “{name}” revoked."],
});

export const LONGEST_TOKEN_DAYS = 365;
const MOST_LIVE_TOKENS = 20;

/** The prefix lets a secret scanner, or a person, recognise one. */
export const asToken = (secret: string): string => `dsv_${secret}`;

export function storedFormOf(token: string): { secretHash: string; ending: string } {
  return { secretHash: hashSecret(token), ending: token.slice(-4) };
}

export const isLiveToken = and(isNull(apiTokens.revokedAt), gt(apiTokens.expiresAt, sql`now()`));

/** The token itself is returned once and never stored. */
export const createToken = defineVerb({
  access: SIGNED_IN,
  input: z.object({
    name: freeText(80).min(1),
    scopes: z.array(z.enum(SCOPES)).min(1),
    days: z.number().int().min(1).max(LONGEST_TOKEN_DAYS),
  }),
  async run(work, { name, scopes: chosen, days }): Promise<{ id: number; token: string }> {
    const { tx, actor } = work;
    const userId = userIdOf(actor);
    const scopes = SCOPES.filter((scope) => chosen.includes(scope));
    const beyond = scopes.find((scope) => !scopesFor(actor).includes(scope));
    if (beyond) refuse(PORTAL_RULES.input, m.beyondRole, { scope: scopeNames[beyond] }, ["scopes"]);
    if ((await tx.$count(apiTokens, and(eq(apiTokens.userId, userId), isLiveToken))) >= MOST_LIVE_TOKENS)
      refuse(PORTAL_RULES.conflict, m.tooMany, { limit: MOST_LIVE_TOKENS });

    const token = asToken(newSecret());
    const createdAt = Date.now();
    const { id } = only(
      await tx
        .insert(apiTokens)
        .values({ userId, name, scopes, ...storedFormOf(token), createdAt, expiresAt: createdAt + days * DAY_MS })
        .returning({ id: apiTokens.id }),
    );
    await audit(work, {
      action: "token.create",
      subject: `user:${userId}`,
      participantCode: actor.participantCode,
      summary: fill(m.created, { name }),
      details: { scopes, days },
    });
    return { id, token };
  },
});

export const revokeToken = defineVerb({
  access: SIGNED_IN,
  input: z.object({ id: rowId }),
  async run(work, { id }): Promise<void> {
    const userId = userIdOf(work.actor);
    const [token] = await work.tx
      .update(apiTokens)
      .set({ revokedAt: Date.now() })
      .where(and(eq(apiTokens.id, id), eq(apiTokens.userId, userId), isNull(apiTokens.revokedAt)))
      .returning({ name: apiTokens.name });
    if (!token) refuseAsMissing();
    await audit(work, {
      action: "token.revoke",
      subject: `user:${userId}`,
      participantCode: work.actor.participantCode,
      summary: fill(m.revoked, token),
    });
  },
});

export type TokenState = "live" | "expired" | "revoked";
export type ListedToken = Omit<typeof apiTokens.$inferSelect, "secretHash"> & { state: TokenState };

/** The actor's own tokens, newest first. */
export async function listTokens(actor: Actor): Promise<ListedToken[]> {
  const rows = await db()
    .select()
    .from(apiTokens)
    .where(eq(apiTokens.userId, userIdOf(actor)))
    .orderBy(sql`${isLiveToken} desc`, desc(apiTokens.id))
    .limit(100);
  return rows.map(({ secretHash: _, ...token }) => ({
    ...token,
    state: token.revokedAt !== null ? "revoked" : token.expiresAt > Date.now() ? "live" : "expired",
  }));
}
