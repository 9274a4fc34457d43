import { and, desc, gt, inArray } from "drizzle-orm";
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
const FINAL_ACTIONS = [...ENERGY_ACTIONS, "readings.load", "programme.load", "settlement.adjust", "settlement.waive"];

/** What has changed in a day's data since a run read them, latest first. The caller has authorised. */
export async function changesSince(executor: Executor, run: Run): Promise<Text[]> {
  const subjects = periodsOfDay(run.day).flatMap((period) => [periodSubject(period), exceptionalSubject(period)]);
  const { id, subject, action, summary } = auditEntries;
  const actions = run.kind === "provisional" ? ENERGY_ACTIONS : FINAL_ACTIONS;
  const entries = await executor
    .select({ summary })
    .from(auditEntries)
    .where(and(inArray(subject, subjects), gt(id, run.lastAuditId), inArray(action, actions)))
    .orderBy(desc(id));
  return entries.map((entry) => entry.summary);
}
