import { isDeepStrictEqual } from "node:util";
import { eq, ne } from "drizzle-orm";
import { db } from "@/db/client";
import { only } from "@/db/helpers";
import { results } from "@/db/schema/results";
import { clear } from "@/lib/market/clear";
import type { Instant } from "@/lib/market/periods";
import type { Result } from "./current-results";
import { storedBook } from "./read-result";

async function replays(result: Result): Promise<boolean> {
  const { book, units } = await storedBook(db(), result);
  const { assignedTenths, uncoveredTenths, marginalPriceCents } = result;
  const stored = { assignedTenths, uncoveredTenths, marginalPriceCents, units: units.map((unit) => unit.blocks) };
  return isDeepStrictEqual(clear(book), stored);
}

/** Clears every stored book again, and lists those that give anything but their stored result. */
export async function replayResults(): Promise<{
  replayed: number;
  differing: { periodStart: Instant; version: number }[];
}> {
  const listed = await db().select({ id: results.id }).from(results).where(ne(results.status, "missed"));
  const differing = [];
  for (const { id } of listed) {
    const result = only(await db().select().from(results).where(eq(results.id, id)));
    if (!(await replays(result))) differing.push({ periodStart: result.periodStart, version: result.version });
  }
  return { replayed: listed.length, differing };
}
