import { startRole } from "@/test/desvios";
import { startScratchDatabase } from "@/test/scratch-database";

export interface Stage {
  /** A new database that waits for the disk, as in production. `db()` points at the latest. */
  database(): Promise<string>;
  role(role: "web" | "worker", databaseUrl: string): ReturnType<typeof startRole>;
}

/** Stops whatever `work` started, however it ends. */
export async function onStage<Value>(work: (stage: Stage) => Promise<Value>): Promise<Value> {
  const started: { stop(): Promise<unknown> }[] = [];
  const kept = <Part extends (typeof started)[number]>(part: Part): Part => (started.unshift(part), part);
  try {
    return await work({
      database: async () => kept(await startScratchDatabase({ durable: true })).url,
      role: async (role, databaseUrl) => kept(await startRole(role, databaseUrl)),
    });
  } finally {
    for (const part of started) await part.stop();
  }
}
