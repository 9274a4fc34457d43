import { and, eq, isNull, sql } from "drizzle-orm";
import { type Database, db } from "@/db/client";
import { type Scope, apiTokens, users } from "@/db/schema/accounts";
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

interface Lookup {
  execute(values: { hash: string }): Promise<TokenHolder[]>;
}

// Every API request runs this, so its SQL is built once.
const lookups = new WeakMap<Database, Lookup>();

function lookupIn(database: Database): Lookup {
  const { id: tokenId, scopes, lastUsedAt } = apiTokens;
  const lookup =
    lookups.get(database) ??
    database
      .select({ tokenId, scopes, lastUsedAt, actor: actorColumns, locale: users.locale })
      .from(apiTokens)
      .innerJoin(users, eq(users.id, apiTokens.userId))
      .where(and(eq(apiTokens.secretHash, sql.placeholder("hash")), isLiveToken, isNull(users.removedAt)))
      .prepare("token_holder");
  lookups.set(database, lookup);
  return lookup;
}

/** Read on every request, so that revoking a token, or removing its holder or a role, takes effect at once. */
export async function tokenHolder(token: string): Promise<TokenHolder | null> {
  const [holder] = await lookupIn(db()).execute({ hash: hashSecret(token) });
  if (!holder) return null;
  if (Date.now() - (holder.lastUsedAt ?? 0) > MINUTE_MS)
    await db().update(apiTokens).set({ lastUsedAt: Date.now() }).where(eq(apiTokens.id, holder.tokenId));
  return holder;
}
