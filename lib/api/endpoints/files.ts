import { z } from "zod";
import { download } from "@/lib/exports/download";
import { EXPORTS } from "@/lib/exports/export-list";
import { FILE_KINDS, type FileKind } from "@/lib/formats/kinds";
import { MEDIA_TYPES } from "@/lib/formats/table/write-table";
import { defineMessages } from "@/lib/i18n/text";
import { importFile } from "@/lib/imports/import-file";
import { unwrap } from "@/lib/market/fault";
import { code, marketDay } from "@/lib/market/input";
import { OPERATOR, TRADER } from "@/lib/verbs/actor";
import { type ApiCall, Reply, defineEndpoint, fileReply } from "../endpoint";
import { faultJson, faultsToJson, statusOf } from "../errors";
import { receiptJson, receiptToJson } from "../offer-json";

const m = defineMessages({
  offers: ["Enviar ofertas en CSV, xlsx o XML", "Send offers as CSV, xlsx or XML"],
  data: ["Importar un fichero del operador", "Import one of the operator's files"],
  importMore: [
    "El cuerpo es el fichero, y su formato se deduce del contenido. Entra entero o no entra. Con «dryRun=true» solo se comprueba.",
    "The body is the file, and its format is told from its content. It goes in whole or not at all. With “dryRun=true” it is only checked.",
  ],
  download: ["Descargar una tabla o un documento XML", "Download a table or an XML document"],
  downloadMore: [
    "Las mismas descargas que ofrecen las páginas, con los mismos permisos y parámetros.",
    "The same downloads that the pages offer, with the same access and the same query.",
  ],
});

const FILE_TYPES = Object.values(MEDIA_TYPES).map((type) => type.replace(/;.*/, ""));

// Strict, because a misspelt `dryRun` would store the file.
const importQuery = z.strictObject({ dryRun: z.enum(["true", "false"]).optional() });

const reportJson = z
  .object({
    status: z.enum(["checked", "stored"]),
    read: z.int(),
    added: z.int(),
    changed: z.int(),
    unchanged: z.int(),
    skipped: z.int(),
    warnings: z.array(faultJson),
    receipt: receiptJson.optional(),
  })
  .meta({ id: "ImportReport" });

async function runImport(
  kind: FileKind,
  { actor, t, query, sent: file, requestKey }: ApiCall<unknown, z.output<typeof importQuery>, unknown>,
): Promise<z.input<typeof reportJson> | Reply> {
  const request = { file, confirm: query.dryRun !== "true", requestKey, channel: "api" } as const;
  const report = unwrap(await importFile(actor, kind, request));
  const { status, read, added, changed, unchanged, skipped, faults } = report;
  const receipt = report.receipt ? receiptToJson(report.receipt) : undefined;
  if (status === "refused") return new Reply(statusOf(faults), { errors: faultsToJson(t, faults), receipt });
  return { status, read, added, changed, unchanged, skipped, warnings: faultsToJson(t, report.warnings), receipt };
}

const importing = {
  method: "POST",
  description: m.importMore,
  query: importQuery,
  accepts: { files: FILE_TYPES },
  repeatable: true,
  reply: reportJson,
} as const;

export const importOffers = defineEndpoint({
  ...importing,
  path: "/imports/offers",
  summary: m.offers,
  access: TRADER,
  scope: "offers",
  handle: (call) => runImport("offers", call),
});

export const importData = defineEndpoint({
  ...importing,
  path: "/imports/{kind}",
  summary: m.data,
  access: OPERATOR,
  scope: "operate",
  params: z.object({ kind: z.enum(FILE_KINDS).exclude(["offers"]) }),
  handle: (call) => runImport(call.params.kind, call),
});

const FILE_NAMES = Object.entries(EXPORTS).flatMap(([name, { formats }]) =>
  Object.keys(formats).map((format) => `${name}.${format}`),
);

export const getExport = defineEndpoint({
  method: "GET",
  path: "/exports/{file}",
  summary: m.download,
  description: m.downloadMore,
  access: "anyone",
  scope: "read",
  params: z.object({ file: z.enum(FILE_NAMES) }),
  query: z.object({ date: marketDay.optional(), unit: code.optional() }).catchall(code),
  produces: FILE_TYPES,
  reply: z.never(),
  async handle({ actor, t, params, query: { date, ...query } }) {
    return fileReply(await download(actor, params.file, { day: date, ...query }, t.locale));
  },
});
