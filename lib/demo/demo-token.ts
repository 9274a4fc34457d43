import { createHmac } from "node:crypto";
import { db } from "@/db/client";
import { apiTokens } from "@/db/schema/accounts";
import { userIdOf } from "@/lib/accounts/actors";
import { scopesFor } from "@/lib/accounts/scopes";
import { LONGEST_TOKEN_DAYS, asToken, storedFormOf } from "@/lib/accounts/tokens";
import { DAY_MS } from "@/lib/market/periods";
import { portalSecret } from "@/lib/runtime/portal-secret";
import { demoActor } from "./people";

/** Derived from this database's secret, so that every start gives the same token though only its hash is stored. */
export async function demoToken(email: string): Promise<string> {
  const actor = await demoActor(email);
  const userId = userIdOf(actor);
  const token = asToken(
    createHmac("sha256", await portalSecret())
      .update(`demo token ${userId}`)
      .digest("base64url"),
  );
  const renewed = { scopes: scopesFor(actor), expiresAt: Date.now() + LONGEST_TOKEN_DAYS * DAY_MS, revokedAt: null };
  await db()
    .insert(apiTokens)
    .values({ userId, name: "demo.json", createdAt: Date.now(), ...storedFormOf(token), ...renewed })
    .onConflictDoUpdate({ target: apiTokens.secretHash, set: renewed });
  return token;
}
