import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { samplePdf } from "@/lib/demo/sample-pdf";
import { expect, expectAccessible, test, usePortal } from "./support";
import { requestAndJoin } from "./support/accounts";
import { holdRequests } from "./support/network";

const portal = usePortal({ at: "2026-03-02T09:10:00+01:00" });

const NEWCOMER = {
  companyName: "Omega Ribera Ficticia",
  companyCode: "OMEGA",
  name: "Titular de Omega",
  email: "titular@omega.example",
  password: "una frase larga y propia",
};
const OFFERED_PERIOD = "2026-03-02T13:00:00+01:00";
const CERTIFICATE = { name: "raipee.pdf", mimeType: "application/pdf", buffer: Buffer.from(samplePdf("RAIPEE")) };

let applicationPath = "";

const checklistItem = (page: Page, letter: string) =>
  page
    .getByRole("list", { name: "Los siete requisitos" })
    .getByRole("listitem")
    .filter({ hasText: new RegExp(`^${letter}\\)`) });
const requirementCard = (page: Page, letter: string) =>
  page.locator("section", { has: page.getByRole("heading", { level: 2, name: new RegExp(`^${letter}\\)`) }) });
const heading = (page: Page) => page.getByRole("heading", { level: 1 });

async function nextStep(page: Page, title: string) {
  await page.getByRole("button", { name: "Siguiente" }).click();
  await expect(page.getByRole("heading", { level: 2, name: title })).toBeVisible();
}

/** Opens a dialog by its button, gives the reason, and confirms with the button of the same name. */
async function decide(page: Page, button: string, reason: string) {
  await page.getByRole("button", { name: button, exact: true }).click();
  await page.getByRole("dialog").getByLabel("Motivo").fill(reason);
  await page.getByRole("dialog").getByRole("button", { name: button, exact: true }).click();
}

async function openTodo(page: Page, account, todo: RegExp) {
  await portal.signIn(page, account);
  await page.goto("/");
  await page.getByRole("link", { name: todo }).click();
}

test("a new company gets access, and its owner applies step by step", async ({ page }) => {
  await requestAndJoin(page, portal, NEWCOMER);
  await page.getByRole("link", { name: /Solicite la habilitación de su primera unidad/ }).click();
  await page.getByRole("button", { name: "Habilitar una unidad nueva" }).click();
  await page.getByLabel("Código").fill("ALFAHID");
  await page.getByLabel("Nombre").fill("Salto de la Ribera");
  await page.getByLabel("EIC").fill("18WOMEGA-12345-0");
  await expect(page.getByText("El EIC no es válido")).toBeVisible();
  await page.getByLabel("EIC").fill("");
  await page.getByRole("button", { name: "Empezar la solicitud" }).click();
  await expect(page.getByText("ya está registrado a nombre de otro sujeto")).toBeVisible();
  await page.getByLabel("Código").fill("OMEGA1");
  await page.getByRole("button", { name: "Empezar la solicitud" }).click();
  await expect(page.getByLabel("NIF del titular")).toHaveValue("A00000018");
  applicationPath = new URL(page.url()).pathname;

  await nextStep(page, "Instalaciones");
  await page.getByLabel("Potencia máxima").fill("40");
  await page.getByLabel("CIL").fill("ES1234123456789012YJ1F001");
  await expect(page.getByLabel("CIL")).toHaveAccessibleDescription(/El CIL no es válido/);
  await page.getByLabel("CIL").fill("ES1234123456789012JY1F001");

  await nextStep(page, "RAIPEE");
  await page.getByLabel("Tipo de inscripción").selectOption("provisional");
  await page.getByLabel("Sección").selectOption("2");
  await page.getByLabel("Número de inscripción").fill("RE-000001");
  await page.getByLabel("Fecha de inscripción").fill("2025-11-20");
  await page.getByLabel("Certificado de inscripción").setInputFiles({ ...CERTIFICATE, buffer: Buffer.from("<html>") });
  await expect(page.getByText("no es un PDF ni una imagen")).toBeVisible();
  // Dragging off a button cancels its click. The button moving, as the upload ends under the hand, does not.
  const next = page.getByRole("button", { name: "Siguiente" });
  await next.dragTo(heading(page));
  const finishCertificate = await holdRequests(page, "**/enablement/*");
  await page.getByLabel("Certificado de inscripción").setInputFiles(CERTIFICATE);
  await next.hover();
  await page.mouse.down();
  finishCertificate();
  await expect(page.getByRole("link", { name: "raipee.pdf" })).toBeVisible();
  await page.mouse.up();

  await expect(page.getByRole("heading", { level: 2, name: "Aptitud" })).toBeVisible();
  await expect(checklistItem(page, "b")).toContainText("falta la declaración de aptitud");
  await page.getByLabel(/^Declaro que es apta/).check();
  // Going on waits for a file that is on its way.
  const finishEvidence = await holdRequests(page, "**/enablement/*");
  await page.getByLabel("Acreditación de la aptitud").setInputFiles({ ...CERTIFICATE, name: "aptitud.pdf" });
  await next.click();
  finishEvidence();
  await expect(checklistItem(page, "b")).toContainText("Cumple");

  await page.getByRole("combobox", { name: "Centro de control" }).selectOption("CCDELTA");

  await nextStep(page, "Datos técnicos");
  await page.getByLabel("Mínimo técnico").fill("0");
  await page.getByLabel("Rampa de subida").fill("2,5");
  await page.getByLabel("Rampa de bajada").fill("3");
  await page.getByLabel("Persona o puesto").fill("Jefatura de turno");
  await page.getByLabel("Teléfono").fill("000 000 000");

  await nextStep(page, "Pruebas");
  await page.getByRole("button", { name: "Añadir la prueba de OMEGA1-1" }).click();
  await page.getByLabel("Variación 1 a subir").fill("9,9");
  await expect(checklistItem(page, "f")).toContainText("acredita 9,9 MW a subir");
  await page.getByRole("button", { name: "Cargar telemedida" }).click();
  await page.getByLabel("Pegue la tabla").fill("Hora;Potencia\n10:00;15,0\n10:30;37,0\n11:00;16,0\n11:30;34,0");
  await page.getByRole("button", { name: "Leer la tabla" }).click();
  await expect(page.getByRole("img", { name: /Telemedida de la prueba de rampas/ })).toBeVisible();
  await expect(page.getByText("Capacidad a subir")).toContainText("18,0");
  for (const [number, at, programme, delivered] of [
    [1, "2026-02-20T10:00", "30", "33"],
    [2, "2026-02-21T10:00", "10", "9"],
  ]) {
    const order = page.getByRole("group", { name: `Orden ${number}` });
    await order.getByLabel("Fecha y hora").fill(at);
    await order.getByLabel("Nuevo programa").fill(programme);
    await order.getByLabel("Energía entregada").fill(delivered);
  }
  await expect(checklistItem(page, "g")).toContainText("Cumple");
  await expectAccessible(page);

  // The draft has saved itself, and opens again at what it lacks.
  await expect(page.getByText("Borrador guardado")).toBeVisible();
  await page.reload();
  await expect(page.getByRole("link", { name: "raipee.pdf" })).toBeVisible();
  await page.getByRole("button", { name: "Revisar y enviar" }).click();
  await expect(page.getByText("no podrá aprobarla hasta que cumpla a).")).toBeVisible();
  await page.getByRole("button", { name: "Enviar solicitud" }).click();
  await expect(page.getByText(/Solicitud recibida el .* con acuse HAB-\d+\/1/)).toBeVisible();
});

