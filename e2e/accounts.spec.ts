import type { Page } from "@playwright/test";
import { TOTP } from "otpauth";
import { expect, expectAccessible, test, usePortal } from "./support";
import { acceptInvitation, handedLink, requestAndJoin } from "./support/accounts";
import { IdentityProvider } from "./support/identity-provider";
import { holdRequests } from "./support/network";

const provider = new IdentityProvider();
const env = {};
test.beforeAll(async () => void Object.assign(env, await provider.start()));
test.afterAll(() => provider.stop());
const portal = usePortal({ at: "2026-03-02T09:10:00+01:00", empty: true, env });

const owner = {
  companyName: "Sigma <b>Ficticia</b>",
  companyCode: "sigma",
  name: "Titular de Sigma",
  email: "titular@sigma.example",
  password: "una frase bastante larga",
};
const trader = { email: "mesa@sigma.example", password: "otra frase bastante larga" };

const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();
const confirm = (page: Page, name: string) =>
  page.getByRole("dialog").getByRole("button", { name, exact: true }).click();
const inRow = (page: Page, email: string, name: string) =>
  page.getByRole("row", { name: email }).getByRole("button", { name }).click();
const expectSignedIn = (page: Page) => expect(page.getByRole("button", { name: "Cerrar sesión" })).toBeVisible();

async function typeCredentials(page: Page, { email, password }: typeof trader) {
  await page.getByLabel("Correo electrónico").fill(email);
  await page.getByLabel("Contraseña", { exact: true }).fill(password);
  await press(page, "Iniciar sesión");
}

test("a new company asks for access, is verified, and its owner joins by a link that works once", async ({ page }) => {
  const link = await requestAndJoin(page, portal, owner);
  await page.goto("/account");
  await expect(page.getByText("Sigma <b>Ficticia</b> (SIGMA)")).toBeVisible();
  await expectAccessible(page);
  await page.goto(link);
  await expect(page.getByText("El enlace ha caducado o ya se ha usado.")).toBeVisible();
});

test("signing in refuses a wrong password, and comes back to the page asked for", async ({ page }) => {
  await page.goto("/team");
  await typeCredentials(page, { ...owner, password: "no es esta" });
  await expect(page.getByText("El correo o la contraseña no son correctos.")).toBeVisible();
  await expectAccessible(page);
  await typeCredentials(page, owner);
  await expect(page).toHaveURL(/\/team$/);
});

test("an owner invites a colleague, changes their roles, gets them back in and removes them", async ({
  page,
  browser,
}) => {
  const colleague = await browser.newPage({ baseURL: portal.url });
  await portal.signIn(page, owner);
  await page.goto("/team");
  await press(page, "Invitar");
  await page.getByLabel("Nombre y apellidos").fill("Mesa de Sigma");
  await page.getByLabel("Correo electrónico").fill(trader.email);
  await confirm(page, "Invitar");
  await acceptInvitation(colleague, await handedLink(page), trader.password);
  expect((await colleague.request.get("/team")).status()).toBe(404);

  await page.reload();
  await expectAccessible(page);
  await inRow(page, owner.email, "Dar de baja");
  await confirm(page, "Dar de baja");
  await expect(page.getByText("La empresa se quedaría sin titular.")).toBeVisible();
  await confirm(page, "Cancelar");

  await inRow(page, trader.email, "Perfiles");
  await page.getByLabel("Titular").check();
  await confirm(page, "Guardar");
  await expect(page.getByRole("dialog")).toBeHidden();
  await expect(page.getByRole("row", { name: trader.email })).toContainText("Titular");
  expect((await colleague.request.get("/team")).status()).toBe(200);

  await inRow(page, trader.email, "Acceso");
  await confirm(page, "Crear un enlace de contraseña");
  await colleague.goto(await handedLink(page));
  await colleague.getByLabel("Contraseña nueva").fill("una tercera frase larga");
  await press(colleague, "Cambiar la contraseña");
  await expect(colleague.getByText("Contraseña cambiada.")).toBeVisible();
  await colleague.goto("/account");
  await typeCredentials(colleague, { ...trader, password: "una tercera frase larga" });
  await expect(colleague).toHaveURL(/\/account$/);

  await inRow(page, trader.email, "Dar de baja");
  await confirm(page, "Dar de baja");
  await expect(page.getByRole("row", { name: trader.email })).toHaveCount(0);
  await expect(colleague).toHaveURL(/\/sign-in/);
  await colleague.close();
});

