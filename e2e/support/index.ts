import { AxeBuilder } from "@axe-core/playwright";
import { type Page, test as base, expect } from "@playwright/test";
import type { Locale } from "@/lib/i18n/text";
import type { FoundBrowser } from "./browser";
import { Portal, type PortalOptions } from "./portal";

const START_TIMEOUT_MS = 600_000;

const browser: FoundBrowser = JSON.parse(process.env.E2E_BROWSER ?? "{}");
let running: Portal | undefined;

/** A page ignores clicks and keys until it has come alive, so `goto` and `reload` wait for that. */
function waitingUntilLive(page: Page) {
  for (const method of ["goto", "reload"] as const) {
    const navigate = page[method].bind(page);
    page[method] = async (...args) => {
      const response = await navigate(...args);
      if (response?.ok() && response.headers()["content-type"]?.includes("html"))
        await page.locator("html[data-live]").waitFor();
      return response;
    };
  }
}

export const test = base.extend({
  browser: [
    async ({ browser: launched }, provide) => {
      const newContext = launched.newContext.bind(launched);
      launched.newContext = async (options) => (await newContext(options)).on("page", waitingUntilLive);
      await provide(launched);
    },
    { scope: "worker" },
  ],
  launchOptions: [
    { executablePath: browser.executablePath, env: { ...process.env, ...browser.env } },
    { scope: "worker" },
  ],
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  baseURL: ({}, provide) => provide(running?.url),
});

export { expect };

/** Gives the spec file a portal of its own. Its tests share it and run in order; relative addresses point at it. */
export function usePortal(options: PortalOptions) {
  const portal = new Portal(options);
  test.describe.configure({ mode: "serial" });
  test.beforeAll(async () => {
    test.setTimeout(START_TIMEOUT_MS);
    await portal.start();
    running = portal;
  });
  test.afterEach(async () => {
    const { status, expectedStatus } = test.info();
    if (status !== expectedStatus) console.error(`Portal log:\n${portal.launcher.output.stderr.slice(-4000)}`);
  });
  test.afterAll(async () => {
    running = undefined;
    await portal.stop();
  });
  return portal;
}

export async function setLocale(page: Page, locale: Locale) {
  await page.context().addCookies([{ name: "locale", value: locale, domain: "127.0.0.1", path: "/" }]);
}

/** What axe finds against WCAG 2.2 A and AA on the page as it stands; with `rules`, against those alone. */
export async function violationsOn(page: Page, rules?: string[]) {
  // The portal has no frames, so the slower way of reaching into them is not needed.
  const axe = new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ["violations"] })
    .exclude("nextjs-portal");
  const { violations } = await (
    rules ? axe.withRules(rules) : axe.withTags(["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"])
  ).analyze();
  return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 200)}`));
}

export async function expectAccessible(page: Page) {
  expect(await violationsOn(page), `accessibility of ${page.url()}`).toEqual([]);
}
