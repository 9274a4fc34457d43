import { type Instant, dayOf, periodNumber } from "@/lib/market/periods";

/** `2026-03-02/12`: a period in a page's address is its day and number. */
export const periodPath = (periodStart: Instant): string => `${dayOf(periodStart)}/${periodNumber(periodStart)}`;

export const resultHref = (periodStart: Instant): string => `/results/${periodPath(periodStart)}`;
export const hourDeskHref = (periodStart: Instant): string => `/operator/hours/${periodPath(periodStart)}`;
export const exceptionalHref = (periodStart: Instant): string => `/exceptional/${periodPath(periodStart)}`;
export const unitHref = (unitCode: string): string => `/units/${encodeURIComponent(unitCode)}`;
export const receiptHref = (receiptId: string): string => `/offers/receipts/${receiptId}`;

function offerHref(path: string, unit: string, periodStart: Instant): string {
  return withQuery(path, { unit, day: dayOf(periodStart), period: periodNumber(periodStart) });
}

export const claimPageHref = (claimId: number): string => `/claims/${claimId}`;

/** What a claim disputes: a version of a result, or with `runId` a statement; and, if known, the block or line. */
export interface ClaimTarget {
  periodStart: Instant;
  version?: number | null;
  unitCode?: string | null;
  block?: number | null;
  runId?: number | null;
  concept?: string | null;
  lineKey?: string | null;
}

/** The claim form, already filled in. For the operator it opens an anomaly. */
export function claimHref({ periodStart, version, unitCode, block, runId, concept, lineKey }: ClaimTarget): string {
  const period = { day: dayOf(periodStart), period: periodNumber(periodStart) };
  return withQuery("/claims/new", { ...period, version, unit: unitCode, block, run: runId, concept, line: lineKey });
}

export const editorHref = (unit: string, periodStart: Instant): string => offerHref("/offers/edit", unit, periodStart);
export const versionsHref = (unit: string, periodStart: Instant): string =>
  offerHref("/offers/versions", unit, periodStart);

/** A day's statement: the run in force unless `run` gives a number. Only the operator names a participant. */
export function statementHref(day: string, query: { run?: number | null; participant?: string | null } = {}): string {
  return withQuery(`/statements/${day}`, query);
}

export const settlementDayHref = (day: string): string => `/operator/settlement/${day}`;

/** Empty values are left out. */
export function withQuery(path: string, query: Record<string, string | number | null | undefined>): string {
  const given = Object.entries(query).flatMap(([name, value]) => ((value ?? "") === "" ? [] : [[name, String(value)]]));
  return given.length > 0 ? `${path}?${new URLSearchParams(given)}` : path;
}

/** The operator's form for a deficiency notice (ENABLE-5), filled in as far as given. */
export function newNoticeHref(draft: { unit: string; ground?: string; details?: string }): string {
  return withQuery("/operator/enablement/notices/new", draft);
}

export const applicationHref = (id: number): string => `/enablement/${id}`;
export const reviewHref = (applicationId: number): string => `/operator/enablement/${applicationId}`;
export const authorisationHref = (applicationId: number): string => `/enablement/${applicationId}/authorisation`;
export const noticeHref = (id: number): string => `/enablement/notices/${id}`;
export const operatorNoticeHref = (id: number): string => `/operator/enablement/notices/${id}`;
