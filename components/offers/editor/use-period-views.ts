import { useEffect, useEffectEvent } from "react";
import { useT } from "@/components/ui/locale";
import { useMarketClock } from "@/components/ui/market-clock";
import { cellKey } from "@/lib/collections";
import type { OfferDay } from "@/lib/offers/read-offer-day";
import { type DraftStore, useDrafts } from "../drafts";
import { type Lock, type PeriodView, lockOf, viewOf } from "./period-view";

/** The day as it stands now: the server's data, this person's drafts, and the gates as the clock closes them. */
export function usePeriodViews(userId: number, day: OfferDay): [PeriodView[], DraftStore] {
  const { locale } = useT();
  const [drafts, store] = useDrafts(userId);
  const locks = useMarketClock((now) => day.periods.map((period) => lockOf(period, now)).join()).split(",");
  const views = day.periods.map((period, index) => {
    const draft = drafts[cellKey({ unitCode: day.unit.code, periodStart: period.periodStart })];
    return viewOf(index, period, draft, (locks[index] || null) as Lock | null, locale);
  });

  // A draft has been sent when a version has come that equals it.
  const dropSent = useEffectEvent(() => {
    const sent = views.flatMap(({ draft, changed, period }) =>
      draft && !changed && draft.replaces !== (period.standing?.version ?? 0) ? [draft] : [],
    );
    if (sent.length > 0) store.amend(Object.fromEntries(sent.map((draft) => [cellKey(draft), null])));
  });
  useEffect(() => dropSent(), [day, drafts]);
  return [views, store];
}
