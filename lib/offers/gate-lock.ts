import { sql } from "drizzle-orm";
import { type Executor, db } from "@/db/client";
import { preparedSql } from "@/db/prepared";

const GATE_LOCK = 55;
const shareGate = preparedSql(sql`select pg_advisory_xact_lock_shared(${GATE_LOCK}::bigint)`);

/** A submission holds this from before it reads the clock until it commits. */
export async function holdGate(tx: Executor): Promise<void> {
  await shareGate(tx);
}

/**
 * Returns once every submission under way has ended. Called after a gate, it means that each offer taken in time is
 * visible and that any later one will find the gate closed.
 */
export async function awaitSubmissions(): Promise<void> {
  await db().execute(sql`select pg_advisory_xact_lock(${GATE_LOCK}::bigint)`);
}
