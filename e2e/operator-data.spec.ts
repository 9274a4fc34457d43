import { eq } from "drizzle-orm";
import { db } from "@/db/client";
import { units } from "@/db/schema/register";
import { unwrap } from "@/lib/market/fault";
import { saveUnits } from "@/lib/register/save-units";
import { SYSTEM } from "@/lib/verbs/actor";
import { addCompany, addUnit, at, sendOffer, setProgramme } from "@/test/market";
import { expect, expectAccessible, test, usePortal } from "./support";
import { openDialog, press } from "./support/dialogs";
import { paste } from "./support/editor";

// The eve of a 25-hour day.
const portal = usePortal({ at: "2026-10-24T20:10:00+02:00", empty: true });

const SECOND_TWO_O_CLOCK = at("2026-10-25T02:00:00+01:00");
let alfa;

test.beforeAll(async () => {
  alfa = await addCompany("ALFA");
  await addUnit("NORTE", "ALFA", { max: 200 });
  await addUnit("BOMBA", "ALFA", { kind: "pumping" });
  await setProgramme(SECOND_TWO_O_CLOCK, { NORTE: 100 });
  await sendOffer(alfa.trader, "NORTE", SECOND_TWO_O_CLOCK, { up: [[80, 50]] });
});

test.beforeEach(({ page }) => portal.signIn(page, portal.account("operator")));

test("a programme is refused at the box with the wrong sign, then saved, with its history", async ({ page }) => {
  await page.goto("/operator/programmes?day=2026-10-25");
  const form = await openDialog(page, page.getByRole("button", { name: /Programa de BOMBA/ }));
  await form.getByLabel("H25 (MWh)").fill("60,5");
  await press(page, "Ver el efecto");
  await expect(form.getByLabel("H25 (MWh)")).toHaveAccessibleDescription(/El signo no corresponde a BOMBA/);
  await form.getByLabel("H25 (MWh)").fill("-60,5");
  await press(page, "Ver el efecto");
  await press(page, "Confirmar");
  await expect(page.getByRole("row", { name: /BOMBA/ }).getByRole("cell").nth(24)).toHaveText("-60,5");
  await press(page, "Historial");
  await page.getByRole("dialog").getByText("Ver el dato").first().click();
  await expect(page.getByText("BOMBA · Energía: -60,5 MWh")).toBeVisible();
});

test("LIMIT-3: a typed programme shows what it would cut before anything is stored", async ({ page }) => {
  await page.goto("/operator/programmes?day=2026-10-25");
  const form = await openDialog(page, page.getByRole("button", { name: /Programa de NORTE/ }));
  await form.getByLabel("H4 (MWh)").fill("165");
  await press(page, "Ver el efecto");
  // Of the 80 offered, 200 − 165 would be left.
  await expect(form.getByRole("row", { name: /H4 \(02:00–03:00 CET\)/ })).toContainText(/80,0.*80,0.*35,0.*LIMIT-3/);
  await page.reload();
  await expect(page.getByRole("row", { name: /NORTE/ }).getByRole("cell").nth(3)).toHaveText("100,0");
});

test("a column pasted into a programme fills the boxes, and a figure beyond the unit's power is pointed out", async ({
  page,
}) => {
  await page.goto("/operator/programmes?day=2026-10-26");
  const form = await openDialog(page, page.getByRole("button", { name: /Programa de NORTE/ }));
  await form.getByLabel("H1 (MWh)").focus();
  await paste(page, [[90], [110], ["1900,5"]]);
  await expect(form.getByLabel("H1 (MWh)")).toHaveValue("90,0");
  await expect(form.getByLabel("H2 (MWh)")).toHaveValue("110,0");
  await expect(form.getByText(/^Supera la potencia máxima, 200,0/)).toHaveCount(1);
});

