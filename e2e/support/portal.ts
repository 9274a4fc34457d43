import { existsSync, readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { closeDb } from "@/db/client";
import { runningServerUrl } from "@/lib/runtime/postgres/server";
import { type RunningDesvios, scratchDirectory, spawnDesvios } from "@/test/desvios";
import { PortalClient } from "./client";

export interface PortalOptions {
  /** Where the market clock starts, in ISO 8601. */
  at: string;
  empty?: boolean;
  env?: Record<string, string>;
}

/** A real `desvios demo`, with its own data directory, database and port. */
export class Portal extends PortalClient {
  dataDir = "";
  databaseUrl = "";
  launcher!: RunningDesvios;

  constructor(private readonly options: PortalOptions) {
    super("", []);
  }

  /** Also points `db()` at its database, so that a test can arrange data by calling verbs. */
  async start() {
    const { at, empty, env } = this.options;
    this.dataDir ||= scratchDirectory();
    const file = path.join(this.dataDir, "demo.json");
    rmSync(file, { force: true });
    const flags = [...(empty ? ["--empty"] : []), ...(process.env.E2E_DEV ? ["--dev"] : [])];
    this.launcher = spawnDesvios(["demo", "--port", "0", "--data", this.dataDir, "--at", at, ...flags], { env });
    await this.launcher.until(() => existsSync(file));
    ({ url: this.url, accounts: this.accounts } = JSON.parse(readFileSync(file, "utf8")));
    this.databaseUrl = await this.launcher.until(() => runningServerUrl(this.dataDir));
    await closeDb();
    process.env.DATABASE_URL = this.databaseUrl;
  }

  async stop() {
    await closeDb();
    await this.launcher?.stop();
    rmSync(this.dataDir, { recursive: true, force: true });
  }
}
