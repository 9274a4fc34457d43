import { type Page, expect } from "@playwright/test";
import type { Portal } from "./portal";

export interface Newcomer {
  companyName: string;
  companyCode: string;
  name: string;
  email: string;
  password: string;
}

/** The link in the dialog that a portal with no mail server shows, which it then closes. */
export async function handedLink(page: Page) {
  const dialog = page.getByRole("dialog", { name: /^Enlace para/ });
  const link = await dialog.getByLabel("Enlace", { exact: true }).innerText();
  await dialog.getByRole("button", { name: "Hecho" }).click();
  return link;
}

export async function acceptInvitation(page: Page, link: string, password: string) {
  await page.goto(link);
  await page.getByLabel("Contraseña nueva").fill(password);
  await page.getByRole("button", { name: "Crear mi cuenta" }).click();
  await expect(page.getByRole("button", { name: "Cerrar sesión" })).toBeVisible();
}

/** In Spanish, by the pages alone: asks for access, is verified, and ends signed in as owner and trader. */
export async function requestAndJoin(page: Page, portal: Portal, newcomer: Newcomer) {
  await page.context().clearCookies();
  await page.goto("/request-access");
  await page.getByLabel("Razón social").fill(newcomer.companyName);
  await page.getByLabel("Código de sujeto").fill(newcomer.companyCode);
  await page.getByLabel("NIF").fill("A00000018");
  await page.getByLabel("Nombre y apellidos").fill(newcomer.name);
  await page.getByLabel("Correo electrónico").fill(newcomer.email);
  await page.getByLabel("Teléfono").fill("000 000 000");
  await page.getByRole("button", { name: "Enviar la solicitud" }).click();
  await expect(page.getByText("Solicitud enviada")).toBeVisible();

  await portal.signIn(page, portal.account("operator"));
  await page.goto("/operator/accounts");
  await page.locator("section", { hasText: newcomer.email }).getByRole("button", { name: "Aprobar" }).click();
  await page.getByLabel("Cómo lo ha verificado").fill("Poder notarial");
  await page.getByRole("dialog").getByRole("button", { name: "Aprobar" }).click();
  const link = await handedLink(page);

  await page.context().clearCookies();
  await acceptInvitation(page, link, newcomer.password);
  return link;
}
