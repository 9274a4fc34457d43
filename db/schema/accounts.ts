import { sql } from "drizzle-orm";
import { check, index, pgTable, text } from "drizzle-orm/pg-core";
import type { Locale } from "@/lib/i18n/text";
import { identity, instant } from "../columns";
import { participants } from "./register";

export const ROLES = ["operator", "owner", "trader"] as const;
export type Role = (typeof ROLES)[number];

export const users = pgTable(
  "users",
  {
    id: identity(),
    email: text().notNull().unique(),
    name: text().notNull(),
    passwordHash: text(),
    roles: text().array().$type<Role[]>().notNull(),
    participantCode: text().references(() => participants.code),
    locale: text().$type<Locale>().notNull().default("es"),
    createdAt: instant().notNull(),
    removedAt: instant(),
  },
  (table) => [
    index().on(table.participantCode),
    check("email_in_lower_case", sql`${table.email} = lower(${table.email})`),
    check(
      "company_roles_need_a_company",
      sql`${table.participantCode} is not null or ${table.roles} <@ array['operator']`,
    ),
  ],
);
