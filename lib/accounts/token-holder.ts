import DataLoader from "dataloader";
import { and, eq, isNull } from "drizzle-orm";
import { db } from "@/db/client";
import { inGiven, prepared } from "@/db/prepared";
import { type Scope, apiTokens, users } from "@/db/schema/accounts";
import { keyBy } from "@/lib/collections";
import type { Locale } from "@/lib/i18n/text";
import { type Instant, MINUTE_MS } from "@/lib/market/periods";
import type { Actor } from "@/lib/verbs/actor";
import { actorColumns } from "./actors";
import { hashSecret } from "./secrets";
import { isLiveToken } from "./tokens";

export interface TokenHolder {
  tokenId: number;
  actor: Actor;
  scopes: Scope[];
  locale: Locale;
  lastUsedAt: Instant | null;
}

const readHolders = prepared((query) => {
  const { id: tokenId, secretHash, scopes, lastUsedAt } = apiTokens;
  return query
    .select({ tokenId, secretHash, scopes, lastUsedAt, actor: actorColumns, locale: users.locale })
    .from(apiTokens)
    .innerJoin(users, eq(users.id, apiTokens.userId))
    .where(and(inGiven(secretHash, "hashes"), isLiveToken, isNull(users.removedAt)));
});

// Requests that arrive together share one query.
const holders = new DataLoader<string, TokenHolder | undefined>(
  async (hashes) => {
    const found = keyBy(await readHolders(db(), { hashes }), (holder) => holder.secretHash);
    return hashes.map((hash) => found.get(hash));
  },
  { cache: false, batchScheduleFn: (start) => setImmediate(start) },
);

/** Read on every request, so that revoking a token, or removing its holder or a role, takes effect at once. */
export async function tokenHolder(token: string): Promise<TokenHolder | null> {
  const holder = await holders.load(hashSecret(token));
  if (!holder) return null;
  if (Date.now() - (holder.lastUsedAt ?? 0) > MINUTE_MS)
    await db().update(apiTokens).set({ lastUsedAt: Date.now() }).where(eq(apiTokens.id, holder.tokenId));
  return holder;
}
