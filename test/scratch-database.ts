import { rmSync } from "node:fs";
import { closeDb } from "@/db/client";
import { migrate } from "@/db/migrate";
import { startEmbeddedServer } from "@/lib/runtime/postgres/server";
import { scratchDirectory } from "./desvios";

/** A migrated database on a server of its own, for scripts and browser tests. `db()` points at it until `stop`. */
export async function startScratchDatabase({ durable = false } = {}) {
  const directory = scratchDirectory();
  const server = await startEmbeddedServer(directory, { durable });
  await migrate(server.url);
  await closeDb();
  process.env.DATABASE_URL = server.url;
  return {
    url: server.url,
    async stop() {
      await closeDb();
      await server.stop();
      rmSync(directory, { recursive: true, force: true });
    },
  };
}
