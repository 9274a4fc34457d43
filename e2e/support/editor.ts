import type { Page } from "@playwright/test";
import { expect } from "./index";

/** A cell of the ladder editor, in Spanish. */
export function cell(
  page: Page,
  period: number,
  direction: "subir" | "bajar",
  block: number,
  field: "Energía" | "Precio" | "Indivisible",
) {
  return page.getByLabel(`H${period}, a ${direction}, bloque ${block}, ${field}`, { exact: true });
}

export const sendButton = (page: Page) => page.getByRole("button", { name: /^Enviar/ });

/** The editor writes its place into the address once it is running, and only then takes keys. */
export async function openEditor(page: Page, unit: string, day: string, period: number) {
  await page.goto(`/offers/edit?unit=${unit}&day=${day}&period=${period}`);
  await expect(page).toHaveURL(/view=/);
}

/** Pastes at the focus with Ctrl+V, as from a spreadsheet. */
export async function paste(page: Page, rows: (string | number)[][]) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate(
    (text) => navigator.clipboard.writeText(text),
    rows.map((row) => `${row.join("\t")}\r\n`).join(""),
  );
  await page.keyboard.press("ControlOrMeta+v");
}
