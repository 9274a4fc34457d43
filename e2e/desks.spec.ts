import type { Browser } from "@playwright/test";
import { db } from "@/db/client";
import { HOUR_MS, MINUTE_MS, periodsOfDay, spanOfDay } from "@/lib/market/periods";
import { standingOffers } from "@/lib/offers/standing-offers";
import { addCompany, addUnit, at, sendOffer, setProgramme } from "@/test/market";
import { expect, expectAccessible, test, usePortal } from "./support";
import { openDialog, press } from "./support/dialogs";
import { cell, openEditor, paste } from "./support/editor";

const portal = usePortal({ at: "2026-03-02T09:46:00+01:00", empty: true });

const H12 = at("2026-03-02T11:00:00+01:00");
const H13 = H12 + HOUR_MS;
let alfa, beta;

test.beforeAll(async () => {
  [alfa, beta] = [await addCompany("ALFA"), await addCompany("BETA")];
  await addUnit("NORTE", "ALFA", { max: 200 });
  await addUnit("RESERVA", "ALFA", { max: 100, capacity: null });
  await addUnit("SUR", "BETA", { max: 300 });
  for (const period of [H12, H13]) {
    await setProgramme(period, { NORTE: 100, SUR: 100 });
    await sendOffer(beta.trader, "SUR", period, { up: [[100, 70]] });
  }
  await sendOffer(alfa.trader, "NORTE", H12, { up: [[40, 50]] });
});

async function pageOf(browser: Browser, account) {
  const page = await (await browser.newContext({ baseURL: portal.url, locale: "es" })).newPage();
  await portal.signIn(page, account);
  return page;
}

test("a pasted day is sent by keyboard alone", async ({ page }) => {
  const day = "2026-03-04";
  const hours = periodsOfDay(day).map((_, index) => index + 1);
  await portal.signIn(page, alfa.trader);
  await openEditor(page, "NORTE", day, 1);
  await page.keyboard.press("Alt+v");
  await expect(cell(page, 1, "subir", 1, "Energía")).toBeFocused();
  await paste(
    page,
    hours.map((hour) => [`${hour},5`, "50,25", "10", "1.060,00"]),
  );
  await page.keyboard.press("Alt+s");
  await expect(cell(page, 1, "bajar", 1, "Energía")).toBeFocused();
  await paste(
    page,
    hours.map((hour) => ["2.5", `-${hour}.01`]),
  );
  await page.keyboard.press("Control+Enter");
  await expect(page.getByText("24 ofertas aceptadas")).toBeVisible();
  expect(await standingOffers(db(), ["NORTE"], spanOfDay(day))).toMatchObject(
    hours.map((hour) => ({
      up: [
        { energyTenths: hour * 10 + 5, priceCents: 5025 },
        { energyTenths: 100, priceCents: 106_000 },
      ],
      down: [{ energyTenths: 25, priceCents: -hour * 100 - 1 }],
    })),
  );
});

test("NEED-1, LIMIT-2: an outage reported after the gate raises the requirement and cuts the unit's block", async ({
  page: desk,
  browser,
}) => {
  await portal.signIn(desk, portal.account("operator"));
  await desk.goto("/operator/hours/2026-03-02/12");
  const forecasts = await openDialog(desk, desk.getByRole("button", { name: "Editar previsiones" }));
  await forecasts.getByLabel("Demanda prevista").fill("30.080,5");
  await forecasts.getByLabel("Demanda programada").fill("30000");
  await forecasts.getByLabel("Renovable prevista").fill("10020,5");
  await forecasts.getByLabel("Renovable programada").fill("10000");
  await forecasts.getByLabel("Energía transfronteriza").fill("10");
  await press(desk, "Guardar");
  const computed = desk.getByRole("row", { name: /^Calculado/ });
  await expect(computed).toContainText("Subir 50,0");

  await portal.moveClock(H12 - 50 * MINUTE_MS);
  const trader = await pageOf(browser, alfa.trader);
  await trader.goto("/outages");
  const report = await openDialog(trader, trader.getByRole("button", { name: "Comunicar indisponibilidad" }));
  await report.getByLabel("Instalación").selectOption("NORTE-1");
  await report.getByLabel("Potencia disponible").fill("70");
  await report.getByLabel("Desde").fill("2026-03-02T11:00");
  await report.getByLabel("Hasta").fill("2026-03-02T12:00");
  await report.getByLabel("Motivo").fill("Avería en la turbina");
  await press(trader, "Ver el efecto");
  await expect(report.getByRole("row", { name: /H12/ }).getByRole("cell")).toHaveText([
    /Subir/,
    "40,0",
    "40,0",
    "0,0",
    /LIMIT-2/,
  ]);
  await expectAccessible(trader);
  await expect(computed).toContainText("Subir 50,0");
  await press(trader, "Confirmar");
  await expect(trader.getByRole("row", { name: /NORTE-1/ })).toContainText("Avería en la turbina");

  // Of its programme of 100 the unit loses 30. The desk follows without a reload.
  await desk.bringToFront();
  await expect(desk.getByRole("row", { name: /^Indisponibilidades/ })).toContainText("NORTE +30,0");
  await expect(computed).toContainText("Subir 80,0");
  const preview = desk.getByRole("table", { name: "Vista previa de la casación" });
  await expect(preview.getByRole("row", { name: /SUR/ }).getByRole("cell").nth(3)).toHaveText("80,0");
  expect((await portal.api("GET", "/results?periodStart=2026-03-02T10:00:00Z")).status).toBe(404);

  await trader.goto("/notifications");
  await expect(trader.getByRole("link", { name: /oferta a subir de NORTE .* se recortaría/ })).toHaveCount(1);
  await portal.moveClock(H12 - 30 * MINUTE_MS);
  await trader.goto("/results/2026-03-02/12");
  await expect(trader.getByRole("main")).toContainText(/Rechazado.* por una indisponibilidad/);
  const result = await (await portal.api("GET", "/results?periodStart=2026-03-02T10:00:00Z")).json();
  expect(result).toMatchObject({ assignedMWh: 80, marginalPrice: 70 });
  await trader.context().close();
});

