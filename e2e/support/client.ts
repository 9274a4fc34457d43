import { type Page, expect } from "@playwright/test";
import type { DemoAccount } from "@/lib/demo/seed-demo";
import { toIso } from "@/lib/market/periods";

/** What a test does to a web server from outside. */
export class PortalClient {
  constructor(
    public url: string,
    public accounts: DemoAccount[],
  ) {}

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
