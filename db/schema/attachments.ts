import { index, integer, pgTable, text, uuid } from "drizzle-orm/pg-core";
import type { MediaType } from "@/lib/attachments/attachment";
import { bytes, instant, wide } from "../columns";
import { users } from "./accounts";
import { participants } from "./register";

export const attachments = pgTable(
  "attachments",
  {
    id: uuid().primaryKey().defaultRandom(),
    /** Who may download it, besides the operator. `null` for an operator's upload that is not yet attached. */
    participantCode: text().references(() => participants.code),
    uploadedBy: wide().references(() => users.id),
    uploadedAt: instant().notNull(),
    name: text().notNull(),
    mediaType: text().$type<MediaType>().notNull(),
    size: integer().notNull(),
    sha256: text().notNull(),
    content: bytes().notNull(),
  },
  (table) => [index().on(table.uploadedBy, table.uploadedAt)],
);
