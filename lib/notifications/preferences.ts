import { eq } from "drizzle-orm";
import { z } from "zod";
import { db } from "@/db/client";
import { fromNewRow, inSlices } from "@/db/helpers";
import { LEVELS, TOPICS, notificationPreferences as table } from "@/db/schema/notifications";
import { keyBy } from "@/lib/collections";
import { type Actor, SIGNED_IN } from "@/lib/verbs/actor";
import { defineVerb } from "@/lib/verbs/verb";
import { readerId } from "./inbox";

const preference = z.object({ topic: z.enum(TOPICS), portal: z.enum(LEVELS).exclude(["none"]), email: z.enum(LEVELS) });
export type Preference = z.output<typeof preference>;

/** One for each topic. */
export async function readPreferences(actor: Actor): Promise<Preference[]> {
  const { topic, portal, email, userId } = table;
  const chosen = keyBy(
    await db()
      .select({ topic, portal, email })
      .from(table)
      .where(eq(userId, readerId(actor))),
    (row) => row.topic,
  );
  return TOPICS.map((each) => chosen.get(each) ?? { topic: each, portal: "all", email: "all" });
}

export const savePreferences = defineVerb({
  access: SIGNED_IN,
  input: z.object({ preferences: z.array(preference).max(TOPICS.length) }),
  async run({ tx, actor }, { preferences }): Promise<void> {
    const userId = readerId(actor);
    const rows = [...keyBy(preferences, (each) => each.topic).values()].map((each) => ({ ...each, userId }));
    await inSlices(rows, (slice) =>
      tx
        .insert(table)
        .values(slice)
        .onConflictDoUpdate({ target: [table.userId, table.topic], set: fromNewRow("portal", "email") }),
    );
  },
});
