import { useMemo } from "react";
import { readPaste } from "@/app/offers/actions";
import { callAction } from "@/components/ui/form/call-action";
import { useT } from "@/components/ui/locale";
import { marketTime } from "@/components/ui/market-clock";
import { cellKey, groupBy } from "@/lib/collections";
import type { Fault } from "@/lib/market/fault";
import { type DraftLadders, rowsOf } from "@/lib/market/offer-draft";
import { isFault } from "@/lib/market/quantities";
import { setRow, withoutTrailingBlanks } from "@/lib/offers/draft/edits";
import { namesDirections, pasteIntoLadder, pasteIntoSheet } from "@/lib/offers/draft/paste";
import type { Range } from "@/lib/offers/draft/range";
import type { OfferDay } from "@/lib/offers/read-offer-day";
import type { DraftStore } from "../drafts";
import { type Edited, type PeriodEdit, editDay } from "./day-edits";
import { type Editing, cellId } from "./editing";
import { standingRows } from "./period-view";

export type View = "period" | "day";

interface EditingNeeds {
  day: OfferDay;
  store: DraftStore;
  view: View;
  select: (period: number) => void;
  /** Told what a paste did, or why it did nothing. */
  report: (outcome: Edited | Fault[]) => void;
}

/** The cells' requests, turned into edits of the day's drafts. */
export function useDayEditing({ day, store, view, select, report }: EditingNeeds): Editing {
  const { locale } = useT();
  return useMemo((): Editing => {
    const apply = (edits: PeriodEdit[], group?: string): Edited =>
      editDay(store, day, edits, { now: marketTime(), locale, group });

    const pasteTable = async ({ headings, rows }: Range): Promise<void> => {
      const text = [...headings, ...rows].map((row) => row.join("\t")).join("\n");
      const read = await callAction(() => readPaste({ text, unitCode: day.unit.code, day: day.day, locale }));
      if (!read.ok) return report(read.faults);
      const edits = read.value.map(({ periodStart, up, down }) => ({
        period: day.periods.findIndex((period) => period.periodStart === periodStart),
        edit: (): DraftLadders => ({ up: rowsOf(up, locale), down: rowsOf(down, locale) }),
      }));
      report(apply(edits));
    };

    return {
      select,
      setCell(at, change) {
        apply(
          [{ period: at.period, edit: (rows) => ({ [at.direction]: setRow(rows[at.direction], at.block, change) }) }],
          cellId(at),
        );
      },
      removeBlock({ period, direction, block }) {
        apply([
          { period, edit: (rows) => ({ [direction]: withoutTrailingBlanks(rows[direction].toSpliced(block, 1)) }) },
        ]);
      },
      repeatPeriodAbove({ period, direction }) {
        const above = day.periods[period - 1];
        if (!above) return;
        const rows =
          store.read()[cellKey({ unitCode: day.unit.code, periodStart: above.periodStart })] ??
          standingRows(above, locale);
        apply([{ period, edit: () => ({ [direction]: rows[direction] }) }]);
      },
      paste(range, at) {
        if (namesDirections(range)) return void pasteTable(range);
        const periods = day.periods.map((period) => period.periodStart);
        const pasted = view === "day" ? pasteIntoSheet(range, at, periods, locale) : pasteIntoLadder(range, at, locale);
        if (isFault(pasted)) return report([pasted]);
        const edits = [...groupBy(pasted, (each) => each.period)].map(([period, ladders]): PeriodEdit => ({
          period,
          edit: (rows) => Object.fromEntries(ladders.map(({ direction, edit }) => [direction, edit(rows[direction])])),
        }));
        report(apply(edits));
      },
    };
  }, [day, store, view, select, report, locale]);
}
