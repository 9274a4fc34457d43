import type { z } from "zod";
import { type Executor, db } from "@/db/client";
import { type Outcome, attempt } from "@/lib/market/fault";
import { parseInput } from "@/lib/market/input";
import type { Instant } from "@/lib/market/periods";
import { marketNow } from "@/lib/runtime/clock";
import { type Access, type Actor, authorise } from "./actor";

/** What a verb works with: its transaction, the market time read inside it, and who is acting. */
export interface Work {
  tx: Executor;
  now: Instant;
  actor: Actor;
}

export interface Verb<Input, Value> {
  (actor: Actor, input: Input): Promise<Outcome<Value>>;
  /** The same verb as a step of another's transaction. It still authorises; a refusal is thrown. */
  within(work: Work, input: Input): Promise<Value>;
}

export function transact<Value>(actor: Actor, run: (work: Work) => Promise<Value>): Promise<Value> {
  return db().transaction(async (tx) => run({ tx, now: await marketNow(tx), actor }));
}

/** A verb authorises, parses, and then runs in one transaction, which a refusal rolls back. */
export function defineVerb<Schema extends z.ZodType, Value>(definition: {
  access: Access;
  input: Schema;
  run: (work: Work, input: z.output<Schema>) => Promise<Value>;
  /** In place of `run` when the verb is no step of another, for one that opens its transaction itself. */
  runAlone?: (actor: Actor, input: z.output<Schema>) => Promise<Value>;
}): Verb<z.input<Schema>, Value> {
  const admit = (actor: Actor, input: unknown): z.output<Schema> => {
    authorise(actor, definition.access);
    return parseInput(definition.input, input);
  };
  const verb = (actor: Actor, input: z.input<Schema>): Promise<Outcome<Value>> =>
    attempt(() => {
      const parsed = admit(actor, input);
      return definition.runAlone?.(actor, parsed) ?? transact(actor, (work) => definition.run(work, parsed));
    });
  const within = async (work: Work, input: z.input<Schema>): Promise<Value> =>
    definition.run(work, admit(work.actor, input));
  return Object.assign(verb, { within });
}

class Rehearsed extends Error {}

/** Runs verbs for real and rolls them back, to show what they would do. Inside a transaction it uses a savepoint. */
export async function rehearse<Value>(
  actor: Actor,
  run: (work: Work) => Promise<Value>,
  executor: Executor = db(),
): Promise<Value> {
  let seen: { value: Value } | undefined;
  try {
    await executor.transaction(async (tx) => {
      seen = { value: await run({ tx, now: await marketNow(tx), actor }) };
      throw new Rehearsed();
    });
  } catch (error) {
    if (!(error instanceof Rehearsed)) throw error;
  }
  if (!seen) throw new Error("The rehearsal did not run");
  return seen.value;
}

/** The outcome that a verb would have, with nothing stored. */
export function previewOf<Input, Value>(
  verb: Verb<Input, Value>,
): (actor: Actor, input: Input) => Promise<Outcome<Value>> {
  return (actor, input) => attempt(() => rehearse(actor, (work) => verb.within(work, input)));
}