test("an open form takes a colleague's change to a field that it has not touched", async ({ page }) => {
  await page.goto("/operator/register?tab=units");
  const form = await openDialog(
    page,
    page.getByRole("row", { name: /BOMBA/ }).getByRole("button", { name: /^Editar/ }),
  );
  await form.getByLabel("Nombre").fill("Bombeo de prueba");
  const [pump] = await db().select().from(units).where(eq(units.code, "BOMBA"));
  unwrap(await saveUnits(SYSTEM, { rows: [{ ...pump, maxTenths: 1234 }] }));
  await expect(form.getByLabel(/^Potencia máxima/)).toHaveValue("123,4");
  await press(page, "Guardar");
  await expect(page.getByRole("row", { name: /BOMBA/ })).toContainText(/Bombeo de prueba.*123,4/);
});

test("LIMIT-9: a limit shows its cut first, and is then changed and cancelled", async ({ page }) => {
  await page.goto("/operator/limits");
  const form = await openDialog(page, page.getByRole("button", { name: "Fijar un límite" }));
  await form.getByLabel("Unidad").selectOption("NORTE");
  await form.getByLabel("Máximo").fill("150");
  await form.getByLabel("Hasta").fill("2026-10-25T06:00");
  await form.getByLabel("Motivo").fill("Congestión");
  await press(page, "Ver el efecto");
  const admitted = form
    .getByRole("row", { name: /H4 \(02:00–03:00 CET\)/ })
    .getByRole("cell")
    .nth(3);
  await expect(admitted).toHaveText("50,0");
  await press(page, "Confirmar");
  await expect(form).toBeHidden();

  await press(page, "Modificar");
  await form.getByLabel("Máximo").fill("170");
  await press(page, "Ver el efecto");
  await expect(admitted).toHaveText("70,0");
  await press(page, "Confirmar");
  await expect(page.getByRole("row", { name: /NORTE/ })).toContainText("170,0");
  await expect(form).toBeHidden();

  await press(page, "Anular");
  await press(page, "Ver el efecto");
  await expect(admitted).toHaveText("80,0");
  await press(page, "Confirmar la anulación");
  await expect(page.getByText("Ningún límite de seguridad")).toBeVisible();
});

test("NEED-3: a deviation that the operator enters needs how it was told, and enters the hour's terms", async ({
  page,
}) => {
  await page.goto("/outages");
  const form = await openDialog(page, page.getByRole("button", { name: "Comunicar desvío" }));
  await form.getByLabel("Unidad").selectOption("NORTE");
  await form.getByLabel("Energía en cada periodo").fill("12,5");
  await form.getByLabel("Motivo").fill("Poco caudal");
  await press(page, "Ver el efecto");
  await expect(form.getByLabel("Cómo lo comunicó")).toHaveAccessibleDescription(/NEED-3/);
  await form.getByLabel("Cómo lo comunicó").fill("Por teléfono");
  await press(page, "Ver el efecto");
  await press(page, "Confirmar");
  await expect(page.getByRole("row", { name: /NORTE/ })).toContainText("Bajar 12,5");
  await page.goto("/operator/hours/2026-10-24/22");
  await expect(page.getByRole("alert").filter({ hasText: "No hay programa cargado" })).toBeVisible();
  // NEED-1 counts programme lost, so there must be one to lose.
  await setProgramme(at("2026-10-24T21:00:00+02:00"), { NORTE: 100 });
  await expect(page.getByRole("row", { name: /^Desvíos comunicados/ })).toContainText("NORTE +12,5");
});

test("the register refuses a mistyped EIC, and the audit log shows the edit", async ({ page }) => {
  await page.goto("/operator/register?q=norte");
  const form = await openDialog(page, page.getByRole("button", { name: "Editar" }));
  await form.getByLabel("Potencia máxima").fill("210,5");
  await form.getByLabel("EIC").fill("10YES-REE------1");
  await press(page, "Guardar");
  await expect(form.getByLabel("EIC")).toHaveAccessibleDescription(/carácter de control/);
  await expectAccessible(page);
  await form.getByLabel("EIC").fill("10YES-REE------0");
  await press(page, "Guardar");
  await expect(page.getByRole("row", { name: /NORTE/ })).toContainText("210,5");
  await page.goto("/operator/audit?q=cambio+unidad+norte");
  await expect(page.getByRole("row", { name: /Cambio: unidad/ })).toContainText(/Máximo: 200,0\sMW\s*210,5\sMW/);
});

