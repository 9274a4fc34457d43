import { actorByEmail } from "@/lib/accounts/actors";
import { faultJson } from "@/lib/formats/reading";
import { defineMessages } from "@/lib/i18n/text";
import { importFile } from "@/lib/imports/import-file";
import { PORTAL_RULES, Refusal, refuse, unwrap } from "@/lib/market/fault";
import { SYSTEM } from "@/lib/verbs/actor";
import { type Call, UsageError, parseCall } from "../call";
import { fileKind, readDataFile } from "../data-files";
import { missingDatabase, withDatabase, withExistingDatabase } from "../database";
import { printJson, say, sayFaults } from "../output";

const m = defineMessages({
  needsTrader: [
    "Las ofertas necesitan --as EMAIL, un trader de esas unidades.",
    "Offers need --as EMAIL, a trader of those units.",
  ],
  noAccount: ["No hay ninguna cuenta con el correo {email}.", "There is no account with the e-mail {email}."],
  created: ["Se ha creado un mercado nuevo en {directory}.", "A new market was created in {directory}."],
  progress: ["{done, number} de {total, number} filas…", "{done, number} of {total, number} rows…"],
  refused: ["No se ha guardado nada.", "Nothing was stored."],
  receipt: ["Acuse de recibo {id}.", "Receipt {id}."],
  stored: ["Importado.", "Imported."],
  checked: ["Comprobado, sin guardar nada.", "Checked, with nothing stored."],
  counts: [
    "Altas: {added, number}. Cambios: {changed, number}. Sin cambios: {unchanged, number}. Filas omitidas: {skipped, number}.",
    "New: {added, number}. Changed: {changed, number}. Unchanged: {unchanged, number}. Rows left out: {skipped, number}.",
  ],
});

const PROGRESS_EVERY_MS = 1000;

export async function run(call: Call): Promise<void> {
  const { t } = call;
  const options = parseCall(call, ["kind", "file"], { data: "string", as: "string", "dry-run": "boolean" });
  const [kind, email] = [fileKind(options.kind), options.as];
  if (kind === "offers" && !email) throw new UsageError(m.needsTrader);
  const file = await readDataFile(options.file);

  // Participants are the first thing that a new market is given; anything else needs one that exists.
  const open = kind === "participants" ? withDatabase : withExistingDatabase;
  const directory = missingDatabase(options.data);
  const report = await open(options.data, async () => {
    if (directory !== null) say(t(m.created, { directory }));
    const actor = email ? ((await actorByEmail(email)) ?? refuse(PORTAL_RULES.access, m.noAccount, { email })) : SYSTEM;
    let saidAt = performance.now();
    const onProgress = ({ done, total }: { done?: number; total?: number }): void => {
      if (done === undefined || total === undefined || performance.now() - saidAt < PROGRESS_EVERY_MS) return;
      saidAt = performance.now();
      say(t(m.progress, { done, total }));
    };
    return unwrap(await importFile(actor, kind, { file, confirm: !options["dry-run"], onProgress }));
  });

  const { status, read, added, changed, unchanged, skipped, warnings, receipt } = report;
  const withoutPaths = (faults: typeof warnings): typeof warnings => faults.map((each) => ({ ...each, path: [] }));
  if (receipt) say(t(m.receipt, { id: receipt.id }));
  if (status === "refused") {
    say(t(m.refused));
    throw new Refusal(withoutPaths(report.faults));
  }
  const counts = { added, changed, unchanged, skipped };
  sayFaults(t, withoutPaths(warnings));
  say(`${t(m[status])} ${t(m.counts, counts)}`);
  printJson({
    status,
    read,
    ...counts,
    receipt: receipt?.id,
    warnings: warnings.map((each) => faultJson(each, t.locale)),
  });
}
