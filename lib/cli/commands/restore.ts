import { open } from "node:fs/promises";
import { restoreBackup } from "@/lib/backup/restore-backup";
import { defineMessages } from "@/lib/i18n/text";
import { fault, refuseIfAny } from "@/lib/market/fault";
import { toIso } from "@/lib/market/periods";
import { replayResults } from "@/lib/results/replay-results";
import { type Call, parseCall } from "../call";
import { withDatabase } from "../database";
import { refuseUnreadable } from "../files";
import { printJson, say } from "../output";

const m = defineMessages({
  restored: ["Restaurada la copia de {takenAt}.", "Restored the backup of {takenAt}."],
  differs: [
    "El libro de {period}, versión {version}, no da el resultado guardado.",
    "The book of {period}, version {version}, does not give its stored result.",
  ],
});

export async function run(call: Call): Promise<void> {
  const { file, data, replace } = parseCall(call, ["file"], { data: "string", replace: "boolean" });
  const handle = await open(file).catch((error) => refuseUnreadable(file, error));
  await withDatabase(data, async () => {
    const { takenAt, rows } = await restoreBackup(handle.createReadStream(), { replace });
    say(call.t(m.restored, { takenAt }));
    const { replayed, differing } = await replayResults();
    refuseIfAny(
      differing.map(({ periodStart, version }) =>
        fault("RESULT-1", m.differs, { period: toIso(periodStart), version }),
      ),
    );
    printJson({ takenAt, rows, resultsReplayed: replayed });
  });
}
