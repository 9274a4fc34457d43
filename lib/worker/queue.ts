import { and, asc, eq, lte, sql } from "drizzle-orm";
import { type Executor, db } from "@/db/client";
import { inSlices } from "@/db/helpers";
import { jobs } from "@/db/schema/market";
import { log } from "@/lib/runtime/log";

/*
 * A job is claimed by a row lock that is held while it runs. A killed worker's lock goes with its connection, so
 * another takes the job at once; queue libraries mark the row instead, and leave it stuck until a timeout.
 * A job can therefore run twice, and must be safe to repeat.
 */

export interface Job<Payload> {
  kind: string;
  maxAttempts: number;
  run(payload: Payload): Promise<void>;
  /** What stays of the payload once the job is given up, if it holds a secret. */
  redact?(payload: Payload): unknown;
}

/** In the caller's transaction, so that a job exists only if the change that needs it does. */
export async function enqueue<Payload>(
  tx: Executor,
  job: Pick<Job<Payload>, "kind">,
  payloads: Payload[],
): Promise<void> {
  await inSlices(payloads, (slice) => tx.insert(jobs).values(slice.map((payload) => ({ kind: job.kind, payload }))));
}

/** Runs the oldest due job of a kind, and says whether there was one. A failure is retried, each time later. */
export async function runNextJob<Payload>(job: Job<Payload>): Promise<boolean> {
  return db().transaction(async (tx) => {
    const [claimed] = await tx
      .select()
      .from(jobs)
      .where(and(eq(jobs.kind, job.kind), lte(jobs.runAt, sql`clock_timestamp() + interval '1 millisecond'`)))
      .orderBy(asc(jobs.id))
      .limit(1)
      .for("update", { skipLocked: true });
    if (!claimed) return false;
    try {
      await job.run(claimed.payload as Payload);
      await tx.delete(jobs).where(eq(jobs.id, claimed.id));
    } catch (error) {
      const attempts = claimed.attempts + 1;
      log.warn({ err: error, job: job.kind, attempts }, "job failed");
      const runAt =
        attempts < job.maxAttempts
          ? sql`clock_timestamp() + make_interval(secs => ${Math.min(3600, 3 ** attempts)})`
          : null;
      const payload = runAt === null ? job.redact?.(claimed.payload as Payload) : undefined;
      await tx
        .update(jobs)
        .set({ attempts, runAt, payload, lastError: String(error).slice(0, 500) })
        .where(eq(jobs.id, claimed.id));
    }
    return true;
  });
}
