import { type Column, type SQL, eq, sql } from "drizzle-orm";
import { type Actor, PARTICIPANT, isOperator, may } from "./actor";

/** `reaches`, as a condition on a participant-code column. */
export function reachedBy(actor: Actor, participantCode: Column): SQL {
  if (isOperator(actor)) return sql`true`;
  return may(actor, PARTICIPANT) && actor.participantCode !== null
    ? eq(participantCode, actor.participantCode)
    : sql`false`;
}
