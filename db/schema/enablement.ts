import { index, integer, pgTable, text } from "drizzle-orm/pg-core";
import { identity, instant } from "../columns";
import { units } from "./register";

/** What the operator has granted, apart from any review that is under way (ENABLE-4). */
export const enablements = pgTable(
  "enablements",
  {
    id: identity(),
    unitCode: text()
      .notNull()
      .references(() => units.code),
    capacityUpTenths: integer().notNull(),
    capacityDownTenths: integer().notNull(),
    effectiveAt: instant().notNull(),
    revokedAt: instant(),
    /** `loaded` was granted before the portal existed. */
    origin: text().$type<"application" | "loaded">().notNull(),
    grantedAt: instant().notNull(),
  },
  (table) => [index().on(table.unitCode, table.effectiveAt)],
);
