import { addCompany, addUnit, at, sendOffer, setProgramme, setRequirement } from "@/test/market";
import { expect, expectAccessible, setLocale, test, usePortal } from "./support";
import { cell, openEditor, sendButton } from "./support/editor";

const portal = usePortal({ at: "2026-03-02T09:10:00+01:00", empty: true });
const H12 = at("2026-03-02T11:00:00+01:00");
let alfa, beta;

test.beforeAll(async () => {
  [alfa, beta] = [await addCompany("ALFA"), await addCompany("BETA")];
  await addUnit("NORTE1", "ALFA", { max: 130 });
  await addUnit("SUR1", "BETA");
  await setProgramme(H12, { NORTE1: 100, SUR1: 50 });
  await sendOffer(beta.trader, "SUR1", H12, {
    up: [
      [20, 45],
      [50, 70],
    ],
  });
});

test("a trader signs in, is stopped live by a bad ladder, mends it and sends it", async ({ page }) => {
  await page.goto("/offers/edit?unit=NORTE1");
  await page.getByLabel("Correo electrónico").fill(alfa.trader.email);
  await page.getByLabel("Contraseña").fill(alfa.trader.password);
  await page.getByRole("main").getByRole("button", { name: "Iniciar sesión" }).click();
  await expect(page).toHaveURL(/period=12/);

  await cell(page, 12, "subir", 1, "Energía").pressSequentially("40,25");
  await expect(page.getByText(/40,25 tiene demasiados decimales.*NUM-1/)).toBeVisible();
  await expect(page.getByText(/Falta el precio.*OFFER-6/)).toBeVisible();
  await expect(cell(page, 12, "subir", 1, "Energía")).toHaveAttribute("aria-invalid", "true");
  await expect(sendButton(page)).toBeDisabled();
  await expectAccessible(page);

  await cell(page, 12, "subir", 1, "Energía").fill("40");
  await cell(page, 12, "subir", 1, "Precio").fill("52,5");
  await expect(page.getByText(/se recortaría de 40,0\sMWh a 30,0\sMWh por la potencia máxima/)).toBeVisible();
  await sendButton(page).click();
  await expect(page.getByText("Oferta aceptada")).toBeVisible();
  await page.getByRole("link", { name: "Ver acuse de recibo" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toContainText("Aceptado");
  await expect(page.getByText(/40,0\sMWh · 52,50\s€\/MWh/)).toBeVisible();
});

test("NEED-2 the operator enters the requirement", async ({ page }) => {
  await portal.signIn(page, portal.account("operator"));
  await page.goto("/operator/hours/2026-03-02/12");
  await page.getByRole("button", { name: "Fijar requerimiento" }).click();
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("(MWh)").fill("45");
  await dialog.getByLabel("Sentido").selectOption("up");
  await dialog.getByLabel("Motivo").fill("Demanda por encima de la prevista");
  await dialog.getByRole("button", { name: "Guardar" }).click();
  await expect(dialog).toBeHidden();
  await expect(page.getByText("Demanda por encima de la prevista").first()).toBeVisible();
});

test("TIME-2 the gate closes, and the server refuses a late change", async ({ page }) => {
  await portal.signIn(page, alfa.trader);
  // A browser that has lost touch with the server's clock still believes the gate to be open.
  await page.route("**/api/pulse", (route) => route.abort());
  await openEditor(page, "NORTE1", "2026-03-02", 12);
  await cell(page, 12, "subir", 1, "Precio").fill("1");
  await portal.moveClock("2026-03-02T10:05:00+01:00");
  await sendButton(page).click();
  await expect(page.getByRole("alert").filter({ hasText: "Envío rechazado" })).toContainText(
    /cerró el 02\/03\/2026 10:05.*OFFER-4/,
  );

  await page.unroute("**/api/pulse");
  await expect(cell(page, 12, "subir", 1, "Precio")).not.toBeEditable();
  await expect(page.getByText(/El borrador de H12 no se envió/)).toBeVisible();
});

test("TIME-3 the worker publishes, and the open page shows the assignment and the price", async ({ page }) => {
  await portal.signIn(page, alfa.trader);
  await page.goto("/results/2026-03-02/12");
  await expect(page.getByText("El resultado aún no se ha publicado")).toBeVisible();
  await portal.moveClock("2026-03-02T10:30:00+01:00");

  // 45 are needed: SUR1 gives 20 at 45 €, and NORTE1 the other 25 at 52.50 €.
  const unit = page.getByRole("article", { name: "NORTE1" });
  await expect(unit).toContainText(
    /Recortado de 40,0\sMWh a 30,0\sMWh por la potencia máxima.*Asignados 25,0\sMWh a 52,50\s€\/MWh/,
  );
  await expect(unit).toContainText(/Nuevo programa\s*125,0 MWh/);
  await expect(unit).toContainText(/1\.312,50\s€ a cobrar/);
  await expect(page.getByRole("img", { name: "Curva de mérito" })).toBeVisible();
  await expect(page.getByRole("link", { name: /Avisos: 1 sin leer/ })).toBeVisible();
});

test("RESULT-2 a rival sees the price and its own blocks, and nothing of the other by name", async ({ page }) => {
  await portal.signIn(page, beta.trader);
  await setLocale(page, "en");
  const response = await page.goto("/results/2026-03-02/12");
  await expect(page.getByRole("article", { name: "SUR1" })).toContainText(
    /Not needed: it was 17\.50\s€\/MWh above the marginal price/,
  );
  expect(await response.text()).not.toMatch(/NORTE1|ALFA/);
  for (const path of ["/offers/edit", "/offers/versions"]) {
    expect((await page.goto(`${path}?unit=NORTE1&day=2026-03-02&period=12`)).status()).toBe(404);
  }
});

test("the demo's clock control passes a results time without missing it", async ({ page }) => {
  await portal.signIn(page, alfa.trader);
  await openEditor(page, "NORTE1", "2026-03-02", 13);
  const gate = page.getByRole("banner").getByText(/^Cierre H/);
  for (const next of ["Cierre H14", "Cierre H15"]) {
    await page.getByRole("button", { name: "Próximo cierre" }).click();
    await expect(gate).toHaveText(next);
  }
  await page.goto("/results/2026-03-02/13");
  await expect(page.getByRole("heading", { level: 1 })).toContainText("No convocado");
});

test.describe("in a browser set to Atlantic/Canary", () => {
  test.use({ timezoneId: "Atlantic/Canary" });

  const days = [
    { day: "2026-03-29", count: 23, period: 3, start: "2026-03-29T01:00:00Z", hours: "03:00–04:00" },
    { day: "2026-10-25", count: 25, period: 4, start: "2026-10-25T01:00:00Z", hours: "02:00–03:00 CET" },
  ];
  for (const { day, count, period, start, hours } of days) {
    test(`TIME-1 the ${count}-hour day works in the editor and the results`, async ({ page }) => {
      await portal.moveClock(at(start) - 5 * 3_600_000);
      await setRequirement(at(start), "up", 7);
      await portal.signIn(page, alfa.trader);
      await openEditor(page, "NORTE1", day, period);
      await expect(page.getByRole("listbox", { name: "Periodos del día" }).getByRole("option")).toHaveCount(count);
      await expect(page.getByRole("heading", { name: `H${period} (${hours})` })).toBeVisible();
      await cell(page, period, "subir", 1, "Energía").fill("10");
      await cell(page, period, "subir", 1, "Precio").fill("33,33");
      await sendButton(page).click();
      await expect(page.getByText("Oferta aceptada")).toBeVisible();

      await portal.moveClock(at(start) - 30 * 60_000);
      await page.goto(`/results?day=${day}`);
      const rows = page.getByRole("table", { name: "Por periodo" }).locator("tbody tr");
      await expect(rows).toHaveCount(count);
      await expect(rows.nth(period - 1)).toContainText(new RegExp(`${hours}33,33.*7,0\\+233,31`));
    });
  }
});
