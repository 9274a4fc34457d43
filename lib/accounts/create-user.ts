import { hash } from "@node-rs/argon2";
import { eq } from "drizzle-orm";
import { z } from "zod";
import { ROLES, users } from "@/db/schema/accounts";
import { participants } from "@/db/schema/register";
import { audit } from "@/lib/audit/record";
import { LOCALES, defineMessages, fill } from "@/lib/i18n/text";
import { PORTAL_RULES, refuse } from "@/lib/market/fault";
import { code } from "@/lib/market/input";
import { type Actor, OPERATOR } from "@/lib/verbs/actor";
import { defineVerb } from "@/lib/verbs/verb";
import { emailAddress, newPassword, personName } from "./input";

const m = defineMessages({
  needsCompany: [
    "Titulares y traders pertenecen a un sujeto del mercado.",
    "Owners and traders belong to a participant.",
  ],
  noCompany: ["El sujeto {code} no figura en el registro.", "Participant {code} is not in the register."],
  taken: ["Ya existe una cuenta con ese correo.", "An account with that e-mail already exists."],
  created: ["Cuenta creada para {email}.", "Account created for {email}."],
});

export const createUser = defineVerb({
  access: OPERATOR,
  input: z.object({
    email: emailAddress,
    name: personName,
    password: newPassword,
    roles: z.array(z.enum(ROLES)).min(1),
    participantCode: code.nullish(),
    locale: z.enum(LOCALES).optional(),
  }),
  async run(work, { email, name, password, roles, locale, participantCode = null }): Promise<Actor> {
    if (participantCode === null) {
      if (roles.some((role) => role !== "operator"))
        refuse(PORTAL_RULES.input, m.needsCompany, {}, ["participantCode"]);
    } else if ((await work.tx.$count(participants, eq(participants.code, participantCode))) === 0) {
      refuse(PORTAL_RULES.input, m.noCompany, { code: participantCode }, ["participantCode"]);
    }
    const [user] = await work.tx
      .insert(users)
      .values({ email, name, roles, participantCode, locale, passwordHash: await hash(password), createdAt: work.now })
      .onConflictDoNothing()
      .returning({ id: users.id });
    if (!user) refuse(PORTAL_RULES.conflict, m.taken, {}, ["email"]);
    await audit(work, {
      action: "user.create",
      subject: `user:${user.id}`,
      participantCode,
      summary: fill(m.created, { email }),
      details: { roles },
    });
    return { userId: user.id, name, roles, participantCode };
  },
});
