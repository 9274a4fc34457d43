import { db } from "@/db/client";
import { periodByNumber, periodsOfDay, spanOfDay } from "@/lib/market/periods";
import { standingOffers } from "@/lib/offers/standing-offers";
import { addCompany, addUnit, addUser, sendOffer, setProgramme } from "@/test/market";
import { expect, expectAccessible, test, usePortal } from "./support";
import { cell, openEditor, paste, sendButton } from "./support/editor";

const portal = usePortal({ at: "2026-03-02T09:10:00+01:00", empty: true });
const [TODAY, TOMORROW, AFTER] = ["2026-03-02", "2026-03-03", "2026-03-04"];
let alfa, colleague;

test.beforeAll(async () => {
  alfa = await addCompany("ALFA");
  colleague = await addUser("colega@alfa.example.test", ["trader"], "ALFA");
  await addUnit("NORTE1", "ALFA");
  await addUnit("NORTE2", "ALFA", { technology: "wind" });
  for (const period of [TODAY, TOMORROW, AFTER].flatMap(periodsOfDay))
    await setProgramme(period, { NORTE1: 100, NORTE2: 100 });
});

test.beforeEach(({ page }) => portal.signIn(page, alfa.trader));

/** As `H12 v1 up 10@50 down `, in MWh and €/MWh. */
async function stored(unit, day) {
  const ladder = (blocks) =>
    blocks
      .map((block) => `${block.energyTenths / 10}@${block.priceCents / 100}${block.indivisible ? "!" : ""}`)
      .join(" ");
  const offers = await standingOffers(db(), [unit], spanOfDay(day));
  return offers.map(
    (offer) =>
      `H${periodsOfDay(day).indexOf(offer.periodStart) + 1} v${offer.version} up ${ladder(offer.up)} down ${ladder(offer.down)}`,
  );
}

async function useTool(page, tool, submit, fill = async () => {}) {
  await page.getByRole("button", { name: tool }).click();
  await fill(page.getByRole("dialog"));
  await page.getByRole("dialog").getByRole("button", { name: submit, exact: true }).click();
  await expect(page.getByRole("dialog")).toBeHidden();
}

async function send(page) {
  await sendButton(page).click();
  await expect(page.getByText("No hay cambios sin enviar")).toBeVisible();
}

test("cells move and undo as in a spreadsheet, and one period fills the day", async ({ page }) => {
  await openEditor(page, "NORTE1", TOMORROW, 1);
  await cell(page, 1, "subir", 1, "Energía").focus();
  for (const key of [
    "1",
    "0",
    "Tab",
    "5",
    "0",
    "ArrowRight",
    "Space",
    "ArrowLeft",
    "Enter",
    "6",
    "0",
    "Shift+Tab",
    "5",
    "ArrowUp",
    "9",
    "9",
  ])
    await page.keyboard.press(key);
  await expect(cell(page, 1, "subir", 1, "Energía")).toHaveValue("99");
  await page.keyboard.press("Control+z");
  await expect(cell(page, 1, "subir", 1, "Energía")).toHaveValue("10,0");
  await cell(page, 1, "bajar", 1, "Energía").focus();
  await paste(page, [
    ["20.5", "30.25"],
    ["4", "-1"],
  ]);
  await useTool(page, "Copiar periodo…", "Copiar");
  await sendButton(page).dblclick();
  await expect(page.getByText("24 ofertas aceptadas")).toBeVisible();
  expect(await stored("NORTE1", TOMORROW)).toEqual(
    periodsOfDay(TOMORROW).map((_, index) => `H${index + 1} v1 up 10@50! 5@60 down 20.5@30.25 4@-1`),
  );
});

