import { eq } from "drizzle-orm";
import { z } from "zod";
import { users } from "@/db/schema/accounts";
import { LOCALES } from "@/lib/i18n/text";
import { SIGNED_IN } from "@/lib/verbs/actor";
import { defineVerb } from "@/lib/verbs/verb";

/** The language of the person's e-mail and API messages. */
export const setLocale = defineVerb({
  access: SIGNED_IN,
  input: z.object({ locale: z.enum(LOCALES) }),
  async run({ tx, actor }, { locale }): Promise<void> {
    if (actor.userId !== null) await tx.update(users).set({ locale }).where(eq(users.id, actor.userId));
  },
});
