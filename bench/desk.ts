import assert from "node:assert/strict";
import { type Page, chromium } from "@playwright/test";
import { findBrowser } from "@/e2e/support/browser";
import { addDays, periodsOfDay } from "@/lib/market/periods";
import { submitOffers } from "@/lib/offers/submit-offers";
import { addCompany, addUnit, offerOf, setProgramme, startMarket } from "@/test/market";
import { type Finding, elapsedMs, median, ms } from "./support/measure";
import { onStage } from "./support/stage";

const DAY = "2026-10-25";
const UNITS = Array.from({ length: 300 }, (_, index) => `U${String(index).padStart(3, "0")}`);
const KEYSTROKES = 300;
const TARGET_MS = 50;

const ladder = (sign: number, blocks: number) => Array.from({ length: blocks }, (_, index) => [5, 60 + sign * index]);

/** One company of 300 units with offers for the 25-period day; the first unit's have ten blocks each way. */
async function arrange() {
  await startMarket("2026-10-24T09:10:00+02:00");
  const { trader } = await addCompany("ALFA");
  for (const code of UNITS) await addUnit(code, "ALFA");
  for (const period of periodsOfDay(DAY)) {
    await setProgramme(period, Object.fromEntries(UNITS.map((code) => [code, 100])));
    const offers = UNITS.map((code, index) =>
      offerOf(code, period, { up: ladder(1, index ? 3 : 10), down: ladder(-1, index ? 3 : 10) }),
    );
    assert((await submitOffers(trader, { offers, channel: "api" })).value.accepted);
  }
  return trader;
}

/** From each key going down to just after the next frame is painted, while a figure turns valid, cut and invalid. */
async function keystrokeTimes(page: Page): Promise<number[]> {
  const cell = page.getByLabel("H13, a subir, bloque 5, Energía", { exact: true });
  await cell.fill("1");
  await page.evaluate(() => {
    const times = Object.assign(window, { times: [] }).times;
    addEventListener(
      "keydown",
      ({ timeStamp }) => requestAnimationFrame(() => setTimeout(() => times.push(performance.now() - timeStamp))),
      true,
    );
  });
  const keys = ["2", "0", ",", "5", "5", ...Array(5).fill("Backspace")];
  for (let count = 1; count <= KEYSTROKES; count++) {
    await page.keyboard.press(keys[(count - 1) % keys.length]);
    await page.waitForFunction((seen) => window.times.length === seen, count);
    if (count === 5) assert.equal(await cell.getAttribute("aria-invalid"), "true");
  }
  return (await page.evaluate(() => window.times)).sort((a, b) => a - b);
}

export const run = (): Promise<Finding[]> =>
  onStage(async (stage) => {
    const database = await stage.database();
    const trader = await arrange();
    const { url } = await stage.role("web", database);
    const { executablePath, env } = await findBrowser();
    const browser = await chromium.launch({ executablePath, env: { ...process.env, ...env } });
    try {
      const page = await browser.newPage({ baseURL: url, viewport: { width: 1440, height: 900 } });
      await page.goto("/sign-in", { waitUntil: "networkidle" });
      await page.getByLabel("Correo electrónico").fill(trader.email);
      await page.getByLabel("Contraseña").fill(trader.password);
      await page.keyboard.press("Enter");
      await page.waitForURL("/");

      const findings: Finding[] = [];
      for (const view of ["period", "day"]) {
        await page.goto(`/offers/edit?unit=${UNITS[0]}&day=${DAY}&view=${view}&period=13`, {
          waitUntil: "networkidle",
        });
        const p95 = (await keystrokeTimes(page))[Math.ceil(KEYSTROKES * 0.95) - 1];
        findings.push({
          what: `Keystroke to feedback, ${view} view, 95th percentile`,
          figure: ms(p95),
          target: `< ${TARGET_MS} ms`,
          met: p95 < TARGET_MS,
        });
      }

      await page.goto(`/offers/edit?unit=${UNITS[0]}&day=${addDays(DAY, 1)}`, { waitUntil: "networkidle" });
      const wholeDay = await elapsedMs(async () => {
        await page.getByRole("button", { name: "Traer día anterior" }).click();
        await page.getByRole("button", { name: "Enviar 24 periodos" }).click();
        await page.getByText("24 ofertas aceptadas").waitFor();
      });
      findings.push({ what: "Yesterday's offers to a receipt, two clicks", figure: ms(wholeDay) });

      const loads = [];
      for (let round = 0; round < 7; round++) loads.push(await elapsedMs(() => page.goto(`/offers?day=${DAY}`)));
      await page.getByText("de 300 unidades").waitFor();
      return [...findings, { what: "Day board of 300 units, page load", figure: ms(median(loads)) }];
    } finally {
      await browser.close();
    }
  });
