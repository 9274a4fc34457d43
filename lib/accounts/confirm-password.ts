import { verify } from "@node-rs/argon2";
import { z } from "zod";
import { db } from "@/db/client";
import { defineMessages } from "@/lib/i18n/text";
import { type Outcome, PORTAL_RULES, attempt, refuse, unwrap } from "@/lib/market/fault";
import { parseInput } from "@/lib/market/input";
import type { Actor } from "@/lib/verbs/actor";
import type { Verb } from "@/lib/verbs/verb";
import { givenPassword } from "./input";
import { Throttle } from "./throttle";
import { ownUser } from "./user";

const m = defineMessages({ wrong: ["Esa no es su contraseña actual.", "That is not your current password."] });

const byAccount = new Throttle("confirm", { attempts: 8, minutes: 15 });

/** A verb on one's own credentials asks for the password again, so that an unlocked screen is not enough. */
export function afterPassword<Input, Value>(
  verb: Verb<Input, Value>,
): (actor: Actor, input: Input & { password: string }) => Promise<Outcome<Value>> {
  return (actor, input) =>
    attempt(async () => {
      const { email, passwordHash } = await ownUser(db(), actor);
      const { password } = parseInput(z.object({ password: givenPassword }), input);
      await byAccount.spend(email);
      if (!passwordHash || !(await verify(passwordHash, password)))
        refuse(PORTAL_RULES.input, m.wrong, undefined, ["password"]);
      await byAccount.clear(email);
      return unwrap(await verb(actor, input));
    });
}
