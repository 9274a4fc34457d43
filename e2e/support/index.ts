import { AxeBuilder } from "@axe-core/playwright";
import { type Page, test as base, expect } from "@playwright/test";
import type { Locale } from "@/lib/i18n/text";
import type { FoundBrowser } from "./browser";
import { Portal, type PortalOptions } from "./portal";

const START_TIMEOUT_MS = 600_000;

const browser: FoundBrowser = JSON.parse(process.env.E2E_BROWSER ?? "{}");
let running: Portal | undefined;

export const test = base.extend({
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

/** Fails on any WCAG 2.2 A or AA violation that axe finds on the page as it stands. */
export async function expectAccessible(page: Page) {
  const { violations } = await new AxeBuilder({ page })
    .withTags(["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"])
    .exclude("nextjs-portal")
    .analyze();
  const found = violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 200)}`));
  expect(found, `accessibility of ${page.url()}`).toEqual([]);
}
