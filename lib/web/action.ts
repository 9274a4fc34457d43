import { refresh } from "next/cache";
import type { Outcome } from "@/lib/market/fault";
import type { Actor } from "@/lib/verbs/actor";
import { currentActor } from "./session";

export type Action<Input, Value> = (input: Input) => Promise<Outcome<Value>>;
type Performed<Input, Value> = (actor: Actor, input: Input) => Promise<Outcome<Value>>;

/** A verb as a server action: it runs as the signed-in person, and the page shows the change. */
export function actionOf<Input, Value>(verb: Performed<Input, Value>): Action<Input, Value> {
  return async (input) => {
    const outcome = await verb(await currentActor(), input);
    if (outcome.ok) refresh();
    return outcome;
  };
}

/** A verb that takes a batch of `rows`, as one that takes a single row. */
export function forOneRow<Row, Value>(verb: Performed<{ rows: Row[] }, Value>): Performed<Row, Value> {
  return async (actor, row) => {
    const outcome = await verb(actor, { rows: [row] });
    return outcome.ok
      ? outcome
      : { ok: false, faults: outcome.faults.map((each) => ({ ...each, path: each.path.slice(2) })) };
  };
}

/** A verb that takes a batch of `rows`, as the action of a form for one row. */
export function rowActionOf<Row, Value>(verb: Performed<{ rows: Row[] }, Value>): Action<Row, Value> {
  return actionOf(forOneRow(verb));
}

/** The same with no refresh: for a query, a preview, or a verb after which the browser leaves the page. */
export function queryActionOf<Input, Value>(query: Performed<Input, Value>): Action<Input, Value> {
  return async (input) => query(await currentActor(), input);
}
