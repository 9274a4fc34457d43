import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { closeDb } from "@/db/client";
import { migrate } from "@/db/migrate";
import { defineMessages } from "@/lib/i18n/text";
import { PORTAL_RULES, isRefusal, refuse } from "@/lib/market/fault";
import { CONFIG_RULE, config } from "@/lib/runtime/config";
import { DEFAULT_DATA, type Holder, holderOf, tryToHold } from "@/lib/runtime/data-directory";
import { withoutSecrets } from "@/lib/runtime/log";
import { marketMode, openMarket } from "@/lib/runtime/market-mode";
import { hasCluster } from "@/lib/runtime/postgres/cluster";
import { runningServerUrl, startEmbeddedServer } from "@/lib/runtime/postgres/server";

const m = defineMessages({
  inUse: [
    "Ya hay un portal en marcha sobre {directory} (proceso {pid}).",
    "A portal is already running on {directory} (process {pid}).",
  ],
  unusable: ["No se puede preparar la base de datos: {cause}", "The database cannot be prepared: {cause}"],
  noDatabase: [
    "No hay ninguna base de datos en {directory}. Indique su directorio con --data.",
    "There is no database in {directory}. Name its directory with --data.",
  ],
  needsUrl: ["Esta orden necesita la dirección de PostgreSQL.", "This command needs PostgreSQL's address."],
});

/** Migrates the database and points `db()` at it while `work` runs. */
async function connected<Value>(url: string, work: () => Promise<Value>): Promise<Value> {
  await migrate(url).catch((error: Error) => {
    if (isRefusal(error)) throw error;
    const { message, code } = (error.cause ?? error) as NodeJS.ErrnoException;
    refuse(CONFIG_RULE, m.unusable, { cause: withoutSecrets(message || String(code)) }, ["DATABASE_URL"]);
  });
  process.env.DATABASE_URL = url;
  return work().finally(closeDb);
}

/** Holds the directory and runs its database while `work` runs. A command joins a portal that already does. */
export async function withDataDirectory<Value>(
  dataDir: string,
  kind: Holder["kind"],
  work: () => Promise<Value>,
): Promise<Value> {
  const directory = path.resolve(dataDir);
  const external = config().databaseUrl;
  if (external && kind === "command") return connected(external, work);

  let release;
  while (!(release = tryToHold(directory, kind))) {
    const holder = holderOf(directory);
    if (holder?.kind === "portal") {
      if (kind === "portal") refuse(PORTAL_RULES.conflict, m.inUse, { directory, pid: String(holder.pid) });
      if (holder.external) refuse(CONFIG_RULE, m.needsUrl, {}, ["DATABASE_URL"]);
      const url = await runningServerUrl(directory);
      if (url) return connected(url, work);
    }
    await sleep(200);
  }
  try {
    if (external) return await connected(external, work);
    const server = await startEmbeddedServer(directory);
    return await connected(server.url, work).finally(server.stop);
  } finally {
    release();
  }
}

/** With no `--data`, a command works on the directory of `desvios start`, unless only the demo is running. */
function directoryFor(dataDir: string | undefined): string {
  const running = [DEFAULT_DATA.production, DEFAULT_DATA.demo].find((each) => holderOf(each)?.kind === "portal");
  return dataDir ?? running ?? DEFAULT_DATA.production;
}

/** Runs `work` on DATABASE_URL, or else on the directory's embedded database, started for the while if need be. */
export function withDatabase<Value>(dataDir: string | undefined, work: () => Promise<Value>): Promise<Value> {
  return withDataDirectory(directoryFor(dataDir), "command", work);
}

/** The directory in which `withDatabase` would create a database, if it would. */
export function missingDatabase(dataDir: string | undefined): string | null {
  const directory = directoryFor(dataDir);
  return config().databaseUrl || hasCluster(directory) ? null : directory;
}

/** Like `withDatabase`, but a mistyped directory is refused instead of becoming a new, empty market. */
export function withExistingDatabase<Value>(dataDir: string | undefined, work: () => Promise<Value>): Promise<Value> {
  const directory = missingDatabase(dataDir);
  if (directory !== null) refuse(PORTAL_RULES.notFound, m.noDatabase, { directory });
  return withDatabase(dataDir, work);
}

/** For a role that runs alone: it joins whatever market DATABASE_URL holds, and opens a new one for production. */
export function withExternalDatabase(work: () => Promise<void>): Promise<void> {
  const url = config().databaseUrl ?? refuse(CONFIG_RULE, m.needsUrl, {}, ["DATABASE_URL"]);
  return connected(url, async () => {
    if (!(await marketMode())) await openMarket("production");
    await work();
  });
}
