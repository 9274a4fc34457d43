import { and, eq } from "drizzle-orm";
import type { Executor } from "@/db/client";
import { resultUnits } from "@/db/schema/results";
import { formatDayPeriod } from "@/lib/i18n/format";
import { defineMessages, fill, joinTexts } from "@/lib/i18n/text";
import { type Ground, windowEndsAt } from "@/lib/market/claims";
import { explainBlock } from "@/lib/market/explain-block";
import { refuse } from "@/lib/market/fault";
import type { Limit } from "@/lib/market/limits";
import { type ParameterHistory, parametersFor } from "@/lib/market/parameters";
import { resultHeadline } from "@/lib/results/headline";
import { findResult } from "@/lib/results/read-result";
import type { Actor } from "@/lib/verbs/actor";
import { reachedBy } from "@/lib/verbs/scope";
import type { Publication, Target } from "./claim-target";

const m = defineMessages({
  unpublished: [
    "{period} no tiene publicado ese resultado, así que no hay nada que reclamar.",
    "{period} has no such published result, so there is nothing to claim against.",
  ],
  noBlock: ["Esa unidad no tiene bloque {block} en este resultado.", "That unit has no block {block} in this result."],
  block: ["{unit}, bloque {block}.", "{unit}, block {block}."],
});

const GROUND_OF_LIMIT: Record<Limit, Ground> = {
  security: "security",
  unavailability: "unavailability",
  physical: "capacity",
  programme: "programme",
  capacity: "capacity",
};

export async function disputedResult(
  executor: Executor,
  actor: Actor,
  target: Target,
  history: ParameterHistory,
): Promise<Publication> {
  const { periodStart, unitCode, block } = target;
  const result =
    (await findResult(executor, periodStart, target.version ?? undefined)) ??
    refuse("CLAIM-1", m.unpublished, { period: formatDayPeriod(periodStart) }, ["periodStart"]);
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
  const found = {
    kind: "result" as const,
    place: { resultVersion: result.version, block },
    windowEndsAt: windowEndsAt("result", result.publishedAt, parametersFor(history, periodStart)),
    showsUnit: part !== undefined,
  };
  if (!block) return { ...found, ground: unitCode && !part ? "offer" : "clearing", facts: resultHeadline(result) };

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
