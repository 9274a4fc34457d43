import { cellKey } from "@/lib/collections";
import type { Locale } from "@/lib/i18n/text";
import type { DraftLadders } from "@/lib/market/offer-draft";
import type { Instant } from "@/lib/market/periods";
import type { OfferDay } from "@/lib/offers/read-offer-day";
import type { Draft, DraftStore } from "../drafts";
import { lockOf, standingRows } from "./period-view";

export interface PeriodEdit {
  /** The period's index in the day. */
  period: number;
  edit: (rows: DraftLadders) => Partial<DraftLadders>;
}

export interface Edited {
  changed: number;
  /** Periods that were left alone because they are not open. */
  skipped: number;
}

const alike = (a: DraftLadders, b: DraftLadders): boolean =>
  JSON.stringify([a.up, a.down]) === JSON.stringify([b.up, b.down]);

/** Applies edits to a day's open periods as one step of undo. A draft that returns to what stands is dropped. */
export function editDay(
  store: DraftStore,
  { unit, periods }: OfferDay,
  edits: PeriodEdit[],
  at: { now: Instant; locale: Locale; group?: string },
): Edited {
  const changes: Record<string, Draft | null> = {};
  let skipped = 0;
  for (const { period: index, edit } of edits) {
    const period = periods[index];
    if (!period) continue;
    const cell = { unitCode: unit.code, periodStart: period.periodStart };
    const standing = standingRows(period, at.locale);
    const before = store.read()[cellKey(cell)] ?? { ...cell, ...standing, replaces: period.standing?.version ?? 0 };
    const after = { ...before, ...edit(before) };
    if (alike(before, after)) continue;
    if (lockOf(period, at.now) !== null) skipped += 1;
    else changes[cellKey(cell)] = alike(after, standing) ? null : after;
  }
  const changed = Object.keys(changes).length;
  if (changed > 0) store.change(changes, at.group);
  return { changed, skipped };
}
