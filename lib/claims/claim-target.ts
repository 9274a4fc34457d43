import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { type Executor, db } from "@/db/client";
import { units } from "@/db/schema/register";
import { resultUnits } from "@/db/schema/results";
import { formatDayPeriod } from "@/lib/i18n/format";
import { type Text, defineMessages, fill, joinTexts } from "@/lib/i18n/text";
import { type Ground, windowEndsAt } from "@/lib/market/claims";
import { explainBlock } from "@/lib/market/explain-block";
import { PORTAL_RULES, refuse } from "@/lib/market/fault";
import { code, parseInput, periodStart, rowId } from "@/lib/market/input";
import type { Limit } from "@/lib/market/limits";
import { type Parameters, parametersFor } from "@/lib/market/parameters";
import type { Instant } from "@/lib/market/periods";
import { deadlinesOf } from "@/lib/market/schedule";
import { parameterHistory } from "@/lib/operations/parameter-history";
import { resultHeadline } from "@/lib/results/headline";
import { findResult } from "@/lib/results/read-result";
import type { ClaimTarget } from "@/lib/routes";
import { type Actor, SIGNED_IN, authorise } from "@/lib/verbs/actor";
import { reachedBy } from "@/lib/verbs/scope";

const m = defineMessages({
  unpublished: [
    "{period} no tiene publicado ese resultado, así que no hay nada que reclamar.",
    "{period} has no such published result, so there is nothing to claim against.",
  ],
  noUnit: ["La unidad {unit} no existe o no es de su empresa.", "Unit {unit} does not exist or is not your company's."],
  noBlock: ["Esa unidad no tiene bloque {block} en este resultado.", "That unit has no block {block} in this result."],
  block: ["{unit}, bloque {block}.", "{unit}, block {block}."],
  disputed: ["Pedimos que se revise.", "We ask that it be reviewed."],
});

const ordinal = z.number().int().min(1).max(100_000);

export const targetInput = z.object({
  periodStart,
  version: ordinal.nullish(),
  unitCode: code.nullish(),
  block: ordinal.nullish(),
  runId: rowId.nullish(),
  concept: code.nullish(),
});

/** A publication that can be claimed against, with its deadlines and a first draft of the claim. */
export interface Disputed {
  kind: "result" | "statement";
  resultVersion: number | null;
  windowEndsAt: Instant;
  lastRunAt: Instant;
  ground: Ground;
  details: Text;
}

type Found = Pick<Disputed, "kind" | "resultVersion" | "ground"> & { publishedAt: Instant; facts: Text };

const GROUND_OF_LIMIT: Record<Limit, Ground> = {
  security: "security",
  unavailability: "unavailability",
  physical: "capacity",
  programme: "programme",
  capacity: "capacity",
};

async function findInResult(executor: Executor, actor: Actor, target: ClaimTarget): Promise<Found> {
  const result =
    (await findResult(executor, target.periodStart, target.version ?? undefined)) ??
    refuse("CLAIM-1", m.unpublished, { period: formatDayPeriod(target.periodStart) }, ["periodStart"]);
  const { unitCode, block } = target;
  const [part] = unitCode
    ? await executor
        .select()
        .from(resultUnits)
        .where(
          and(
            eq(resultUnits.resultId, result.id),
            eq(resultUnits.unitCode, unitCode),
            reachedBy(actor, resultUnits.participantCode),
          ),
        )
    : [];
  // A unit that is missing from the book can be the very ground of the claim.
  if (unitCode && !part) {
    const held = await executor.$count(units, and(eq(units.code, unitCode), reachedBy(actor, units.participantCode)));
    if (held === 0) refuse(PORTAL_RULES.notFound, m.noUnit, { unit: unitCode }, ["unitCode"]);
  }
  const found = { kind: "result", resultVersion: result.version, publishedAt: result.publishedAt } as const;
  if (!block) return { ...found, ground: "clearing", facts: resultHeadline(result) };

  const [offered, outcome] = [part?.entry.blocks[block - 1], part?.blocks[block - 1]];
  if (!part || !offered || !outcome || !result.direction) refuse("CLAIM-1", m.noBlock, { block }, ["block"]);
  return {
    ...found,
    ground: outcome.limitedBy ? GROUND_OF_LIMIT[outcome.limitedBy] : "clearing",
    facts: joinTexts([
      fill(m.block, { unit: part.unitCode, block }),
      explainBlock(offered, outcome, { ...result, direction: result.direction }),
    ]),
  };
}

/** CLAIM-1: refuses what is not published, and what is not the actor's. */
export async function findDisputed(executor: Executor, actor: Actor, target: ClaimTarget): Promise<Disputed> {
  const parameters: Parameters = parametersFor(await parameterHistory(executor), target.periodStart);
  const { publishedAt, facts, ...found } = await findInResult(executor, actor, target);
  return {
    ...found,
    windowEndsAt: windowEndsAt(found.kind, publishedAt, parameters),
    lastRunAt: deadlinesOf(target.periodStart, parameters).lastRunAt,
    details: joinTexts([facts, m.disputed]),
  };
}

/** What the claim form starts from. */
export async function draftClaim(actor: Actor, target: ClaimTarget): Promise<Disputed> {
  authorise(actor, SIGNED_IN);
  return findDisputed(db(), actor, parseInput(targetInput, target));
}