test("EXCEPT-1, EXCEPT-2: a shortage leads to an exceptional assignment at the right price, and to its justification", async ({
  page: desk,
  browser,
}) => {
  await portal.signIn(desk, portal.account("operator"));
  await desk.goto("/");
  const hour = desk.getByRole("table", { name: "Próximos periodos" }).getByRole("row", { name: /^H13/ });
  const requirement = await openDialog(desk, hour.getByRole("button", { name: "Fijar requerimiento" }));
  await requirement.getByLabel("Energía").fill("150");
  await requirement.getByLabel("Motivo").fill("Caída de la eólica");
  await press(desk, "Guardar");
  await expect(hour).toContainText("Faltan 50,0 MWh");

  const holder = await pageOf(browser, alfa.owner);
  await holder.goto("/notifications");
  await portal.moveClock(H13 - 30 * MINUTE_MS);
  await desk.getByRole("link", { name: /H13.*quedan 50,0\sMWh a subir sin cubrir/ }).click();
  const alarm = desk.getByRole("alert").filter({ hasText: "sin cubrir" });
  const assignment = await openDialog(desk, alarm.getByRole("button", { name: "Asignación excepcional" }));
  await assignment.getByLabel("Unidad").selectOption("RESERVA");
  await assignment.getByLabel("Detalle").fill("Sin más ofertas");
  await press(desk, "Ver la valoración");
  await expect(assignment).toContainText("solo cabe cuando la reserva terciaria no basta");
  await assignment.getByLabel("La reserva de regulación terciaria no es suficiente").check();
  await press(desk, "Ver la valoración");
  // 50 MWh at 1.15 × 70.
  await expect(assignment).toContainText("80,5000 €/MWh");
  await expect(assignment).toContainText("+4.025,00 €");
  await expectAccessible(desk);
  await press(desk, "Asignar");
  await expect(desk.getByRole("row", { name: /RESERVA/ })).toContainText("+4.025,00");
  await expect(alarm).toHaveCount(0);

  const task = desk.getByRole("link", { name: /asignación excepcional de 02\/03\/2026 H13/ });
  await desk.goto("/");
  await task.click();
  await desk
    .getByRole("textbox", { name: "Justificación" })
    .fill("Las ofertas cubrieron dos tercios del requerimiento.");
  await press(desk, "Enviar a los afectados");
  await desk.getByLabel("Cómo se envió").fill("Registro electrónico 2026/123");
  await press(desk, "Anotar como enviado");
  await expect(desk.getByText(/Informe enviado a la CNMC.*2026\/123/)).toBeVisible();
  await desk.goto("/");
  await expect(hour).toContainText("Excepcional");
  await expect(task).toHaveCount(0);

  // The holder's notifications have been open all along. Its rival cannot open the report.
  await holder.getByRole("link", { name: /ha justificado la asignación excepcional/ }).click();
  await expect(holder.getByRole("main")).toContainText("Las ofertas cubrieron dos tercios del requerimiento.");
  await expect(holder.getByRole("main")).toContainText("+4.025,00 €");
  const report = holder.url();
  for (const path of ["/", "/offers"]) {
    await holder.goto(path);
    await expect(holder.getByRole("row", { name: /RESERVA.*\+4\.025,00/ })).toBeVisible();
  }
  await portal.signIn(holder, beta.owner);
  expect((await holder.goto(report))?.status()).toBe(404);
  await holder.context().close();
});
