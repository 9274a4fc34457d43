import { randomBytes } from "node:crypto";
import { eq } from "drizzle-orm";
import { db } from "@/db/client";
import { only } from "@/db/helpers";
import { generatedSecrets } from "@/db/schema/runtime";

const NAME = "sessions";

/** What signs sessions when DESVIOS_SECRET is not set: made by the first web server, and read by the others. */
export async function portalSecret(): Promise<string> {
  const value = randomBytes(32).toString("base64url");
  await db().insert(generatedSecrets).values({ name: NAME, value }).onConflictDoNothing();
  return only(await db().select().from(generatedSecrets).where(eq(generatedSecrets.name, NAME))).value;
}
