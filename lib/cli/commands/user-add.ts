import { randomBytes } from "node:crypto";
import type { Role } from "@/db/schema/accounts";
import { createUser } from "@/lib/accounts/create-user";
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
    data: "string",
  });
  const { email, name = email, participant: participantCode } = options;
  const roles = (options.role ?? (participantCode ? "trader" : "operator")).split(",") as Role[];
  const chosen = options["password-stdin"] ? (await readInputFile("-")).toString().replace(/\r?\n$/, "") : null;
  const password = chosen ?? randomBytes(15).toString("base64url");

  await withDatabase(options.data, async () => {
    unwrap(await createUser(SYSTEM, { email, name, password, roles, participantCode }));
    say(chosen === null ? `${call.t(m.created)} ${call.t(m.shownOnce)}` : call.t(m.created));
    printJson({ email, roles, password: chosen === null ? password : undefined });
  });
}