test("an unfolded audit entry stays unfolded as newer ones arrive", async ({ page }) => {
  await page.goto("/operator/audit?q=programme.load");
  const [rows, unfolded] = [page.getByRole("row"), page.locator("details[open]")];
  await page.getByText("Ver el dato").first().click();
  const [count, values] = [await rows.count(), await unfolded.textContent()];
  await setProgramme(at("2026-10-27T10:00:00+01:00"), { NORTE: 77 });
  await expect(rows).toHaveCount(count + 1);
  await expect(unfolded).toHaveText(values);
});

test("dated parameters stay in order, and anyone can read them", async ({ page }) => {
  await page.goto("/parameters");
  const form = await openDialog(page, page.getByRole("button", { name: "Cambiar parámetros" }));
  await form.getByLabel("Día", { exact: true }).fill("2026-10-26");
  await form.getByLabel("Se aplican desde").selectOption({ label: "H1 (00:00–01:00)" });
  await form.getByLabel("Cierre de ofertas").fill("25");
  await form.getByLabel("Motivo").fill("Cierre más cercano");
  await press(page, "Guardar");
  await expect(form.getByLabel("Resultados, antes")).toHaveAccessibleDescription(/TIME-3/);
  await expectAccessible(page);
  await form.getByLabel("Cierre de ofertas").fill("45");
  await press(page, "Guardar");
  await expect(form).toBeHidden();
  await page.context().clearCookies();
  await page.reload();
  await expect(page.getByRole("columnheader", { name: /Desde 26\/10\/2026 H1 / })).toBeVisible();
  await expect(page.getByRole("row", { name: /Cierre de ofertas/ }).getByRole("cell")).toHaveText([
    "55 min",
    "55 min",
    "45 min",
  ]);
});

test("a trader reads what all that told it, and chooses what it gets", async ({ page }) => {
  await portal.signIn(page, alfa.trader);
  await page.goto("/notifications?show=unread");
  await expect(page.getByRole("link", { name: /Nuevos parámetros/ })).toBeVisible();
  await expect(page.getByRole("link", { name: /se recortaría de 80,0\sMWh a 50,0\sMWh/ })).toHaveCount(1);
  await press(page, "Marcar todo como leído");
  await expect(page.getByText("No hay avisos")).toBeVisible();

  await page.getByRole("link", { name: "Elegir qué recibo" }).click();
  const mail = page.getByRole("group", { name: "Resultados", exact: true }).getByLabel("Por correo");
  await mail.selectOption("Nada");
  await press(page, "Guardar");
  await expect(page.getByText("Guardado.")).toBeVisible();
  await page.reload();
  await expect(mail).toHaveValue("none");
});

test("a programme being typed at midnight keeps its day, in its title and in what it stores", async ({ page }) => {
  await page.goto("/operator/programmes");
  const form = await openDialog(page, page.getByRole("button", { name: /Programa de NORTE/ }));
  await form.getByLabel("H24 (MWh)").fill("42");
  await portal.moveClock("2026-10-25T00:00:00+02:00");
  await expect(page.getByRole("main")).toContainText("25 de octubre");
  await expect(form).toHaveAccessibleName(/24\/10\/2026/);
  await press(page, "Ver el efecto");
  await press(page, "Confirmar");
  await expect(form).toBeHidden();
  await page.goto("/operator/programmes?day=2026-10-24");
  await expect(page.getByRole("row", { name: /NORTE/ }).getByRole("cell").nth(23)).toHaveText("42,0");
});
