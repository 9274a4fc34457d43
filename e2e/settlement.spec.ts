import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { expect, expectAccessible, setLocale, test, usePortal } from "./support";

const portal = usePortal({ at: "2026-03-05T10:10:00+01:00" });
const DAY = "2026-03-04";

async function open(page: Page, account: { email: string; password: string }, path: string) {
  await setLocale(page, "en");
  await portal.signIn(page, account);
  await page.goto(path);
}

async function startRun(page: Page, kind: string, reason?: string) {
  await page.getByRole("button", { name: kind }).click();
  const dialog = page.getByRole("dialog");
  if (reason) await dialog.getByLabel("Reason").fill(reason);
  await dialog.getByRole("button", { name: "Start" }).click();
}

test("SETTLE-7 the operator settles a day with readings missing, types one in, and corrects it", async ({ page }) => {
  await open(page, portal.account("operator"), "/operator/settlement");
  await expect(page.getByRole("row", { name: /^04\/03\/2026/ })).toContainText("2 missing");
  await page.getByRole("link", { name: "04/03/2026" }).click();
  await expect(page.getByText("2 readings are missing (BETAEOL)")).toBeVisible();
  await startRun(page, "Final run");
  await expect(page.getByRole("heading", { name: /Amounts by participant Final Adds up to zero/ })).toBeVisible();
  await expectAccessible(page);

  await page.getByRole("link", { name: "View or enter: Readings" }).click();
  await page.getByRole("link", { name: "BETAEOL" }).click();
  const reading = page.getByLabel("Metered H23");
  await reading.fill("80.1234");
  await expect(page.getByText("too many decimals")).toBeVisible();
  await reading.fill("80.125");
  const asked = [];
  page.on("dialog", (dialog) => (asked.push(dialog.message()), dialog.dismiss()));
  await page.getByRole("link", { name: "Home" }).click();
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.getByText("Saved.")).toBeVisible();

  await page.goto(`/operator/settlement/${DAY}`);
  expect(asked).toEqual(["There are unsaved changes. Leave and discard them?"]);
  await expect(page.getByText("One change to the data since run 2")).toBeVisible();
  await startRun(page, "Correction", "A late reading");
  await expect(page.getByRole("heading", { name: /Amounts by participant Correction Adds up to zero/ })).toBeVisible();
});

test("SETTLE-5 the participant sees the difference, opens the line, downloads it and can claim", async ({ page }) => {
  await open(page, portal.account("trader", 1), "/statements");
  await page.getByRole("link", { name: "04/03/2026" }).click();
  await expect(page.getByText("A late reading")).toBeVisible();
  await expect(page.getByRole("table", { name: "Difference" })).toContainText("H23");

  await page.getByLabel("Period", { exact: true }).selectOption({ label: "H23 (22:00–23:00)" });
  await page.getByRole("button", { name: "Imbalance" }).click();
  await expect(
    page.getByRole("table", { name: /The group’s units/ }).getByRole("row", { name: /BETAEOL/ }),
  ).toContainText("80.125");
  await expect(page.getByText(/Gap = metered − programme − net assigned/)).toBeVisible();
  await expectAccessible(page);

  const downloading = page.waitForEvent("download");
  await page.getByRole("link", { name: "Download as CSV" }).last().click();
  expect(await readFile(await (await downloading).path(), "utf8")).toContain("SETTLE-5");

  await page.getByRole("link", { name: "Claim against this line" }).click();
  await expect(page).toHaveURL(/\/claims\/new\?.*period=23.*concept=imbalance/);
  await expect(page.getByRole("main")).toContainText("Imbalance");

  await page.goto(`/statements/${DAY}?participant=ALFA`);
  await expect(page.getByRole("main")).not.toContainText("Alfa Energía");
});

test("CLAIM-3 the operator waives a short-notice penalty, and a correction follows by itself", async ({ page }) => {
  await open(page, portal.account("operator"), "/operator/settlement/2026-03-03");
  const row = page.getByRole("table", { name: /under 30 minutes/ }).getByRole("row", { name: /ALFABOM/ });
  await expect(row).toContainText(/-\d+\.\d\d/);
  await row.getByRole("button", { name: "Waive" }).click();
  await page.getByRole("dialog").getByLabel("Reason").fill("Twelve minutes' notice");
  await page.getByRole("dialog").getByRole("button", { name: "Waive" }).click();
  await expect(row).toContainText("0.00Waived");
  await expect(page.getByRole("heading", { name: /Correction Adds up to zero/ })).toBeVisible();
});

test("ENABLE-5 repeated non-compliance leads from the to-do list to a filled-in notice", async ({ page }) => {
  await open(page, portal.account("operator"), "/");
  await page.getByRole("link", { name: /BETAHID fell short/ }).click();
  await expect(page.getByRole("textbox", { name: /Details/ })).toHaveValue(/^BETAHID dejó sin entregar/);
});
