import { sql } from "drizzle-orm";
import { boolean, index, jsonb, pgTable, primaryKey, text } from "drizzle-orm/pg-core";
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

/** How much of a topic reaches a person. In the portal, what is urgent always does. */
export const LEVELS = ["all", "urgent", "none"] as const;
export type Level = (typeof LEVELS)[number];

/** With no row, a person gets all of a topic, both ways. */
export const notificationPreferences = pgTable(
  "notification_preferences",
  {
    userId: wide()
      .notNull()
      .references(() => users.id),
    topic: text().$type<Topic>().notNull(),
    portal: text().$type<Exclude<Level, "none">>().notNull(),
    email: text().$type<Level>().notNull(),
  },
  (table) => [primaryKey({ columns: [table.userId, table.topic] })],
);
