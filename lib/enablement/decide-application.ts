import type { z } from "zod";
import { formatDateTime, powerText } from "@/lib/i18n/format";
import { type Text, defineMessages, fill } from "@/lib/i18n/text";
import { assess, requirementNames } from "@/lib/market/enablement/requirements";
import { type ApplicationState, approvalFaults, canMove } from "@/lib/market/enablement/workflow";
import { refuse, refuseIfAny } from "@/lib/market/fault";
import { instant, reason } from "@/lib/market/input";
import { DAY_MS, type Instant, periodAt } from "@/lib/market/periods";
import { notify } from "@/lib/notifications/notify";
import { OPERATOR } from "@/lib/verbs/actor";
import { type Verb, type Work, defineVerb } from "@/lib/verbs/verb";
import { type Application, lockApplication, moveApplication, refuseAsOvertaken } from "./application";
import { grantEnablement, lockGrants } from "./grant";
import { reviewInput } from "./review-application";
import { loadSetting } from "./setting";
import { type Enablement, enablementsOf } from "./standing";

const MOST_DAYS_AHEAD = 365;

const m = defineMessages({
  approved: [
    "aprobada con efecto desde el {from}, con {up} a subir y {down} a bajar.",
    "approved with effect from {from}, with {up} up and {down} down.",
  ],
  canOffer: [
    "{unit} queda habilitada desde el {from}, con {up} a subir y {down} a bajar.",
    "{unit} is enabled from {from}, with {up} up and {down} down.",
  ],
  changesRequested: ["el operador pide que la subsane.", "the operator asks for changes."],
  neverSent: ["{requirement}. El titular aún no la ha enviado.", "{requirement}. The owner has not sent it yet."],
  rejected: ["denegada.", "rejected."],
  effectiveRange: [
    "La fecha de efecto debe estar entre el {earliest} y el {latest}.",
    "The effective date must lie between {earliest} and {latest}.",
  ],
});

const decisionInput = reviewInput.extend({ reason });

/** Never in the past, and never before an earlier grant, which would then replace this one when its day came. */
export function earliestEffect(granted: readonly Enablement[], now: Instant): Instant {
  return Math.max(periodAt(now), granted.at(-1)?.effectiveAt ?? 0);
}

async function refuseIfOvertaken(
  work: Work,
  application: Application,
  seen: number,
  to: ApplicationState,
): Promise<void> {
  if (application.submission !== seen || !canMove(application.state, to)) await refuseAsOvertaken(work, application);
}

/** ENABLE-1 and 4: judged again here, against the register and the parameters as they are at this moment. */
export const approveApplication = defineVerb({
  access: OPERATOR,
  input: decisionInput.extend({ effectiveAt: instant }),
  async run(work, { id, submission, effectiveAt, ...input }): Promise<void> {
    const application = await lockApplication(work, id);
    const { participantCode, unitCode, dossier } = application;
    if (application.state === "draft")
      refuse("ENABLE-1", m.neverSent, { requirement: requirementNames.c }, ["verdicts", "c"]);
    await refuseIfOvertaken(work, application, submission, "approved");
    await lockGrants(work);
    const setting = await loadSetting(work.tx, work.now, application, dossier);
    const assessment = assess(dossier, setting);
    const verdicts = { ...application.verdicts, ...input.verdicts };
    refuseIfAny(approvalFaults(assessment, verdicts));

    const earliest = earliestEffect(await enablementsOf(work.tx, unitCode), work.now);
    const latest = Math.max(earliest, work.now + MOST_DAYS_AHEAD * DAY_MS);
    if (effectiveAt < earliest || effectiveAt > latest) {
      const range = { earliest: formatDateTime(earliest), latest: formatDateTime(latest) };
      refuse("ENABLE-4", m.effectiveRange, range, ["effectiveAt"]);
    }

    const { capacityTenths } = assessment;
    const enablementId = await grantEnablement(work, {
      participantCode,
      dossier,
      setting,
      capacityTenths,
      effectiveAt,
    });
    const terms = {
      from: formatDateTime(effectiveAt),
      up: powerText(capacityTenths.up),
      down: powerText(capacityTenths.down),
    };
    await moveApplication(work, application, "approved", {
      what: fill(m.approved, terms),
      body: input.reason,
      verdicts,
      set: { enablementId, verdicts },
    });
    const text = fill(m.canOffer, { ...terms, unit: unitCode });
    await notify(work, { to: { participantCode, role: "trader" }, topic: "enablement", text, href: "/offers" });
  },
});

function turnDown(to: "changes-requested" | "rejected", what: Text): Verb<z.input<typeof decisionInput>, void> {
  return defineVerb({
    access: OPERATOR,
    input: decisionInput,
    async run(work, input): Promise<void> {
      const application = await lockApplication(work, input.id);
      await refuseIfOvertaken(work, application, input.submission, to);
      const verdicts = { ...application.verdicts, ...input.verdicts };
      await moveApplication(work, application, to, { what, body: input.reason, verdicts, set: { verdicts } });
    },
  });
}

export const requestChanges = turnDown("changes-requested", m.changesRequested);
export const rejectApplication = turnDown("rejected", m.rejected);
