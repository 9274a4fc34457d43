import { readFile } from "node:fs/promises";
import { bytes, lines, p48, reserveBid, rowsOf } from "@/test/files";
import { addCompany, addUnit } from "@/test/market";
import { expect, expectAccessible, setLocale, test, usePortal } from "./support";

const portal = usePortal({ at: "2026-03-02T08:10:00+01:00", empty: true });

const HEADER = "Unidad;Fecha;Periodo;Sentido;Bloque;Energía (MWh);Precio (€/MWh);Indivisible";

let trader;
test.beforeAll(async () => {
  ({ trader } = await addCompany("ALFA"));
  await addUnit("NORTE1", "ALFA");
});

/** A file chosen before the page has come alive is lost, so this tries until the page shows its name. */
async function choose(page, name, content) {
  await expect(async () => {
    await page
      .locator("input[type=file]")
      .setInputFiles({ name, mimeType: "application/octet-stream", buffer: bytes(content) });
    await expect(page.getByText(name, { exact: true })).toBeVisible({ timeout: 1000 });
  }).toPass();
}

async function downloaded(page, control) {
  const [download] = await Promise.all([page.waitForEvent("download"), control.click()]);
  return readFile(await download.path());
}

const stat = (page, label) => page.locator("dl > div", { has: page.getByText(label, { exact: true }) }).locator("dd");

test("a trader is shown a file's faults by row and column, mends it, and gets a receipt", async ({ page }) => {
  await portal.signIn(page, trader);
  await page.goto("/offers/upload");
  const stored = async () =>
    (await (await page.request.get("/exports/offers.csv?day=2026-03-02")).text()).trim().split("\r\n").slice(1);

  await choose(
    page,
    "mal.csv",
    lines(
      "Ofertas del lunes",
      HEADER,
      "NORTE1;02/03/2026;12;Subir;1;20,25;50;No",
      "NORTE1;02/03/2026;12;Subir;2;10;60;Sí",
    ),
  );
  await expect(page.getByText("2 errores: no se ha guardado nada")).toBeVisible();
  await expect(page.getByRole("table", { name: "Errores" }).locator("tbody tr")).toHaveText([
    /^3Energía \(MWh\)20,25 tiene demasiados decimales.*NUM-1/,
    /^4IndivisibleSolo el bloque 1.*OFFER-7/,
  ]);
  await expect(page.getByRole("button", { name: /^Confirmar/ })).toHaveCount(0);
  await expectAccessible(page);

  const mended = ["NORTE1;02/03/2026;12;Subir;1;20,2;50,00;No", "NORTE1;02/03/2026;12;Subir;2;10,0;60,00;No"];
  await choose(page, "bien.csv", lines(HEADER, ...mended));
  await expect(page.getByRole("table", { name: "Qué cambia" })).toContainText(/20,2\sa\s50,00 · 10,0\sa\s60,00/);
  expect(await stored()).toEqual([]);

  await page.getByRole("button", { name: "Confirmar y enviar" }).click();
  await expect(page.getByText("Ofertas aceptadas.")).toBeVisible();
  expect(await stored()).toEqual(mended);

  await page.getByRole("link", { name: "Ver el acuse de recibo" }).click();
  const acknowledgement = await downloaded(page, page.getByRole("link", { name: /^Acuse IEC 62325/ }));
  expect(String(acknowledgement)).toContain("<code>A01</code>");
});

test("offers exported to Excel import again unchanged, and a ReserveBid shows what it would replace", async ({
  page,
}) => {
  await portal.signIn(page, trader);
  await page.goto("/offers/upload");
  await choose(page, "hoy.xlsx", await downloaded(page, page.getByRole("link", { name: "Hoy: descargar en Excel" })));
  await expect(page.getByText("El fichero no cambia nada.")).toBeVisible();

  await choose(
    page,
    "bid.xml",
    reserveBid([{ unit: "NORTE1", start: Date.parse("2026-03-02T10:00Z"), direction: "up", energy: 5, price: 70 }]),
  );
  await expect(page.locator("del")).toContainText(/20,2\sa\s50,00/);
  await expect(page.locator("ins")).toContainText(/5,0\sa\s70,00/);
  await expectAccessible(page);
});

test("the operator imports a template and a P48, and takes the P48 out again", async ({ page }) => {
  await setLocale(page, "en");
  await portal.signIn(page, portal.account("operator"));
  await page.goto("/operator/imports");
  await expectAccessible(page);
  await page.getByRole("link", { name: "Day-ahead prices", exact: true }).click();
  await expect(page.getByRole("heading", { name: "Import: Day-ahead prices" })).toBeVisible();
  await choose(
    page,
    "prices.xlsx",
    await downloaded(page, page.getByRole("link", { name: "Template: download as Excel" })),
  );
  await page.getByRole("button", { name: "Confirm and import" }).click();
  await expect(page.getByText("Import complete.")).toBeVisible();

  await page.goto("/operator/imports/programme");
  await choose(
    page,
    "p48.xml",
    p48("2026-03-02T10:00Z/2026-03-02T12:00Z", [
      ["NORTE1", "UPEntrada", [80, 90.5]],
      ["OTRA", "UPSalida", [1, 1]],
    ]),
  );
  await expect(stat(page, "New")).toHaveText("2");
  await expect(stat(page, "Rows left out")).toHaveText("2");
  await page.getByRole("button", { name: "Confirm and import" }).click();
  await expect(page.getByText("Import complete.")).toBeVisible();

  const warnings = page.locator("section", { has: page.getByRole("table", { name: "Warnings" }) });
  expect(String(await downloaded(page, warnings.getByRole("button", { name: "CSV" })))).toContain(
    "OTRA is not in the register",
  );

  const rows = await rowsOf("programme", await (await page.request.get("/exports/p48.xml?day=2026-03-02")).body());
  expect(rows.map((row) => row.energyMWh).filter(Boolean)).toEqual([80, 90.5]);
});

test("a dropped connection loses nothing", async ({ page }) => {
  await portal.signIn(page, trader);
  await page.goto("/offers/upload");
  await choose(page, "tarde.csv", lines(HEADER, "NORTE1;02/03/2026;20;Subir;1;5;50;No"));
  const confirm = page.getByRole("button", { name: "Confirmar y enviar" });
  await expect(confirm).toBeVisible();
  await page.route("**/imports/offers", (route) => route.abort(), { times: 1 });
  await confirm.click();
  await page.getByRole("button", { name: "Reintentar" }).click();
  await expect(page.getByText("Ofertas aceptadas.")).toBeVisible();
});

test("the upload route refuses another role, a plain form post and an oversized file", async ({ page }) => {
  await portal.signIn(page, trader);
  const post = async (kind, headers, data = "x") =>
    (await page.request.post(`/imports/${kind}`, { headers, data })).status();
  const step = { "x-import-step": "confirm" };
  expect(await post("prices", step)).toBe(403);
  expect(await post("offers", {})).toBe(404);
  expect(await post("offers", step, Buffer.alloc(25 * 1024 * 1024 + 1, "a"))).toBe(413);
  expect((await page.request.get("/exports/p48.xml")).status()).toBe(404);
});