test("a day starts from yesterday's, is adjusted, partly withdrawn, and copied to another unit", async ({ page }) => {
  await openEditor(page, "NORTE1", AFTER, 1);
  await page.getByRole("button", { name: "Traer día anterior" }).click();
  await expect(page.getByText("Cambian 24 periodos")).toBeVisible();
  await useTool(page, "Ajustar…", "Aplicar", async (dialog) => {
    await dialog.getByLabel("Sumar a cada precio").fill("-2,5");
    await dialog.getByLabel("Escalar cada energía").fill("110");
    await dialog.getByLabel("Sentido").selectOption("up");
    await expectAccessible(page);
  });
  await send(page);
  await useTool(page, "Retirar…", "Vaciar", (dialog) => dialog.getByLabel("Hasta").selectOption({ index: 22 }));
  await send(page);
  const last = ["H24 v1 up 11@47.5! 5.5@57.5 down 20.5@30.25 4@-1"];
  expect(await stored("NORTE1", AFTER)).toEqual(last);

  await useTool(page, "Copiar día…", "Copiar", async (dialog) => {
    await dialog.getByLabel("Unidad").selectOption("NORTE2");
    await dialog.getByLabel("Día").fill(AFTER);
  });
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Oferta de NORTE2");
  await send(page);
  expect(await stored("NORTE2", AFTER)).toEqual(last);
});

test("a draft outlives a reload and an expired sign-in", async ({ page }) => {
  await openEditor(page, "NORTE2", TODAY, 20);
  await cell(page, 20, "subir", 1, "Energía").fill("7");
  await cell(page, 20, "subir", 1, "Precio").fill("1.234,5");
  await page.reload();
  await expect(cell(page, 20, "subir", 1, "Precio")).toHaveValue("1.234,5");
  await page.context().clearCookies();
  await expect(page).toHaveURL(/sign-in/);
  await page.getByLabel("Correo electrónico").fill(alfa.trader.email);
  await page.getByLabel("Contraseña").fill(alfa.trader.password);
  await page.keyboard.press("Enter");
  await expect(cell(page, 20, "subir", 1, "Energía")).toHaveValue("7,0");
  await send(page);
  expect(await stored("NORTE2", TODAY)).toEqual(["H20 v1 up 7@1234.5 down "]);
});

test("a colleague's change is shown before it is replaced, and both versions are kept", async ({ page }) => {
  await openEditor(page, "NORTE2", TODAY, 20);
  await cell(page, 20, "subir", 1, "Precio").fill("61");
  await sendOffer(colleague, "NORTE2", periodByNumber(TODAY, 20), { up: [[8, 55]] });
  await expect(page.getByText("Una oferta ha cambiado mientras editaba")).toBeVisible();
  await sendButton(page).click();
  await expect(page.getByRole("dialog")).toContainText(/Versión 2 · colega.*7,0\sMWh · 61,00.*rige 8,0\sMWh · 55,00/);
  await page.getByRole("button", { name: "Sustituir por mi borrador y enviar" }).click();
  await page.getByRole("link", { name: /^Versión 3/ }).click();
  await expect(page.getByRole("heading", { level: 2 })).toHaveText([/Versión 3En vigor/, /Versión 2/, /Versión 1/]);
});

test("Enter returns to where the Tabs began, Escape restores a cell, and another unit opens at the same place", async ({
  page,
}) => {
  await openEditor(page, "NORTE2", TODAY, 12);
  await page.getByRole("button", { name: "Día", exact: true }).click();
  await cell(page, 19, "subir", 1, "Energía").focus();
  await page.keyboard.type("40");
  await page.keyboard.press("Tab");
  await page.keyboard.type("52,5");
  await page.keyboard.press("Enter");
  const next = cell(page, 20, "subir", 1, "Energía");
  await expect(next).toBeFocused();
  await page.keyboard.press("ControlOrMeta+d");
  await page.keyboard.type("7");
  await expect(next).toHaveValue("7");
  await page.keyboard.press("Escape");
  await expect(next).toHaveValue("40,0");

  await expect(page).toHaveURL(/period=20/);
  await page.getByRole("combobox", { name: "Unidad" }).selectOption("NORTE1");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Oferta de NORTE1");
  await expect(page).toHaveURL(/period=20&view=day/);
  await expect(page.getByRole("button", { name: "Deshacer" })).toBeDisabled();
});

