import { isDeepStrictEqual } from "node:util";
import { sql } from "drizzle-orm";
import { z } from "zod";
import { parameterSets } from "@/db/schema/market";
import { audit } from "@/lib/audit/record";
import { formatDayPeriod } from "@/lib/i18n/format";
import { defineMessages, fill } from "@/lib/i18n/text";
import { PORTAL_RULES, refuse, refuseIfAny } from "@/lib/market/fault";
import { because, periodStart, quantity, reason } from "@/lib/market/input";
import { parameterChangeFaults } from "@/lib/market/parameter-rules";
import { DIVISIBLE_TIES, parametersFor } from "@/lib/market/parameters";
import { ENERGY, PERCENT, POWER, PRICE } from "@/lib/market/quantities";
import { notify } from "@/lib/notifications/notify";
import { marketNow } from "@/lib/runtime/clock";
import { OPERATOR } from "@/lib/verbs/actor";
import { defineVerb } from "@/lib/verbs/verb";
import { parameterHistory } from "./parameter-history";

const m = defineMessages({
  between: ["Debe ser un número entero entre 1 y {most}.", "It must be a whole number from 1 to {most}."],
  same: [
    "Son los mismos parámetros que ya se aplican a ese periodo.",
    "These are the parameters that already apply to that period.",
  ],
  set: ["Nuevos parámetros desde {period}.", "New parameters from {period}."],
});

const upTo = (most: number): z.ZodNumber =>
  z
    .number()
    .refine(
      (value) => Number.isInteger(value) && value >= 1 && value <= most,
      because(PORTAL_RULES.input, fill(m.between, { most })),
    );
const minutesBefore = upTo(720);

const input = z.object({
  from: periodStart,
  reason,
  gateMinutes: minutesBefore,
  resultsMinutes: minutesBefore,
  lastRunMinutes: minutesBefore,
  horizonDays: upTo(60),
  maxBlocks: upTo(50),
  maxIndivisibleTenths: quantity(ENERGY).min(0).nullable(),
  priceFloorCents: quantity(PRICE).nullable(),
  priceCeilingCents: quantity(PRICE).nullable(),
  overshootHundredths: quantity(PERCENT).min(0).nullable(),
  divisibleTies: z.enum(DIVISIBLE_TIES),
  resultClaimMinutes: upTo(43_200),
  statementClaimDays: upTo(365),
  minCapacityTenths: quantity(POWER).min(0),
});

/** A whole set, for the periods from one whose gate is still open. A second set for the same period replaces the first. */
export const setParameters = defineVerb({
  access: OPERATOR,
  input,
  async run(work, { from, reason, ...parameters }): Promise<void> {
    const { tx, actor } = work;
    // Two changes that are each in order might not be so together. Readers are not held up.
    await tx.execute(sql`lock table ${parameterSets} in share row exclusive mode`);
    const [history, now] = [await parameterHistory(tx), await marketNow(tx)];
    refuseIfAny(parameterChangeFaults(history, from, parameters, now));
    const before = parametersFor(history, from);
    if (isDeepStrictEqual(before, parameters)) refuse(PORTAL_RULES.input, m.same);

    await tx.insert(parameterSets).values({ from, parameters, reason, setAt: now, setBy: actor.userId });
    const summary = fill(m.set, { period: formatDayPeriod(from) });
    await audit(work, {
      action: "parameters.set",
      subject: "parameters",
      summary,
      details: { before, after: { ...parameters, reason } },
    });
    await notify(work, { to: "everyone", topic: "operations", text: summary, href: "/parameters" });
  },
});