test("ENABLE-1: the server refuses to approve a provisional entry, and the operator asks for changes", async ({
  page,
}) => {
  await openTodo(page, portal.account("operator"), /Revise la solicitud de habilitación de OMEGA1/);
  const raipee = requirementCard(page, "a");
  await expect(raipee).toContainText("una inscripción provisional no sirve");
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    raipee.getByRole("link", { name: "raipee.pdf" }).click(),
  ]);
  expect(readFileSync(await download.path())).toEqual(CERTIFICATE.buffer);
  expect((await page.request.get(download.url())).headers()["content-disposition"]).toMatch(/^attachment/);
  await expectAccessible(page);

  await page.getByRole("button", { name: "Dar por cumplidos los comprobados" }).click();
  await raipee.getByRole("radio", { name: "Cumple", exact: true }).check();
  await decide(page, "Aprobar", "Todo en orden");
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("una inscripción provisional no sirve");
  await page.getByRole("dialog").getByRole("button", { name: "Cancelar" }).click();

  await raipee.getByRole("radio", { name: "No cumple" }).check();
  await raipee.getByLabel("Comentario").fill("Aporte la definitiva.");
  await decide(page, "Pedir subsanación", "La inscripción es provisional.");
  await expect(heading(page)).toContainText("Subsanación pedida");

  await portal.signIn(page, portal.account("owner"));
  expect((await page.request.get(download.url())).status()).toBe(404);
  expect((await page.request.get(applicationPath)).status()).toBe(404);
});