test("a selection fills down, copies out, empties in one step of undo, and takes one figure throughout", async ({
  page,
}) => {
  await openEditor(page, "NORTE2", TOMORROW, 1);
  await page.getByRole("button", { name: "Día", exact: true }).click();
  const pressAll = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await cell(page, 2, "subir", 1, "Energía").focus();
  await paste(page, [["10", "50,5"]]);
  await pressAll("Shift+ArrowRight", "Shift+ArrowDown", "Shift+ArrowDown");
  await expect(page.getByText("Selección de 3 filas y 2 columnas")).toBeAttached();
  await pressAll("ControlOrMeta+d", "ControlOrMeta+c");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/^(10,0\t50,50\r?\n){3}$/);
  await pressAll("Delete");
  await expect(sendButton(page)).toHaveText("Enviar");
  await pressAll("ControlOrMeta+z");
  await expect(sendButton(page)).toHaveText("Enviar 3 periodos");

  await cell(page, 4, "bajar", 1, "Energía").click();
  await pressAll("ControlOrMeta+v");
  await cell(page, 6, "bajar", 1, "Precio").click();
  await cell(page, 5, "bajar", 1, "Precio").click({ modifiers: ["Shift"] });
  await paste(page, [["-3.25"]]);
  await cell(page, 3, "subir", 1, "Energía").dragTo(cell(page, 3, "subir", 2, "Precio"));
  await expect(page.getByText("Selección de 1 fila y 4 columnas")).toBeAttached();
  await pressAll("ControlOrMeta+x");
  await send(page);
  expect(await stored("NORTE2", TOMORROW)).toEqual([
    "H2 v1 up 10@50.5 down ",
    "H4 v1 up 10@50.5 down 10@50.5",
    "H5 v1 up  down 10@-3.25",
    "H6 v1 up  down 10@-3.25",
  ]);

  await cell(page, 24, "subir", 1, "Energía").focus();
  await expect(page.getByRole("columnheader", { name: "Bloque 1" }).first()).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole("columnheader", { name: "Bajar" })).toBeInViewport({ ratio: 1 });
});

test("filling a selection leaves closed periods as they stand", async ({ page }) => {
  await sendOffer(alfa.trader, "NORTE2", periodByNumber(TODAY, 13), { down: [[5, 20]] });
  await openEditor(page, "NORTE2", TODAY, 13);
  await page.getByRole("button", { name: "Día", exact: true }).click();
  await cell(page, 10, "bajar", 1, "Energía").click();
  await cell(page, 13, "bajar", 1, "Precio").click({ modifiers: ["Shift"] });
  await paste(page, [["6", "21"]]);
  // At 09:10 the gates of H10 and H11 have closed.
  await expect(page.getByText("Se omiten 2 que no están abiertos")).toBeVisible();
  await expect(sendButton(page)).toHaveText("Enviar 2 periodos");
  await expect(cell(page, 11, "bajar", 1, "Energía")).toHaveValue("");
});

test("the board warns as a gate nears; once it closes that period locks and the rest is sent", async ({ page }) => {
  await openEditor(page, "NORTE1", TODAY, 12);
  await cell(page, 12, "subir", 1, "Energía").focus();
  await paste(page, [
    ["Periodo", "Sentido", "Bloque", "Energía", "Precio"],
    [12, "Subir", 1, "10", "50,5"],
    [13, "Subir", 1, "150", "51"],
  ]);
  await expect(sendButton(page)).toHaveText("Enviar 2 periodos");

  await portal.moveClock("2026-03-02T09:51:00+01:00");
  await page.getByRole("link", { name: "Tablero del día" }).click();
  await expect(page.getByText("2 borradores sin enviar")).toBeVisible();
  await expect(page.getByText("1 unidad no tiene oferta para H12")).toBeVisible();
  await page.getByLabel("Mostrar").selectOption("draft");
  await expect(page.getByRole("rowheader", { name: /^NORTE/ })).toHaveText([/NORTE1/]);
  await page.getByRole("link", { name: "NORTE1 H12: Borrador sin enviar" }).click();

  await expect(sendButton(page)).toHaveText("Enviar 2 periodos");
  await portal.moveClock("2026-03-02T10:05:00+01:00");
  await expect(sendButton(page)).toHaveText("Enviar 1 periodo");
  // The closed period shows what stands, which is nothing; its draft is a click away.
  await expect(cell(page, 12, "subir", 1, "Precio")).toHaveValue("");
  await page.getByRole("button", { name: /^Ver (la )?diferencia/ }).click();
  await expect(page.getByRole("dialog")).toContainText("50,50");
  await page.keyboard.press("Escape");
  await send(page);
  expect(await stored("NORTE1", TODAY)).toEqual(["H13 v1 up 150@51 down "]);
  await page.getByRole("link", { name: "Tablero del día" }).click();
  await expect(page.getByRole("link", { name: /^NORTE1 H13: Se recortaría, 150,0/ })).toBeVisible();
});
