import { readdirSync } from "node:fs";
import type { Page } from "@playwright/test";
import { expect, setLocale, test, usePortal, violationsOn } from "./support";

/* Follows the portal's own links through the demo. SCREENSHOTS=folder also keeps a picture of each page. */

const portal = usePortal({ at: "2026-03-05T09:10:00+01:00" });

const ROUTES = readdirSync("app", { recursive: true, encoding: "utf8" })
  .filter((file) => /(^|\/)page\.tsx$/.test(file))
  .map((file) => `/${file}`.replace(/\/page\.tsx$/, "") || "/")
  // A fixed address wins over one with a parameter.
  .sort((a, b) => a.split("[").length - b.split("[").length);

/** Parameters that make a page show something else, rather than other rows. */
const VIEWS = ["view", "step", "tab"];
const WIDE = { width: 1440, height: 900 };
const PHONE = { width: 390, height: 800 };
const checked = new Set<string>();

function screenOf(address: string) {
  const { pathname, searchParams } = new URL(address, portal.url);
  const route = ROUTES.find((each) => new RegExp(`^${each.replace(/\[.*?\]/g, "[^/]+")}$`).test(pathname));
  return route && [route, ...VIEWS.flatMap((name) => searchParams.get(name) ?? [])].join(" ");
}

async function problemsOf(page: Page, name: string) {
  const keep = async (look: string) => {
    const folder = process.env.SCREENSHOTS;
    if (folder) await page.screenshot({ path: `${folder}/${name.replace(/\W+/g, "-")}.${look}.png`, fullPage: true });
  };
  const problems = await violationsOn(page);
  await keep("wide");
  await page.emulateMedia({ colorScheme: "dark" });
  problems.push(...(await violationsOn(page, ["color-contrast", "link-in-text-block"])).map((each) => `dark ${each}`));
  await page.setViewportSize(PHONE);
  if (await page.evaluate(() => document.documentElement.scrollWidth > innerWidth))
    problems.push("scrolls sideways on a phone");
  await keep("phone");
  await page.emulateMedia({ colorScheme: "light" });
  await page.setViewportSize(WIDE);
  return problems;
}

// Pages that only a mailed link, a typed address or a pressed button leads to.
const VIEWERS = {
  visitor: ["/", "/invitation/expired", "/reset-password/expired"],
  trader: ["/", "/offers/edit?view=day"],
  owner: ["/"],
  operator: ["/"],
};

for (const [role, starts] of Object.entries(VIEWERS)) {
  test(`axe finds nothing, light or dark, and a phone fits each page of the ${role}`, async ({ page }) => {
    test.slow();
    if (role !== "visitor") await portal.signIn(page, portal.account(role));
    await setLocale(page, process.env.SCREENSHOTS_LOCALE ?? "es");
    const problems = [];
    page.on("pageerror", (error) => problems.push(`${page.url()}: ${error.message}`));
    // Owners and traders see their shared pages alike, and so do visitors and the rest.
    const side = role === "operator" ? "operator" : "participant";
    const queue = new Map(starts.map((address) => [screenOf(address), address]));

    for (const [screen, address] of queue) {
      const name = `${screen === "/" || screen.startsWith("/results") ? role : side} ${screen}`;
      if (checked.has(name)) continue;
      expect((await page.goto(address)).status(), address).toBe(200);
      // A visitor who is sent to sign in has not seen the page.
      if (screen !== "/sign-in" && screenOf(page.url()) === "/sign-in") continue;
      checked.add(name);
      for (const href of await page
        .locator("a[href^='/']:not([download])")
        .evaluateAll((links) => links.map((link) => link.getAttribute("href")))) {
        const next = screenOf(href);
        if (next && !queue.has(next)) queue.set(next, href);
      }
      problems.push(...(await problemsOf(page, name)).map((problem) => `${address}: ${problem}`));
    }
    expect.soft(problems).toEqual([]);
  });
}

test("no page was left out", () => {
  const reached = [...checked].map((name) => name.split(" ")[1]);
  expect(ROUTES.filter((route) => !reached.includes(route))).toEqual([]);
});
