import { pgTable, text } from "drizzle-orm/pg-core";

/** Secrets that the portal made for itself. They are here so that every web server, and a restore, has the same. */
export const generatedSecrets = pgTable("generated_secrets", {
  name: text().primaryKey(),
  value: text().notNull(),
});
