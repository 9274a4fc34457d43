import { randomBytes } from "node:crypto";
import type { Role } from "@/db/schema/accounts";
import { createUser } from "@/lib/accounts/create-user";
import { scopesFor } from "@/lib/accounts/scopes";
import { LONGEST_TOKEN_DAYS, createToken } from "@/lib/accounts/tokens";
import { defineMessages } from "@/lib/i18n/text";
import { unwrap } from "@/lib/market/fault";
import { SYSTEM } from "@/lib/verbs/actor";
import { type Call, parseCall } from "../call";
import { withDatabase } from "../database";
import { readInputFile } from "../files";
import { printJson, say } from "../output";

const m = defineMessages({
  created: ["Cuenta creada.", "Account created."],
  shownOnce: [
    "Guarde estas credenciales: no se volverán a mostrar.",
    "Keep these credentials: they will not be shown again.",
  ],
});

/** The password is generated, or read from standard input. An argument would show in `ps` and the shell's history. */
export async function run(call: Call): Promise<void> {
  const options = parseCall(call, ["email"], {
    name: "string",
    role: "string",
    participant: "string",
    "password-stdin": "boolean",
    token: "boolean",
    data: "string",
  });
  const { email, name = email, participant: participantCode } = options;
  const roles = (options.role ?? (participantCode ? "trader" : "operator")).split(",") as Role[];
  const chosen = options["password-stdin"] ? (await readInputFile("-")).toString().replace(/\r?\n$/, "") : null;
  const password = chosen ?? randomBytes(15).toString("base64url");

  await withDatabase(options.data, async () => {
    const actor = unwrap(await createUser(SYSTEM, { email, name, password, roles, participantCode }));
    const wanted = { name: "desvios user add", scopes: scopesFor(actor), days: LONGEST_TOKEN_DAYS };
    const token = options.token ? unwrap(await createToken(actor, wanted)).token : undefined;
    say(chosen === null || token ? `${call.t(m.created)} ${call.t(m.shownOnce)}` : call.t(m.created));
    printJson({ email, roles, password: chosen === null ? password : undefined, token });
  });
}
