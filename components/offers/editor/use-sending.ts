import { useRef, useTransition } from "react";
import { sendOffers } from "@/app/offers/actions";
import { callAction } from "@/components/ui/form/call-action";
import { useT } from "@/components/ui/locale";
import { cellKey } from "@/lib/collections";
import type { Locale } from "@/lib/i18n/text";
import { blockToJson } from "@/lib/market/book-json";
import type { Fault } from "@/lib/market/fault";
import { toIso } from "@/lib/market/periods";
import { DIRECTIONS } from "@/lib/market/terms";
import { NO_ADJUSTMENT, adjustRows } from "@/lib/offers/draft/edits";
import type { Receipt } from "@/lib/offers/take-submissions";
import type { Draft, DraftStore } from "../drafts";
import type { PeriodView } from "./period-view";

// `crypto.randomUUID` exists only on https and localhost.
const newKey = (): string => crypto.getRandomValues(new Uint32Array(4)).join("-");

/** Leaving a cell rewrites its figure, which is no edit. */
function sameFigures(a: Draft, b: Draft | undefined, locale: Locale): boolean {
  const tidied = (draft?: Draft): string =>
    JSON.stringify(DIRECTIONS.map((direction) => adjustRows(draft?.[direction] ?? [], NO_ADJUSTMENT, locale)));
  return tidied(a) === tidied(b);
}

/** Sends periods over the versions that the page shows. A double click, or a retry after no answer, sends once. */
export function useSending(
  unitCode: string,
  store: DraftStore,
  report: (outcome: Receipt | Fault[]) => void,
): { sending: boolean; send: (views: PeriodView[]) => void } {
  const { locale } = useT();
  const [sending, start] = useTransition();
  const attempt = useRef<{ body: string; requestKey: string; underWay: boolean } | null>(null);

  const send = (views: PeriodView[]): void => {
    if (attempt.current?.underWay) return;
    const offers = views.map(({ period, judged }) => ({
      unit: unitCode,
      periodStart: toIso(period.periodStart),
      up: judged.up.blocks.map(blockToJson),
      down: judged.down.blocks.map(blockToJson),
      replaces: period.standing?.version ?? 0,
    }));
    const body = JSON.stringify(offers);
    const requestKey = attempt.current?.body === body ? attempt.current.requestKey : newKey();
    attempt.current = { body, requestKey, underWay: true };
    start(async () => {
      const outcome = await callAction(() => sendOffers({ offers, requestKey }));
      // A refusal is final for its key; anything else may be asked for again and get the same receipt.
      attempt.current = outcome.ok && !outcome.value.accepted ? null : { body, requestKey, underWay: false };
      report(outcome.ok ? outcome.value : outcome.faults);
      if (!outcome.ok || !outcome.value.accepted) return;
      // A draft goes when the page shows the version just sent. One edited meanwhile now rests on that version.
      const edited = views.flatMap(({ period, draft: sent }) => {
        const key = cellKey({ unitCode, periodStart: period.periodStart });
        const draft = store.read()[key];
        return draft && !sameFigures(draft, sent, locale)
          ? [[key, { ...draft, replaces: (period.standing?.version ?? 0) + 1 }] as const]
          : [];
      });
      store.forgetHistory();
      store.amend(Object.fromEntries(edited));
    });
  };
  return { sending, send };
}
