import { type Locator, type Page, expect } from "@playwright/test";

export const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).first().click();

export async function openDialog(page: Page, button: Locator) {
  await button.click();
  const dialog = page.getByRole("dialog");
  await expect(dialog).toBeVisible();
  return dialog;
}
