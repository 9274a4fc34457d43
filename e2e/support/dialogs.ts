import { type Locator, type Page, expect } from "@playwright/test";

export const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).first().click();

/** A click before the page has come alive does nothing, so it is repeated until the dialog opens. */
export async function openDialog(page: Page, button: Locator) {
  const dialog = page.getByRole("dialog");
  await expect(async () => {
    if (!(await dialog.isVisible())) await button.click();
    await expect(dialog).toBeVisible({ timeout: 1000 });
  }).toPass();
  return dialog;
}
