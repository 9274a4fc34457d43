import type { Locale } from "@/lib/i18n/text";
import { type DraftLadders, type JudgedLadder, judgeRows, rowsOf, sameLadder } from "@/lib/market/offer-draft";
import type { Instant } from "@/lib/market/periods";
import { deadlinesOf, phaseAt } from "@/lib/market/schedule";
import { DIRECTIONS, type Direction } from "@/lib/market/terms";
import type { OfferPeriod } from "@/lib/offers/read-offer-day";
import type { Draft } from "../drafts";

export type Lock = "closed" | "not-yet" | "not-enabled";

/** A period as the editor shows it: its draft if it has one and its gate has not closed, else its standing offer. */
export interface PeriodView {
  index: number;
  period: OfferPeriod;
  draft: Draft | undefined;
  lock: Lock | null;
  rows: DraftLadders;
  judged: Record<Direction, JudgedLadder>;
  /** The draft itself, which a closed period no longer shows in its cells. */
  drafted: Record<Direction, JudgedLadder>;
  faultCount: number;
  /** The draft differs from what stands. */
  changed: boolean;
  /** What stands is no longer the version from which the draft began. */
  overtaken: boolean;
}

export function lockOf({ periodStart, parameters, state }: OfferPeriod, now: Instant): Lock | null {
  const phase = phaseAt(deadlinesOf(periodStart, parameters), now);
  if (phase !== "open") return phase === "not-yet" ? phase : "closed";
  return state?.capacityTenths ? null : "not-enabled";
}

export function standingRows({ standing }: OfferPeriod, locale: Locale): DraftLadders {
  return { up: rowsOf(standing?.up ?? [], locale), down: rowsOf(standing?.down ?? [], locale) };
}

// The same view comes back while nothing in it changes, so a keystroke judges and draws one period, not the day.
const latest = new WeakMap<OfferPeriod, { locale: Locale; view: PeriodView }>();

export function viewOf(
  index: number,
  period: OfferPeriod,
  draft: Draft | undefined,
  lock: Lock | null,
  locale: Locale,
): PeriodView {
  const known = latest.get(period);
  if (known && known.locale === locale && known.view.draft === draft && known.view.lock === lock) return known.view;
  const judge = ({ up, down }: DraftLadders): PeriodView["judged"] => ({
    up: judgeRows(up, "up", period, locale),
    down: judgeRows(down, "down", period, locale),
  });
  const rows = draft && lock !== "closed" ? draft : standingRows(period, locale);
  const judged = judge(rows);
  const drafted = draft && draft !== rows ? judge(draft) : judged;
  const faultCount = draft ? drafted.up.faults.length + drafted.down.faults.length : 0;
  const changed =
    faultCount > 0 ||
    DIRECTIONS.some((direction) => !sameLadder(drafted[direction].blocks, period.standing?.[direction] ?? []));
  const overtaken = changed && draft?.replaces !== (period.standing?.version ?? 0);
  const view = { index, period, draft, lock, rows, judged, drafted, faultCount, changed, overtaken };
  latest.set(period, { locale, view });
  return view;
}

export const isSendable = (view: PeriodView): boolean => view.changed && view.lock === null;
