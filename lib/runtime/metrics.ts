import { createHash, timingSafeEqual } from "node:crypto";
import { count, isNull, sql } from "drizzle-orm";
import { Gauge, Registry } from "prom-client";
import { db } from "@/db/client";
import { jobs } from "@/db/schema/market";
import { results } from "@/db/schema/results";
import { config } from "./config";
import { checkHealth } from "./health";
import { processMetrics } from "./process-metrics";

const digest = (text: string): Buffer => createHash("sha256").update(text).digest();

/** With no METRICS_TOKEN set, nobody may. */
export function mayReadMetrics(authorization: string | null): boolean {
  const { metricsToken } = config();
  return metricsToken !== null && timingSafeEqual(digest(authorization ?? ""), digest(`Bearer ${metricsToken}`));
}

/** The market's figures come from the database, so every web server reports the same. */
async function marketMetrics(): Promise<Registry> {
  const registry = new Registry();
  const gauge = (name: string, help: string, ...labelNames: string[]): Gauge =>
    new Gauge({ name: `desvios_${name}`, help, labelNames, registers: [registry] });

  const { worker } = await checkHealth();
  gauge("database_up", "1 if the database answers").set(worker ? 1 : 0);
  if (!worker) return registry;
  gauge("worker_up", "1 if a worker has been heard from lately").set(worker.status === "silent" ? 0 : 1);
  gauge("worker_lag_seconds", "How long the oldest unpublished period has been due").set(worker.lagSeconds);

  const published = gauge("results", "Results stored, by status and lateness", "status", "late");
  const kinds = { status: results.status, late: results.late };
  for (const row of await db()
    .select({ ...kinds, count: count() })
    .from(results)
    .groupBy(results.status, results.late)) {
    published.labels(row.status, String(row.late)).set(row.count);
  }

  const queued = gauge("jobs", "Jobs that wait, or that were given up", "kind", "state");
  const state = sql<string>`case when ${isNull(jobs.runAt)} then 'given-up' else 'waiting' end`;
  for (const row of await db()
    .select({ kind: jobs.kind, state, count: count() })
    .from(jobs)
    .groupBy(jobs.kind, state)) {
    queued.labels(row.kind, row.state).set(row.count);
  }
  return registry;
}

/** In Prometheus's text format. */
export async function metricsText(): Promise<string> {
  return `${await (await marketMetrics()).metrics()}\n${await processMetrics().registry.metrics()}`;
}
