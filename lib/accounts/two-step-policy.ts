import { z } from "zod";
import type { Executor } from "@/db/client";
import { type Role, TWO_STEP_POLICIES, type TwoStepPolicy, accountPolicy } from "@/db/schema/accounts";
import { audit } from "@/lib/audit/record";
import { defineMessages, fill } from "@/lib/i18n/text";
import { OPERATOR } from "@/lib/verbs/actor";
import { defineVerb } from "@/lib/verbs/verb";

export const policyNames = defineMessages<TwoStepPolicy>({
  nobody: ["Opcional para todos", "Optional for everyone"],
  operators: ["Obligatoria para el personal del operador", "Required of the operator's staff"],
  everyone: ["Obligatoria para todos", "Required of everyone"],
});

const m = defineMessages({ set: ["Verificación en dos pasos: {policy}.", "Two-step verification: {policy}."] });

export function requiresTwoStep(policy: TwoStepPolicy, roles: readonly Role[]): boolean {
  return policy === "everyone" || (policy === "operators" && roles.includes("operator"));
}

export async function twoStepPolicy(executor: Executor): Promise<TwoStepPolicy> {
  const [row] = await executor.select().from(accountPolicy);
  return row?.twoStepFor ?? "nobody";
}

export const setTwoStepPolicy = defineVerb({
  access: OPERATOR,
  input: z.object({ twoStepFor: z.enum(TWO_STEP_POLICIES) }),
  async run(work, policy): Promise<void> {
    await work.tx.insert(accountPolicy).values(policy).onConflictDoUpdate({ target: accountPolicy.one, set: policy });
    await audit(work, {
      action: "accounts.policy",
      subject: "accounts:policy",
      summary: fill(m.set, { policy: policyNames[policy.twoStepFor] }),
    });
  },
});