test("a token is shown once, works, and stops when revoked", async ({ page }) => {
  await portal.signIn(page, owner);
  await page.goto("/account/tokens");
  await press(page, "Crear un token");
  await page.getByLabel("Nombre").fill("Mi programa");
  await confirm(page, "Crear un token");
  const token = await page.getByLabel("Token", { exact: true }).innerText();
  await confirm(page, "Hecho");
  expect((await portal.api("GET", "/offers", { token })).status).toBe(200);
  expect((await portal.api("PUT", "/offers", { token }, { offers: [] })).status).toBe(403);

  await page.reload();
  expect(await page.content()).not.toContain(token);
  await expectAccessible(page);
  await inRow(page, "Mi programa", "Revocar");
  await confirm(page, "Revocar");
  await expect(page.getByText("Revocado")).toBeVisible();
  expect((await portal.api("GET", "/offers", { token })).status).toBe(401);
});

test("OpenID Connect lets in an existing account by its verified e-mail, and nobody else", async ({ page }) => {
  const tryAs = async (person: IdentityProvider["person"]) => {
    provider.person = person;
    await page.goto("/sign-in?next=/team");
    await press(page, "Entrar con la cuenta corporativa");
  };
  for (const stranger of [
    { sub: "1", email: "nadie@sigma.example", email_verified: true },
    { sub: "2", email: owner.email, email_verified: false },
  ]) {
    await tryAs(stranger);
    await expect(page.getByText("no ha confirmado un correo que tenga cuenta")).toBeVisible();
  }
  await tryAs({ sub: "3", email: owner.email, email_verified: true });
  await expect(page.getByRole("heading", { name: "Equipo" })).toBeVisible();
});

test("on a slow connection a form takes nothing until it can keep it", async ({ page }) => {
  const sendScripts = await holdRequests(page, "**/_next/**/*.js");
  const loaded = page.goto("/sign-in");
  await expect(page.getByLabel("Correo electrónico")).toBeDisabled();
  await expect(page.getByRole("button", { name: "Iniciar sesión", exact: true })).toBeDisabled();
  sendScripts();
  await Promise.all([loaded, typeCredentials(page, owner)]);
  await expectSignedIn(page);
});

test("once the operator requires a second step, a person can only enrol, and then needs a code", async ({ page }) => {
  await page.goto("/sign-in?next=/operator/accounts/staff");
  await page.getByRole("button", { name: /^Operador del sistema/ }).click();
  await page.getByLabel("A quién se exige").selectOption("everyone");
  await press(page, "Guardar");
  await expect(page).toHaveURL(/\/account$/);

  await portal.signIn(page, owner);
  await page.goto("/team");
  await expect(page.getByText("El operador exige la verificación en dos pasos.")).toBeVisible();
  await press(page, "Activar");
  await page.getByLabel("Contraseña actual").fill(owner.password);
  await confirm(page, "Continuar");
  const app = new TOTP({ secret: await page.getByLabel("Clave").innerText() });
  await expect(page.getByRole("img", { name: /^Código QR/ })).toBeVisible();
  await expectAccessible(page);
  const firstCode = app.generate();
  await page.getByLabel("Código de seis cifras").fill(firstCode);
  await press(page, "Confirmar");
  const [recoveryCode = ""] = (await page.getByLabel("Códigos de recuperación").innerText()).split("\n");
  expect((await page.request.get("/team", { maxRedirects: 0 })).status()).toBe(200);

  await press(page, "Cerrar sesión");
  await typeCredentials(page, owner);
  await page.getByLabel("Código de verificación").fill(firstCode);
  await press(page, "Iniciar sesión");
  await expect(page.getByText("El código no es correcto o ya se ha usado.")).toBeVisible();
  await page.getByLabel("Código de verificación").fill(recoveryCode);
  await press(page, "Iniciar sesión");
  await expectSignedIn(page);
});
