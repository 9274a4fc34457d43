import { eq } from "drizzle-orm";
import type { Executor } from "@/db/client";
import { participants } from "@/db/schema/register";
import { defineMessages } from "@/lib/i18n/text";
import { PORTAL_RULES, type Path, refuse } from "@/lib/market/fault";
import type { Participant } from "@/lib/register/list-register";

const m = defineMessages({
  unknown: ["El sujeto {code} no figura en el registro.", "Participant {code} is not in the register."],
});

export async function participantNamed(executor: Executor, code: string, path: Path): Promise<Participant> {
  const [participant] = await executor.select().from(participants).where(eq(participants.code, code));
  return participant ?? refuse(PORTAL_RULES.notFound, m.unknown, { code }, path);
}
