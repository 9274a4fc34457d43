import { sql } from "drizzle-orm";
import { boolean, index, jsonb, pgTable, text } from "drizzle-orm/pg-core";
import type { Text } from "@/lib/i18n/text";
import { identity, instant, wide } from "../columns";
import { users } from "./accounts";

export const TOPICS = ["results", "offers", "operations", "enablement", "claims", "settlement", "accounts"] as const;
export type Topic = (typeof TOPICS)[number];

export const notifications = pgTable(
  "notifications",
  {
    id: identity(),
    userId: wide()
      .notNull()
      .references(() => users.id),
    at: instant().notNull(),
    topic: text().$type<Topic>().notNull(),
    urgent: boolean().notNull(),
    text: jsonb().$type<Text>().notNull(),
    href: text().notNull(),
    readAt: instant(),
  },
  (table) => [
    index().on(table.userId, table.id),
    index("notifications_unread")
      .on(table.userId)
      .where(sql`${table.readAt} is null`),
  ],
);
