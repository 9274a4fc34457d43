"use client";

import { CalendarArrowDown, CalendarPlus } from "lucide-react";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { fetchOfferDay } from "@/app/offers/actions";
import { DialogButton } from "@/components/ui/dialog";
import { ActionButton, ActionForm } from "@/components/ui/form/action-form";
import { FieldRow } from "@/components/ui/form/field";
import { SelectField, TextField } from "@/components/ui/form/fields";
import { useT } from "@/components/ui/locale";
import { marketTime } from "@/components/ui/market-clock";
import { common } from "@/components/ui/messages";
import type { Option } from "@/components/ui/navigation";
import { formatDay } from "@/lib/i18n/format";
import { type Outcome, PORTAL_RULES, fault } from "@/lib/market/fault";
import type { DraftLadders } from "@/lib/market/offer-draft";
import { type Instant, addDays } from "@/lib/market/periods";
import { matchingPeriod } from "@/lib/offers/draft/edits";
import type { OfferDay } from "@/lib/offers/read-offer-day";
import { withQuery } from "@/lib/routes";
import type { DraftStore } from "../drafts";
import { type Edited, type PeriodEdit, editDay } from "./day-edits";
import { m } from "./messages";
import { type PeriodView, standingRows } from "./period-view";

/** Each period of the target takes the source's ladders for the same time of day, where it has any. */
function copying(source: (DraftLadders & { periodStart: Instant })[], target: OfferDay): PeriodEdit[] {
  return target.periods.flatMap(({ periodStart }, period) => {
    const { up = [], down = [] } = matchingPeriod(periodStart, source) ?? {};
    return up.length + down.length > 0 ? { period, edit: () => ({ up, down }) } : [];
  });
}

interface DayToolsProps {
  day: OfferDay;
  views: PeriodView[];
  units: Option[];
  store: DraftStore;
  apply: (edits: PeriodEdit[]) => Edited;
}

/** Bringing yesterday's offers here, and taking this day's to another day or unit. */
export function DayTools({ day, views, units, store, apply }: DayToolsProps): ReactNode {
  const t = useT();
  const router = useRouter();
  const unitCode = day.unit.code;

  const bring = async (from: string): Promise<Outcome<unknown>> => {
    const source = await fetchOfferDay(unitCode, from);
    if (!source.ok) return source;
    const edits = copying(
      source.value.periods.map((period) => ({ periodStart: period.periodStart, ...standingRows(period, t.locale) })),
      day,
    );
    if (edits.length === 0)
      return {
        ok: false,
        faults: [fault(PORTAL_RULES.input, m.nothingYesterday, { unit: unitCode, day: formatDay(from) })],
      };
    return { ok: true, value: apply(edits) };
  };

  const take = async (to: { unit: string; day: string }): Promise<Outcome<unknown>> => {
    const target = await fetchOfferDay(to.unit, to.day);
    if (!target.ok) return target;
    const edits = copying(
      views.map((view) => ({ ...view.rows, periodStart: view.period.periodStart })),
      target.value,
    );
    if (editDay(store, target.value, edits, { now: marketTime(), locale: t.locale }).changed === 0) {
      return { ok: false, faults: [fault(PORTAL_RULES.input, m.nothingOpen)] };
    }
    router.push(withQuery("/offers/edit", { ...to, view: "day" }));
    return target;
  };

  return (
    <>
      {views.some((view) => view.lock === null) && (
        <ActionButton small action={bring} input={addDays(day.day, -1)}>
          <CalendarArrowDown />
          {t(m.fromYesterday)}
        </ActionButton>
      )}
      <DialogButton
        small
        label={
          <>
            <CalendarPlus />
            {t(m.copyDay)}
          </>
        }
        title={t(m.copyDayTitle)}
      >
        <p className="text-muted">{t(m.copyDayHint)}</p>
        <ActionForm action={take} defaults={{ unit: unitCode, day: addDays(day.day, 1) }} submitLabel={t(m.copy)}>
          <FieldRow>
            <SelectField name="unit" label={t(common.unit)} options={units} required />
            <TextField name="day" type="date" label={t(common.day)} required />
          </FieldRow>
        </ActionForm>
      </DialogButton>
    </>
  );
}
