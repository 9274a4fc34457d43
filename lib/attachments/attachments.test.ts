import { beforeAll, expect, test } from "vitest";
import { samplePdf } from "@/lib/demo/sample-pdf";
import { unwrap } from "@/lib/market/fault";
import { VISITOR } from "@/lib/verbs/actor";
import { transact } from "@/lib/verbs/verb";
import { useDatabase } from "@/test/database";
import { addCompany, startMarket } from "@/test/market";
import { attach } from "./attach";
import { readAttachment } from "./read-attachment";
import { uploadAttachment } from "./upload-attachment";

useDatabase();

let operator, alfa, beta;
const latin1 = (text) => new Uint8Array(Buffer.from(text, "latin1"));
const upload = (actor, name, content = samplePdf(name)) => uploadAttachment(actor, { name, content });

beforeAll(async () => {
  operator = await startMarket("2026-03-02T09:10:00+01:00");
  [alfa, beta] = [await addCompany("ALFA"), await addCompany("BETA")];
});

test.each([
  ["acta.PDF", "%PDF-1.7\n", "application/pdf", "acta.PDF"],
  ["C:\\fotos\\placa.pdf", "\x89PNG\r\n\x1a\n....", "image/png", "placa.pdf.png"],
  ["../foto\r\n.jpeg", "\xff\xd8\xff\xe0", "image/jpeg", "foto.jpeg"],
  ["pagina.html", "RIFF\n\0\0\0WEBPVP8 ", "image/webp", "pagina.html.webp"],
])("%j is typed, and named, by its content", async (given, content, mediaType, name) => {
  expect(unwrap(await upload(alfa.owner, given, latin1(content)))).toMatchObject({
    mediaType,
    name,
    size: content.length,
  });
});

test.each(["<html>%PDF-1.7", "<svg></svg>", "MZ", ""])("%j is refused, though it is called a PDF", async (content) => {
  expect((await upload(alfa.owner, "acta.pdf", latin1(content))).faults).toMatchObject([{ rule: "FILE" }]);
});

test("10 MB are taken, and a byte more is not", async () => {
  const pdfOf = (size) => latin1("%PDF-1.7".padEnd(size));
  expect((await upload(alfa.owner, "justo.pdf", pdfOf(10 * 1024 * 1024))).ok).toBe(true);
  expect((await upload(alfa.owner, "grande.pdf", pdfOf(10 * 1024 * 1024 + 1))).faults[0].message.en).toContain("10 MB");
});

test("it comes back whole, with its hash, to its participant and the operator alone", async () => {
  const { id, sha256 } = unwrap(await upload(alfa.owner, "acta.pdf", latin1("%PDF-1.7")));
  expect(sha256).toBe("86edbaa24831badfa0a8b04bb410141e2ee4182b6d0014493fe262a7a331c20b");
  for (const reader of [alfa.owner, alfa.trader, operator])
    expect(String((await readAttachment(reader, id)).content)).toBe("%PDF-1.7");
  await expect(readAttachment(beta.owner, id)).rejects.toThrow("NOT-FOUND");
  await expect(readAttachment(VISITOR, id)).rejects.toThrow("SIGN-IN");
  await expect(readAttachment(operator, "not-an-id")).rejects.toThrow("NOT-FOUND");
});

test("the operator's file goes to the one participant that it is attached for, and a rival's to none", async () => {
  const attachFor = (actor, file, code) => transact(actor, (work) => attach(work, [file], code));
  const file = unwrap(await upload(operator, "informe.pdf"));
  await expect(readAttachment(alfa.owner, file.id)).rejects.toThrow("NOT-FOUND");
  await expect(attachFor(alfa.owner, file, "ALFA")).rejects.toThrow("NOT-FOUND");
  expect(await attachFor(operator, file, "ALFA")).toEqual([file]);
  expect((await readAttachment(alfa.owner, file.id)).name).toBe("informe.pdf");
  await expect(attachFor(operator, file, "BETA")).rejects.toThrow("NOT-FOUND");
  await expect(attachFor(beta.owner, file, "BETA")).rejects.toThrow("NOT-FOUND");
});
