import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { type Executor, db } from "@/db/client";
import { units } from "@/db/schema/register";
import { type Text, defineMessages, joinTexts } from "@/lib/i18n/text";
import type { Ground } from "@/lib/market/claims";
import { PORTAL_RULES, refuse } from "@/lib/market/fault";
import { code, freeText, parseInput, periodStart, rowId } from "@/lib/market/input";
import type { Instant } from "@/lib/market/periods";
import { deadlinesIn } from "@/lib/market/schedule";
import { CONCEPTS } from "@/lib/market/settlement/lines";
import { parameterHistory } from "@/lib/operations/parameter-history";
import type { ClaimTarget } from "@/lib/routes";
import { type Actor, SIGNED_IN, authorise } from "@/lib/verbs/actor";
import { reachedBy } from "@/lib/verbs/scope";
import type { Claim } from "./claim";
import { disputedResult } from "./disputed-result";
import { disputedStatement } from "./disputed-statement";

const m = defineMessages({
  noUnit: ["La unidad {unit} no existe o no es de su empresa.", "Unit {unit} does not exist or is not your company's."],
  disputed: ["Pedimos que se revise.", "We ask that it be reviewed."],
});

const ordinal = z.int32().positive();

export const targetInput = z.object({
  periodStart,
  version: ordinal.nullish(),
  unitCode: code.nullish(),
  block: ordinal.nullish(),
  runId: rowId.nullish(),
  concept: z.enum(CONCEPTS).nullish(),
  lineKey: freeText(300).nullish(),
});
export type Target = z.output<typeof targetInput>;

/** The result or statement that a target points at. */
export interface Publication {
  kind: "result" | "statement";
  place: Partial<Pick<Claim, "resultVersion" | "block" | "runId" | "concept" | "lineKey">>;
  windowEndsAt: Instant;
  /** Whether it shows the target's unit to this actor. */
  showsUnit: boolean;
  /** The likeliest ground, and what was published, in words. */
  ground: Ground;
  facts: Text;
}

/** Both deadlines, and a first draft of the claim. */
export interface Disputed extends Publication {
  lastRunAt: Instant;
  details: Text;
}

/** CLAIM-1: refuses what is not published, and what is not the actor's. */
export async function findDisputed(executor: Executor, actor: Actor, target: Target): Promise<Disputed> {
  const { unitCode, runId } = target;
  const history = await parameterHistory(executor);
  const found = runId
    ? await disputedStatement(executor, actor, { ...target, runId }, history)
    : await disputedResult(executor, actor, target, history);
  // That one of its units is missing can be the very ground of a claim.
  if (unitCode && !found.showsUnit) {
    const held = await executor.$count(units, and(eq(units.code, unitCode), reachedBy(actor, units.participantCode)));
    if (held === 0) refuse(PORTAL_RULES.notFound, m.noUnit, { unit: unitCode }, ["unitCode"]);
  }
  const { lastRunAt } = deadlinesIn(history, target.periodStart);
  return { ...found, lastRunAt, details: joinTexts([found.facts, m.disputed]) };
}

/** What the claim form starts from. */
export async function draftClaim(actor: Actor, target: ClaimTarget): Promise<Disputed> {
  authorise(actor, SIGNED_IN);
  return findDisputed(db(), actor, parseInput(targetInput, target));
}
