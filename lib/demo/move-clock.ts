import { z } from "zod";
import { audit } from "@/lib/audit/record";
import { formatDateTime } from "@/lib/i18n/format";
import { defineMessages, fill } from "@/lib/i18n/text";
import { PORTAL_RULES, refuse } from "@/lib/market/fault";
import { instant } from "@/lib/market/input";
import { DAY_MS, type Instant } from "@/lib/market/periods";
import { nextDeadline } from "@/lib/market/schedule";
import { parameterHistory } from "@/lib/operations/parameter-history";
import { isDemo } from "@/lib/runtime/market-mode";
import { OPERATOR, SIGNED_IN } from "@/lib/verbs/actor";
import { type Work, defineVerb } from "@/lib/verbs/verb";
import { setClock } from "./set-clock";

const m = defineMessages({
  notDemo: ["Solo el reloj de una demostración se puede mover.", "Only a demo's clock can be moved."],
  backwards: ["El reloj solo avanza, y ya marca {now}.", "The clock only goes forward, and already shows {now}."],
  tooFar: ["El reloj avanza como máximo {days} días de una vez.", "The clock moves at most {days} days at a time."],
  moved: ["Reloj de demostración adelantado hasta el {to}.", "Demo clock moved forward to {to}."],
});

/** The worker must record every period that a jump passes over. */
const MOST_DAYS = 400;

async function moveTo(work: Work, to: Instant): Promise<Instant> {
  if (!(await isDemo(work.tx))) refuse(PORTAL_RULES.notFound, m.notDemo);
  if (to < work.now) refuse(PORTAL_RULES.input, m.backwards, { now: formatDateTime(work.now, true) }, ["to"]);
  if (to > work.now + MOST_DAYS * DAY_MS) refuse(PORTAL_RULES.input, m.tooFar, { days: MOST_DAYS }, ["to"]);
  await setClock(to, work.tx);
  await audit(work, {
    action: "demo.clock",
    subject: "demo:clock",
    summary: fill(m.moved, { to: formatDateTime(to, true) }),
  });
  return to;
}

/** A plain jump: a period whose last-run time it passes is missed, as it would be after an outage (TIME-4). */
export const moveClock = defineVerb({
  access: OPERATOR,
  input: z.object({ to: instant }),
  run: (work, { to }) => moveTo(work, to),
});

/** Moves to the next gate or the next results time, but never past a results time. */
export const stepClock = defineVerb({
  access: SIGNED_IN,
  input: z.object({ deadline: z.enum(["gateAt", "resultsAt"]) }),
  async run(work, { deadline }): Promise<{ arrived: boolean }> {
    const history = await parameterHistory(work.tx);
    const wanted = nextDeadline(history, work.now, deadline).at;
    const reached = await moveTo(work, Math.min(wanted, nextDeadline(history, work.now, "resultsAt").at));
    return { arrived: reached === wanted };
  },
});