test("ENABLE-4: the owner mends it, and the operator sees the change and approves", async ({ page }) => {
  await openTodo(page, NEWCOMER, /Subsane la solicitud de habilitación de OMEGA1/);
  await expect(checklistItem(page, "a")).toContainText("Aporte la definitiva.");
  await page.getByLabel("Tipo de inscripción").selectOption("definitive");
  await page.getByRole("button", { name: "Revisar y enviar" }).click();
  await page.getByLabel("Mensaje para el operador").fill("Ya es <b>definitiva</b>.");
  await page.getByRole("button", { name: "Enviar solicitud" }).click();
  await expect(page.getByText(/con acuse HAB-\d+\/2/)).toBeVisible();

  await openTodo(page, portal.account("operator"), /Revise la solicitud de habilitación de OMEGA1/);
  await expect(page.getByText("1 dato cambia respecto al envío anterior.")).toBeVisible();
  await expect(requirementCard(page, "a")).toContainText("Antes: Provisional");
  await expect(page.getByText("Ya es <b>definitiva</b>.")).toBeVisible();

  // A colleague is about to reject it.
  const other = await page.context().newPage();
  await other.goto(page.url());
  await other.getByRole("button", { name: "Denegar" }).click();
  await other.getByRole("dialog").getByLabel("Motivo").fill("No procede");

  await page.getByRole("button", { name: "Dar por cumplidos los comprobados" }).click();
  await decide(page, "Aprobar", "Cumple los siete requisitos.");
  await expect(heading(page)).toContainText("Aprobada");
  await other.getByRole("dialog").getByRole("button", { name: "Denegar" }).click();
  await expect(other.getByRole("dialog").getByRole("alert")).toContainText("dejó la solicitud en «Aprobada»");
});

test("the owner prints the authorisation and makes the unit's first offer", async ({ page }) => {
  await portal.signIn(page, NEWCOMER);
  await page.goto(applicationPath);
  await page.getByRole("link", { name: "Autorización" }).click();
  await expect(page.getByText(/autoriza expresamente a Omega Ribera Ficticia/)).toBeVisible();
  await expect(page.getByRole("main")).toContainText(/Capacidad a subir18,0\sMWCapacidad a bajar21,0\sMW/);

  await page.goBack();
  await page.getByRole("link", { name: "Hacer una oferta" }).click();
  await expect(page).toHaveURL(/offers\/edit\?unit=OMEGA1/);
  await page.goto("/offers/edit?unit=OMEGA1&day=2026-03-02&period=14");
  await page.getByLabel("H14, a subir, bloque 1, Energía").fill("15");
  await page.getByLabel("H14, a subir, bloque 1, Precio").fill("-500");
  await page.getByRole("button", { name: /^Enviar/ }).click();
  await expect(page.getByText("Oferta aceptada")).toBeVisible();
});

test("ENABLE-5: a notice is served and answered, and after the revocation the standing offer is left out", async ({
  page,
}) => {
  const operator = portal.account("operator");
  await portal.signIn(page, operator);
  await page.goto("/operator/enablement/notices/new?unit=OMEGA1&ground=capacity&details=No+sigue+las+consignas.");
  await page.getByLabel("Plazo").fill("2026-03-02T10:00");
  await page.getByRole("button", { name: "Notificar deficiencia" }).click();
  await expect(heading(page)).toContainText("Abierto");
  await expect(page.getByRole("button", { name: "Revocar la habilitación" })).toHaveCount(0);

  await openTodo(page, NEWCOMER, /Responda al aviso de deficiencia de OMEGA1/);
  await expect(page.getByText("No sigue las consignas.")).toBeVisible();
  await page.getByLabel("Su respuesta").fill("El regulador no llegará a tiempo.");
  await page.getByRole("button", { name: "Enviar respuesta" }).click();
  await expect(heading(page)).toContainText("Respondido");

  // The jump misses a period, which adds a to-do above the one being pressed. The click stays with OMEGA1's.
  const todo = (text: RegExp) => page.getByRole("link", { name: text });
  await portal.signIn(page, operator);
  await page.goto("/");
  await todo(/Valore la respuesta al aviso de deficiencia de OMEGA1/).hover();
  await page.mouse.down();
  await portal.moveClock("2026-03-02T10:01:00+01:00");
  await expect(todo(/Un periodo quedó sin casar/)).toBeVisible();
  await expect(todo(/Ha vencido el plazo del aviso de deficiencia de OMEGA1/)).toBeVisible();
  await page.mouse.up();
  await expect(heading(page)).toContainText("OMEGA1");
  await decide(page, "Revocar la habilitación", "La deficiencia sigue sin corregir.");
  await expect(heading(page)).toContainText("Habilitación revocada");

  // At -500 €/MWh its offer would have been the first taken.
  const requirement = { periodStart: OFFERED_PERIOD, direction: "up", energyMWh: 10, reason: "Prueba" };
  expect((await portal.api("PUT", "/requirements", operator, requirement)).status).toBe(200);
  await portal.moveClock("2026-03-02T12:30:00+01:00");
  const read = (route: string) =>
    portal.api("GET", `${route}?periodStart=${encodeURIComponent(OFFERED_PERIOD)}`, operator);
  await expect.poll(async () => (await read("/results")).status).toBe(200);
  const result = await (await read("/results")).json();
  expect(result.assignedMWh).toBeGreaterThanOrEqual(10);
  expect(result.blocks.map((block) => block.unit)).not.toContain("OMEGA1");

  await portal.signIn(page, NEWCOMER);
  await page.goto("/notifications");
  await expect(page.getByText(/La oferta de OMEGA1 para .* H14 .* quedó fuera de la casación/)).toBeVisible();
});
