import { z } from "zod";
import { formatDayPeriod, formatTime } from "@/lib/i18n/format";
import { defineMessages } from "@/lib/i18n/text";
import { PORTAL_RULES, refuse } from "@/lib/market/fault";
import { periodStart, reason } from "@/lib/market/input";
import { deadlinesIn, phaseAt } from "@/lib/market/schedule";
import { notify } from "@/lib/notifications/notify";
import { parameterHistory } from "@/lib/operations/parameter-history";
import type { ResultSummary } from "@/lib/results/current-results";
import { lockPeriods } from "@/lib/results/locks";
import { publishResult } from "@/lib/results/publish-result";
import { marketNow } from "@/lib/runtime/clock";
import { OPERATOR } from "@/lib/verbs/actor";
import { defineVerb } from "@/lib/verbs/verb";
import { draftRerun } from "./preview-rerun";
import { rerunNotices } from "./rerun-notices";

const m = defineMessages({
  over: [
    "El plazo para volver a casar {period} terminó a las {time}. Ya solo cabe un ajuste en la liquidación.",
    "The time to run {period} again ended at {time}. The only remedy now is a settlement adjustment.",
  ],
  unpublished: ["{period} aún no tiene un resultado publicado.", "{period} has no published result yet."],
  stale: [
    "Los datos o la versión vigente han cambiado desde la vista previa. No se ha publicado nada: revise la nueva.",
    "The data or the version in force have changed since the preview. Nothing was published: review the new one.",
  ],
  unchanged: [
    "Los datos son los mismos de la versión {version}: corríjalos antes de volver a casar.",
    "The data are the same as in version {version}: correct them before running the period again.",
  ],
});

export const fingerprint = z.string().min(1).max(64);

/** CLAIM-3: publishes the next version of a result, exactly as `previewRerun` showed it. */
export const rerunPeriod = defineVerb({
  access: OPERATOR,
  input: z.object({ periodStart, fingerprint, reason }),
  async run({ tx, actor }, input): Promise<ResultSummary> {
    const period = formatDayPeriod(input.periodStart);
    await lockPeriods(tx, [input.periodStart]);
    const deadlines = deadlinesIn(await parameterHistory(tx), input.periodStart);
    const draft = await draftRerun(tx, input.periodStart);
    // Waiting for the lock and clearing both take time, so the clock is read last.
    const work = { tx, actor, now: await marketNow(tx) };
    if (phaseAt(deadlines, work.now) === "over")
      refuse("CLAIM-3", m.over, { period, time: formatTime(deadlines.lastRunAt) });
    if (!draft) refuse("CLAIM-3", m.unpublished, { period }, ["periodStart"]);
    const { current, currentUnits, run, preview } = draft;
    if (preview.fingerprint !== input.fingerprint) refuse(PORTAL_RULES.conflict, m.stale);
    if (preview.unchanged) refuse("CLAIM-3", m.unchanged, { version: current.version });

    const result = await publishResult(work, run, { version: preview.after.version, reason: input.reason });
    await notify(work, rerunNotices(current, result, preview.differences, [...currentUnits, ...run.units]));
    return result;
  },
});
