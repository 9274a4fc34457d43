import { type SQL, and, desc, eq, gt, inArray, or, sql } from "drizzle-orm";
import type { Executor } from "@/db/client";
import { auditEntries } from "@/db/schema/audit";
import { periodSubject } from "@/lib/audit/record";
import type { Text } from "@/lib/i18n/text";
import { periodsOfDay } from "@/lib/market/periods";
import { exceptionalSubject } from "@/lib/operations/exceptional-terms";
import type { Run } from "./runs";

const ENERGY_ACTIONS = [
  "result.publish",
  "result.rerun",
  "exceptional.assign",
  "exceptional.cancel",
  "tertiary.load",
  "prices.load",
];
const METERING_ACTIONS = [...ENERGY_ACTIONS, "readings.load", "programme.load"];
const FINAL_ACTIONS = [...METERING_ACTIONS, "settlement.adjust", "settlement.waive"];

const { id, subject, action, summary, details } = auditEntries;

async function entriesSince(executor: Executor, run: Run, which: SQL | undefined): Promise<Text[]> {
  const entries = await executor
    .select({ summary })
    .from(auditEntries)
    .where(and(gt(id, run.lastAuditId), which))
    .orderBy(desc(id));
  return entries.map((entry) => entry.summary);
}

function inDayOf(run: Run, actions: string[]): SQL | undefined {
  const subjects = periodsOfDay(run.day).flatMap((period) => [periodSubject(period), exceptionalSubject(period)]);
  return and(inArray(subject, subjects), inArray(action, actions));
}

/** What has changed in a day's data since a run read them, latest first. The caller has authorised. */
export function changesSince(executor: Executor, run: Run): Promise<Text[]> {
  return entriesSince(executor, run, inDayOf(run, run.kind === "provisional" ? ENERGY_ACTIONS : FINAL_ACTIONS));
}

const placementIn = (side: "before" | "after"): SQL =>
  sql.join(
    ["zone", "subjectCode", "participantCode", "kind"].map((field) => sql`${details}->${side}::text->>${field}::text`),
    sql`, `,
  );

const REPLACED = or(
  eq(action, "settlement.zone"),
  sql`${action} = 'register.unit' and ${details}->'before' <> 'null'::jsonb
    and (${placementIn("before")}) is distinct from (${placementIn("after")})`,
);

/** Changes of zone, owner or subject. They make no day stale, but its next run would use them. The caller has authorised. */
export function placementChangesSince(executor: Executor, run: Run): Promise<Text[]> {
  return entriesSince(executor, run, REPLACED);
}

/** Whether a correction would bring in more than the operator's adjustments and waivers. The caller has authorised. */
export async function hasOtherChanges(executor: Executor, run: Run): Promise<boolean> {
  return (await entriesSince(executor, run, or(inDayOf(run, METERING_ACTIONS), REPLACED))).length > 0;
}
