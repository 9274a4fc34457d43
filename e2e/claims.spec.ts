import { readFileSync } from "node:fs";
import { samplePdf } from "@/lib/demo/sample-pdf";
import { unwrap } from "@/lib/market/fault";
import { HOUR_MS, MINUTE_MS, spanOfDay } from "@/lib/market/periods";
import { loadPrices } from "@/lib/operations/load-prices";
import { operatingProgramme } from "@/lib/operations/operating-programme";
import { loadReadings } from "@/lib/settlement/load-readings";
import { requestRuns } from "@/lib/settlement/request-runs";
import { SYSTEM } from "@/lib/verbs/actor";
import { desvios } from "@/test/desvios";
import { addDisputingCompanies, arrangeDispute } from "@/test/disputed-market";
import { at } from "@/test/market";
import { expect, expectAccessible, setLocale, test, usePortal } from "./support";

// The figures are worked out in test/disputed-market.ts.

const DAY = "2026-03-02";
const H12 = at(`${DAY}T11:00:00+01:00`);
const H13 = H12 + HOUR_MS;
const portal = usePortal({ at: `${DAY}T09:40:00+01:00`, empty: true });

let companies;
test.beforeAll(async () => {
  companies = await addDisputingCompanies();
  for (const period of [H12, H13]) await arrangeDispute(companies, period);
  await portal.moveClock(H12 - 30 * MINUTE_MS);
});

async function visit(page, account, address) {
  await page.context().clearCookies();
  await setLocale(page, "en");
  if (account) await portal.signIn(page, account);
  await page.goto(address);
}

/** A click that lands before the page has come alive is lost, so it is repeated until it shows. */
async function press(button, shown) {
  await expect(async () => {
    if (!(await shown.isVisible())) await button.click({ timeout: 5000 });
    await expect(shown).toBeVisible({ timeout: 3000 });
  }).toPass();
}

async function openDialog(page, name) {
  const dialog = page.getByRole("dialog");
  await press(page.getByRole("button", { name, exact: true }), dialog);
  return dialog;
}

const rowOf = (table, text) => table.getByRole("row").filter({ hasText: text });
const cellsOf = (table, text) => rowOf(table, text).getByRole("cell");
const tableNamed = (page, name) => page.getByRole("table", { name, exact: true });
const published = async (period) =>
  (await portal.api("GET", `/results?periodStart=${new Date(period).toISOString()}`)).json();

async function claimFirstBlock(page, periodNumber) {
  await visit(page, companies.alfa.trader, `/results/${DAY}/${periodNumber}`);
  await page.getByRole("link", { name: "Claim NORTE1, block 1" }).click();
  await expect(page.getByLabel("Ground", { exact: true })).toHaveValue("security");
  await expect(page.getByLabel("Grounds in your own words")).toHaveValue(/Cut from 40\.0\sMWh to 10\.0\sMWh/);
}

async function openFromQueue(page, number) {
  await visit(page, portal.account("operator"), "/claims");
  await tableNamed(page, "Claims").getByRole("link").first().click();
  await expect(page.getByRole("heading", { level: 1 })).toContainText(`Claim ${number}`);
}

async function raiseLimit(page) {
  const dialog = await openDialog(page, "Change");
  await dialog.getByLabel("Maximum (MW)").fill("180");
  await dialog.getByRole("button", { name: "See the effect" }).click();
  await dialog.getByRole("button", { name: "Confirm", exact: true }).click();
  await expect(dialog).toBeHidden();
}

test("CLAIM-1: a wrong security limit cuts a block, and its trader claims from that block", async ({ page }) => {
  await claimFirstBlock(page, 12);
  await expect(page.getByText(`Until 02/03/2026 11:00`)).toBeVisible();
  await expect(page.getByText(`Until 02/03/2026 10:45`)).toBeVisible();
  const buffer = Buffer.from(samplePdf("The line is back in service."));
  await page.locator("input[type=file]").setInputFiles({ name: "notice.pdf", mimeType: "application/pdf", buffer });
  await expect(page.getByRole("link", { name: /notice\.pdf/ })).toBeVisible();
  await expectAccessible(page);
  await page.getByRole("button", { name: "File the claim" }).click();

  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Claim R-1Filed");
  await expect(page.getByText("In time", { exact: true })).toBeVisible();
  await expect(page.getByRole("article", { name: "NORTE1" })).toContainText("by a security limit (LIMIT-1)");
  await visit(page, companies.beta.trader, page.url());
  expect((await page.reload()).status()).toBe(404);
});

