"use client";

import { Copy, Eraser, SlidersHorizontal } from "lucide-react";
import type { ReactNode } from "react";
import { DialogButton } from "@/components/ui/dialog";
import { ActionForm } from "@/components/ui/form/action-form";
import { FieldRow } from "@/components/ui/form/field";
import { SelectField } from "@/components/ui/form/fields";
import { QuantityField } from "@/components/ui/form/quantity-field";
import { useT } from "@/components/ui/locale";
import { common } from "@/components/ui/messages";
import { optionsOf } from "@/components/ui/options";
import { formatPeriod, formatPeriodNumber } from "@/lib/i18n/format";
import { type Outcome, PORTAL_RULES, fault } from "@/lib/market/fault";
import type { DraftLadders, DraftRow } from "@/lib/market/offer-draft";
import { PERCENT, PRICE } from "@/lib/market/quantities";
import { DIRECTIONS, type Direction, directionNames } from "@/lib/market/terms";
import { type Adjustment, NO_ADJUSTMENT, adjustRows } from "@/lib/offers/draft/edits";
import type { Edited, PeriodEdit } from "./day-edits";
import { m } from "./messages";
import type { PeriodView } from "./period-view";

interface Range {
  from: number;
  to: number;
  /** `null` for both. */
  direction: Direction | null;
}

interface RangeToolsProps {
  views: PeriodView[];
  current: PeriodView;
  apply: (edits: PeriodEdit[]) => Edited;
}

function RangeFields({ open }: { open: PeriodView[] }): ReactNode {
  const t = useT();
  const periods = open.map((view) => ({ value: view.index, label: formatPeriod(view.period.periodStart) }));
  const directions = optionsOf(t, directionNames, DIRECTIONS);
  return (
    <>
      <FieldRow>
        <SelectField name="from" label={t(common.from)} options={periods} required />
        <SelectField name="to" label={t(common.until)} options={periods} required />
      </FieldRow>
      <SelectField name="direction" label={t(common.direction)} options={directions} none={t(m.both)} />
    </>
  );
}

/** Copying, adjusting and withdrawing over a range of the day's open periods. */
export function RangeTools({ views, current, apply }: RangeToolsProps): ReactNode {
  const t = useT();
  const open = views.filter((view) => view.lock === null);
  const [first, last] = [open[0]?.index, open.at(-1)?.index];
  if (first === undefined || last === undefined) return null;
  const here = Math.min(last, Math.max(first, current.index));

  const over = async (
    { from, to, direction }: Range,
    change: (rows: DraftRow[], direction: Direction) => DraftRow[],
  ): Promise<Outcome<null>> => {
    const edit = (rows: DraftLadders): Partial<DraftLadders> =>
      Object.fromEntries((direction ? [direction] : DIRECTIONS).map((each) => [each, change(rows[each], each)]));
    const { changed } = apply(
      views.slice(Math.min(from, to), Math.max(from, to) + 1).map((view) => ({ period: view.index, edit })),
    );
    return changed > 0 ? { ok: true, value: null } : { ok: false, faults: [fault(PORTAL_RULES.input, m.nothingOpen)] };
  };

  const adjust = async (input: Range & Adjustment): Promise<Outcome<null>> =>
    input.scaleHundredths > 0
      ? over(input, (rows) => adjustRows(rows, input, t.locale))
      : { ok: false, faults: [fault(PORTAL_RULES.input, m.notPositive, undefined, ["scaleHundredths"])] };

  return (
    <>
      <DialogButton
        small
        label={
          <>
            <Copy />
            {t(m.copyPeriod)}
          </>
        }
        title={t(m.copyPeriodTitle, { period: formatPeriodNumber(current.period.periodStart) })}
      >
        <ActionForm
          action={(range: Range) => over(range, (_, direction) => current.rows[direction])}
          defaults={{ from: Math.min(last, Math.max(first, current.index + 1)), to: last, direction: null }}
          submitLabel={t(m.copy)}
        >
          <RangeFields open={open} />
        </ActionForm>
      </DialogButton>
      <DialogButton
        small
        label={
          <>
            <SlidersHorizontal />
            {t(m.adjust)}
          </>
        }
        title={t(m.adjustTitle)}
      >
        <ActionForm
          action={adjust}
          defaults={{ from: first, to: last, direction: null, ...NO_ADJUSTMENT }}
          submitLabel={t(m.apply)}
        >
          <FieldRow>
            <QuantityField name="shiftCents" label={t(m.shift)} hint={t(m.shiftHint)} scale={PRICE} required />
            <QuantityField name="scaleHundredths" label={t(m.scale)} hint={t(m.scaleHint)} scale={PERCENT} required />
          </FieldRow>
          <RangeFields open={open} />
        </ActionForm>
      </DialogButton>
      <DialogButton
        small
        label={
          <>
            <Eraser />
            {t(m.withdraw)}
          </>
        }
        title={t(m.withdrawTitle)}
      >
        <p className="text-muted">{t(m.withdrawHint)}</p>
        <ActionForm
          action={(range: Range) => over(range, () => [])}
          defaults={{ from: here, to: here, direction: null }}
          submitLabel={t(m.emptyThem)}
        >
          <RangeFields open={open} />
        </ActionForm>
      </DialogButton>
    </>
  );
}
