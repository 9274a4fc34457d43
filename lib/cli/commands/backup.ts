import { open, rename, rm } from "node:fs/promises";
import { writeBackup } from "@/lib/backup/write-backup";
import { defineMessages } from "@/lib/i18n/text";
import { PORTAL_RULES, refuse } from "@/lib/market/fault";
import { type Call, parseCall } from "../call";
import { withExistingDatabase } from "../database";
import { say } from "../output";

const m = defineMessages({
  unwritable: ["No se puede escribir {file} ({code}).", "Cannot write {file} ({code})."],
  written: ["Copia escrita en {file}: {rows, number} filas.", "Backup written to {file}: {rows, number} rows."],
});

export async function run(call: Call): Promise<void> {
  const { file, data } = parseCall(call, ["file"], { data: "string" });
  const unwritable = ({ code = "?" }: NodeJS.ErrnoException): never =>
    refuse(PORTAL_RULES.file, m.unwritable, { file, code });

  // Under another name until it is whole, so that a failure never costs the previous backup.
  const draft = `${file}.${process.pid}.part`;
  await withExistingDatabase(data, async () => {
    const handle = await open(draft, "wx", 0o600).catch(unwritable);
    try {
      const { rows } = await writeBackup(handle.createWriteStream({ flush: true }));
      await rename(draft, file).catch(unwritable);
      say(call.t(m.written, { file, rows }));
    } finally {
      await rm(draft, { force: true });
    }
  });
}