test("CLAIM-3: the operator corrects the limit, sees who gains and loses, and publishes version 2", async ({
  page,
}) => {
  expect(await published(H12)).toMatchObject({ version: 1, marginalPrice: 70 });
  await openFromQueue(page, "R-1");
  await expect(page.getByRole("link", { name: /notice\.pdf/ })).toBeVisible();
  await expect(page.getByText("Today's data are those of version 1.")).toBeVisible();
  await raiseLimit(page);

  const limits = tableNamed(page, "Limits (MWh)");
  await expect(cellsOf(limits, "Now")).toHaveText(["100.0", "—", "180.0", "—", "200.0", "200.0", "80.0"]);
  await expect(cellsOf(limits, "As used")).toHaveText(["100.0", "—", "110.0", "—", "200.0", "200.0", "10.0"]);
  const preview = tableNamed(page, "Who would gain and who would lose");
  await expect(cellsOf(preview, "NORTE1")).toHaveText(["Gains energy", /10\.0/, /40\.0/, "+30.0", "+1,700.00"]);
  await expect(cellsOf(preview, "SUR1")).toHaveText(["Loses energy", /40\.0/, /10\.0/, /^.30\.0$/, /^.2,200\.00$/]);
  await expectAccessible(page);

  const dialog = await openDialog(page, "Publish version 2");
  await dialog.getByLabel("Reason").fill("The limit was mistyped.");
  await dialog.getByRole("button", { name: "Publish and uphold" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Claim R-1Upheld");
  expect(await published(H12)).toMatchObject({ version: 2, marginalPrice: 60 });
  const p48 = (await operatingProgramme(SYSTEM, spanOfDay(DAY))).filter((row) => row.periodStart === H12);
  expect(Object.fromEntries(p48.map((row) => [row.unitCode, row.operatingTenths / 10]))).toEqual({
    NORTE1: 140,
    SUR1: 90,
    ESTE1: 60,
    OESTE1: 30,
  });
});

test("CLAIM-3: the winner and the loser are both told, and each sees its own difference alone", async ({ page }) => {
  await visit(page, companies.alfa.trader, "/notifications");
  await expect(page.getByRole("main")).toContainText("NORTE1: 40.0 MWh up (was 10.0 MWh up), new programme 140.0 MWh.");
  await expect(page.getByRole("main")).toContainText("upheld. Version 2 of the result is published.");

  await visit(page, companies.beta.trader, "/notifications");
  await page.getByText("SUR1: 10.0 MWh up (was 40.0 MWh up), new programme 90.0 MWh.").click();
  await expect(cellsOf(tableNamed(page, "What changed with version 2"), "SUR1").first()).toHaveText("Loses energy");
  expect(await page.content()).not.toMatch(/NORTE1|mistyped/);
  await tableNamed(page, "Versions").getByRole("link", { name: "Version 1" }).click();
  await expect(page.getByText("A later version has replaced this one.")).toBeVisible();
});

test("RESULT-2: a trader tries another price, and anyone verifies the anonymous book", async ({ page }) => {
  await visit(page, companies.delta.trader, `/results/${DAY}/12`);
  const price = page.getByLabel("Price of OESTE1, block 1");
  await press(page.getByRole("button", { name: "What if my price were different?" }), price);
  await price.fill("55.555");
  await expect(price).toHaveAttribute("aria-invalid", "true");
  // At 55 it comes before SUR1, and sets the price with the last 10 MWh.
  await price.fill("55");
  await expect(page.getByRole("status", { name: "What would happen" })).toContainText(
    /55\.00 €\/MWh.*10\.0 MWh.*550\.00 €/,
  );
  await expectAccessible(page);

  await visit(page, null, `/results/${DAY}/12`);
  await press(
    page.getByRole("button", { name: "Verify" }),
    page.getByText("Verified: your browser gets the same result"),
  );
  const download = page.waitForEvent("download");
  await page.getByRole("link", { name: "Anonymous book" }).click();
  const file = test.info().outputPath("book.json");
  await (await download).saveAs(file);
  expect(readFileSync(file, "utf8")).not.toMatch(/NORTE|SUR|ESTE/);
  const cleared = JSON.parse((await desvios(["clear", file])).stdout);
  expect([cleared.marginalPrice, cleared.blocks.map((block) => block.assignedMWh)]).toEqual([60, [10, 40, 10, 0, 0]]);

  await page.goto("/history");
  await expect(cellsOf(tableNamed(page, "By day"), "02/03/2026")).toHaveText([
    "60.0",
    "60.0",
    "60.00",
    "0.0",
    "0.0",
    "—",
  ]);
  await expect(page.getByText("Detail by unit is still private")).toBeVisible();
  await expectAccessible(page);
});

test("CLAIM-3: a re-run after the last-run time is refused, and the claim ends in an adjustment", async ({ page }) => {
  await portal.moveClock(H13 - 30 * MINUTE_MS);
  await claimFirstBlock(page, 13);
  await page.getByRole("button", { name: "File the claim" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toContainText("Claim R-2");
  await openFromQueue(page, "R-2");
  await raiseLimit(page);
  const publishing = await openDialog(page, "Publish version 2");
  await publishing.getByLabel("Reason").fill("Mistyped again.");

  // The page must not hear that the time is up, or it would take the button away before the server could refuse.
  await page.route("**/api/pulse*", (route) => route.abort());
  await page.waitForEvent("requestfailed", (request) => request.url().includes("/api/pulse"));
  await portal.moveClock(H13 - 15 * MINUTE_MS);
  await publishing.getByRole("button", { name: "Publish and uphold" }).click();
  await expect(publishing.getByRole("alert")).toContainText(
    "ended at 11:45. The only remedy now is a settlement adjustment. CLAIM-3",
  );
  await page.unrouteAll();
  await expect(page.getByRole("button", { name: "Publish version 2" })).toBeHidden();
  expect(await published(H13)).toMatchObject({ version: 1, marginalPrice: 70 });

  const upholding = await openDialog(page, "Uphold with no re-run");
  await upholding.getByLabel("Settlement adjustment (€)").fill("300");
  await upholding.getByLabel("Reason").fill("30 MWh at a margin of 10 €.");
  await upholding.getByRole("button", { name: "Uphold", exact: true }).click();
  await expect(page.getByText("Adjustment for ALFA: 300.00 € to collect.")).toBeVisible();
});

test("SETTLE-1: the statement uses version 2 and holds the adjustment, and a line of it can be claimed", async ({
  page,
}) => {
  await portal.moveClock("2026-03-03T00:10:00+01:00");
  const delivered = await operatingProgramme(SYSTEM, spanOfDay(DAY));
  const rows = delivered.map(({ unitCode, periodStart, operatingTenths }) => ({
    unitCode,
    periodStart,
    energyThousandths: operatingTenths * 100,
  }));
  unwrap(await loadReadings(SYSTEM, { rows }));
  unwrap(await loadPrices(SYSTEM, { rows: [H12, H13].map((periodStart) => ({ periodStart, priceCents: 5000 })) }));
  unwrap(await requestRuns(SYSTEM, { kind: "final", from: DAY }));

  await visit(page, companies.alfa.owner, `/statements/${DAY}`);
  const lines = tableNamed(page, "Lines");
  const market = rowOf(lines, "Market");
  await expect(market.first().getByRole("cell")).toHaveText([/NORTE1/, "40.000", "60.00", "+2,400.00"]);
  await expect(market.last().getByRole("cell")).toHaveText([/NORTE1/, "10.000", "70.00", "+700.00"]);
  await expect(cellsOf(lines, "Adjustment").last()).toHaveText("+300.00");

  const claim = page.getByRole("link", { name: "Claim against this line" });
  await press(market.last().getByRole("button"), claim);
  await claim.click();
  await expect(page.getByLabel("Grounds in your own words")).toHaveValue(/Market, NORTE1: 700\.00\s€/);
  await page.getByRole("button", { name: "File the claim" }).click();
  await expect(rowOf(tableNamed(page, "Statement no. 1 of 02/03/2026"), "At issue")).toContainText("+700.00");

  await page.getByLabel("Message").fill("We misread it.");
  await page.getByRole("button", { name: "Send" }).click();
  await expect(page.getByRole("list", { name: "Thread" })).toContainText("We misread it.");
  await (await openDialog(page, "Withdraw")).getByRole("button", { name: "Withdraw" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Claim R-3Withdrawn");
});
