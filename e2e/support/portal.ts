import { existsSync, readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { type Page, expect } from "@playwright/test";
import { closeDb } from "@/db/client";
import type { DemoAccount } from "@/lib/demo/seed-demo";
import { toIso } from "@/lib/market/periods";
import { runningServerUrl } from "@/lib/runtime/postgres/server";
import { type RunningDesvios, scratchDirectory, spawnDesvios } from "@/test/desvios";

export interface PortalOptions {
  /** Where the market clock starts, in ISO 8601. */
  at: string;
  empty?: boolean;
  env?: Record<string, string>;
}

/** A real `desvios demo`, with its own data directory, database and port. */
export class Portal {
  url = "";
  dataDir = "";
  databaseUrl = "";
  accounts: DemoAccount[] = [];
  launcher!: RunningDesvios;

  constructor(private readonly options: PortalOptions) {}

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

  /** The first demo account of a role, or the one at `index`. */
  account(role: DemoAccount["role"], index = 0) {
    const account = this.accounts.filter((each) => each.role === role)[index];
    if (!account) throw new Error(`The demo has no ${role} at index ${index}`);
    return account;
  }

  /** Signs the page's browser context in, by the same request as the form. It does not navigate. */
  async signIn(page: Page, { email, password }: { email: string; password: string }) {
    const { request } = page.context();
    const { csrfToken } = await (await request.get(`${this.url}/api/auth/csrf`)).json();
    const form = { csrfToken, email, password, json: "true" };
    const response = await request.post(`${this.url}/api/auth/callback/credentials`, { form });
    expect(response.status(), `signing in as ${email}`).toBe(200);
  }

  /** Calls a route under /api/v1, with the account's token if one is given. */
  api(method: string, route: string, account?: { token: string } | null, body?: unknown) {
    return fetch(`${this.url}/api/v1${route}`, {
      method,
      headers: { "content-type": "application/json", ...(account && { authorization: `Bearer ${account.token}` }) },
      body: body === undefined ? undefined : JSON.stringify(body),
    });
  }

  /** Moves the market clock forward; it runs on from there. */
  async moveClock(to: number | string) {
    const instant = typeof to === "number" ? toIso(to) : to;
    const response = await this.api("POST", "/demo/clock", this.account("operator"), { to: instant });
    expect(response.status, await response.text()).toBe(200);
  }
}
