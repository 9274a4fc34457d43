import { z } from "zod";
import { only } from "@/db/helpers";
import { claims } from "@/db/schema/claims";
import { attachmentsInput } from "@/lib/attachments/attachment";
import { formatTime } from "@/lib/i18n/format";
import { type Text, defineMessages, fill, joinTexts } from "@/lib/i18n/text";
import { GROUNDS, groundNames, isOutOfTime } from "@/lib/market/claims";
import { freeText } from "@/lib/market/input";
import { OPERATOR, PARTICIPANT, memberOf } from "@/lib/verbs/actor";
import { type Work, defineVerb } from "@/lib/verbs/verb";
import type { Claim } from "./claim";
import { findDisputed, targetInput } from "./claim-target";
import { recordEvent } from "./record-event";

const m = defineMessages({
  filed: ["{participant}: {ground}.", "{participant}: {ground}."],
  rerunUntil: ["Puede volver a casarse hasta las {time}.", "It can be run again until {time}."],
  outOfTime: ["Fuera de plazo: decida si se admite.", "Out of time: decide whether to admit it."],
});

export const claimText = freeText(5000);

export const claimInput = targetInput.extend({
  ground: z.enum(GROUNDS),
  details: claimText.min(1),
  attachments: attachmentsInput,
});

async function open(work: Work, input: z.output<typeof claimInput>, participantCode: string | null): Promise<Claim> {
  const disputed = await findDisputed(work.tx, work.actor, input);
  const { periodStart, unitCode, ground } = input;
  const standing =
    participantCode === null
      ? ({ kind: "anomaly", state: "under-review" } as const)
      : ({ kind: disputed.kind, state: "filed", windowEndsAt: disputed.windowEndsAt } as const);
  const claim = only(
    await work.tx
      .insert(claims)
      .values({
        ...disputed.place,
        ...standing,
        participantCode,
        periodStart,
        unitCode,
        ground,
        filedAt: work.now,
      })
      .returning(),
  );

  const urgent = work.now < disputed.lastRunAt;
  const remarks: Text[] = [
    ...(participantCode ? [fill(m.filed, { participant: participantCode, ground: groundNames[ground] })] : []),
    ...(urgent ? [fill(m.rerunUntil, { time: formatTime(disputed.lastRunAt) })] : []),
    ...(isOutOfTime(claim) ? [m.outOfTime] : []),
  ];
  await recordEvent(work, claim, {
    kind: "file",
    byOperator: participantCode === null,
    text: input.details,
    attachments: input.attachments,
    remark: remarks.length > 0 ? joinTexts(remarks) : undefined,
    urgent,
  });
  return claim;
}

/** CLAIM-1. A claim after its window is taken too, and is out of time. */
export const fileClaim = defineVerb({
  access: PARTICIPANT,
  input: claimInput,
  run: (work, input) => open(work, input, memberOf(work.actor).participantCode),
});

/** CLAIM-2: the operator's own finding. No participant sees it. */
export const openAnomaly = defineVerb({
  access: OPERATOR,
  input: claimInput,
  run: (work, input) => open(work, input, null),
});
