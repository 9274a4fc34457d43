// Takes the manual's pictures from the demo, in English.
import path from "node:path";
import { type Page, chromium } from "@playwright/test";
import { packageRoot } from "@/lib/runtime/package-root";
import { findBrowser } from "./support/browser";
import { Portal } from "./support/portal";

const follow = (name: RegExp) => (page: Page) => page.getByRole("link", { name }).first().click();

const PICTURES: [name: string, role: string, address: string, arrange?: (page: Page) => Promise<unknown>][] = [
  ["board", "trader", "/offers"],
  ["result", "trader", "/results/2026-03-05/10"],
  ["statement", "trader", "/statements/2026-03-03"],
  [
    "editor",
    "trader",
    "/offers/edit?unit=ALFAHID&day=2026-03-05&period=12",
    (page) => page.getByLabel("H12, up, block 3, Energy").fill("55.0"),
  ],
  ["application", "owner", "/", follow(/ALFAMIN/)],
  ["hour", "operator", "/operator/hours/2026-03-05/11"],
  ["review", "operator", "/", follow(/GAMEOL/)],
  ["claim", "operator", "/claims", follow(/R-8/)],
];

const portal = new Portal({ at: "2026-03-05T09:10:00+01:00" });
const { executablePath, env } = await findBrowser();
const browser = await chromium.launch({ executablePath, env: { ...process.env, ...env } });
try {
  await portal.start();
  for (const [name, role, address, arrange] of PICTURES) {
    const page = await browser.newPage({ baseURL: portal.url, viewport: { width: 1440, height: 900 } });
    await page.context().addCookies([{ name: "locale", value: "en", url: portal.url }]);
    await portal.signIn(page, portal.account(role));
    await page.goto(address, { waitUntil: "networkidle" });
    await arrange?.(page);
    await page.waitForTimeout(1500);
    await page.screenshot({ path: path.join(packageRoot(), "docs", "images", `${name}.png`) });
    await page.close();
  }
} finally {
  await browser.close();
  await portal.stop();
}
