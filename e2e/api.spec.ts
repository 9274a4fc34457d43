import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { promisify } from "node:util";
import { expect, expectAccessible, test, usePortal } from "./support";

const manual = readFileSync(new URL("../docs/api.md", import.meta.url), "utf8");
const portal = usePortal({ at: /--at ([^\s`]+)/.exec(manual)?.[1] ?? "" });

test("the manual's curl walk-through goes from token to result", async () => {
  const script = [...manual.matchAll(/^```sh\n(.*?)^```/gms)].map(([, commands]) => commands).join("echo\n");
  const env = { ...process.env, DATA: portal.dataDir, no_proxy: "127.0.0.1" };
  const { stdout } = await promisify(execFile)("sh", ["-ec", script], { env, timeout: 200_000 });
  const [time, sent, requirement, clock, result] = stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

  expect(time.nextGates[0]).toMatchObject({ number: 12, gateAt: "2026-03-02T09:05:00Z" });
  expect(sent.receipt).toMatchObject({ accepted: true, offerCount: 1 });
  expect(requirement.energyMWh).toBe(10);
  expect(clock.now).toBe("2026-03-02T09:30:00Z");
  expect(result).toMatchObject({ version: 1, assignedMWh: 10, marginalPrice: 2.25 });
  expect(result.blocks.filter(({ unit }) => unit === "ALFAHID")).toMatchObject([
    { block: 1, assignedMWh: 4, outcome: "assigned" },
    { block: 2, assignedMWh: 6, outcome: "partial" },
  ]);
});

test("the reference page lists the whole OpenAPI document, and loads nothing from elsewhere", async ({ page }) => {
  const origins = new Set<string>();
  page.on("request", (request) => origins.add(new URL(request.url()).origin));
  await page.goto("/api-reference");
  const { paths } = await (await portal.api("GET", "/openapi.json")).json();
  await expect(page.locator("main details")).toHaveCount(Object.values<object>(paths).flatMap(Object.keys).length);
  await page.getByText("Enviar ofertas", { exact: true }).click();
  await expect(page.locator("#putOffers")).toContainText("periodStart: instant");
  await expectAccessible(page);
  expect([...origins]).toEqual([portal.url]);
});

test("a token from demo.json outlives a restart", async () => {
  const trader = portal.account("trader");
  await portal.launcher.stop();
  await portal.start();
  expect((await portal.api("GET", "/me", trader)).status).toBe(200);
});
