import { type Instant, MINUTE_MS } from "../periods";
import { isLate } from "../schedule";

/** CLAIM-3, and the product's activation time (§3.2). */
const NOTICE_MS = 30 * MINUTE_MS;

export function isShortNotice(periodStart: Instant, assignedAt: Instant): boolean {
  return periodStart - assignedAt < NOTICE_MS;
}

/** A result belongs to a whole minute, so one published within minute 30 gave notice enough. */
export function isShortNoticeResult(periodStart: Instant, publishedAt: Instant): boolean {
  return isLate({ resultsAt: periodStart - NOTICE_MS }, publishedAt);
}

/** The size of what an assignment holds beyond the one of which its unit had notice. Both are signed. */
export function beyondNoticeTenths(assignedTenths: number, noticedTenths: number): number {
  const known = Math.sign(assignedTenths) === Math.sign(noticedTenths) ? Math.abs(noticedTenths) : 0;
  return Math.max(0, Math.abs(assignedTenths) - known);
}
