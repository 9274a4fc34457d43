"use client";

import { type ReactNode, useState } from "react";
import { loadPricesAction, loadProgrammeAction, previewProgrammeAction } from "@/app/operator/programmes/actions";
import { EffectForm } from "@/components/outages/effect-form";
import { ActionForm } from "@/components/ui/form/action-form";
import { QuantityField } from "@/components/ui/form/quantity-field";
import { useT } from "@/components/ui/locale";
import { formatPeriod, formatPeriodNumber } from "@/lib/i18n/format";
import type { Instant } from "@/lib/market/periods";
import { ENERGY, PRICE, type Scale } from "@/lib/market/quantities";
import type { Effects } from "@/lib/operations/watch-offers";
import type { Action } from "@/lib/web/action";
import { m } from "./messages";

export interface PeriodFigure {
  periodStart: Instant;
  value: number | null;
}

interface Typed {
  values: (number | null)[];
}

interface Changed {
  periodStart: Instant;
  value: number;
}

const defaultsOf = (figures: PeriodFigure[]): Typed => ({ values: figures.map((figure) => figure.value) });

/** Sends only the boxes that were changed, so it undoes nothing that was loaded while the form was open. */
function ofChanged<Value>(figures: PeriodFigure[], send: Action<Changed[], Value>): Action<Typed, Value> {
  return async ({ values }) => {
    const changed = figures.flatMap(({ periodStart, value: was }, box) => {
      const value = values[box] ?? null;
      return value === null || value === was ? [] : { box, periodStart, value };
    });
    const outcome = await send(changed);
    if (outcome.ok) return outcome;
    const faults = outcome.faults.map((fault) => {
      const row = changed[Number(fault.path[1])];
      return row ? { ...fault, path: ["values", row.box] } : fault;
    });
    return { ok: false, faults };
  };
}

interface FigureBoxesProps {
  figures: PeriodFigure[];
  scale: Scale;
  powerTenths?: number;
}

function FigureBoxes({ figures, scale, powerTenths }: FigureBoxesProps): ReactNode {
  const label = figures.length > 1 ? formatPeriodNumber : formatPeriod;
  return (
    <div className="grid grid-cols-[repeat(auto-fit,minmax(7.5rem,1fr))] gap-3">
      {figures.map(({ periodStart, value }, box) => (
        <QuantityField
          key={periodStart}
          name={`values.${box}`}
          label={label(periodStart)}
          scale={scale}
          powerTenths={powerTenths}
          required={value !== null}
        />
      ))}
    </div>
  );
}

export function ProgrammeForm({
  unitCode,
  powerTenths,
  ...props
}: { unitCode: string } & Omit<FigureBoxesProps, "scale">): ReactNode {
  const t = useT();
  const [figures] = useState(props.figures);
  const through = (action: typeof loadProgrammeAction): Action<Typed, Effects> =>
    ofChanged(figures, (changed) =>
      action({ rows: changed.map(({ periodStart, value }) => ({ unitCode, periodStart, energyTenths: value })) }),
    );
  return (
    <EffectForm
      preview={through(previewProgrammeAction)}
      action={through(loadProgrammeAction)}
      defaults={defaultsOf(figures)}
    >
      <p className="text-muted">{t(m.signHint)}</p>
      <FigureBoxes figures={figures} scale={ENERGY} powerTenths={powerTenths} />
    </EffectForm>
  );
}

export function PricesForm(props: { figures: PeriodFigure[] }): ReactNode {
  const [figures] = useState(props.figures);
  const save = ofChanged(figures, (changed) =>
    loadPricesAction({ rows: changed.map(({ periodStart, value }) => ({ periodStart, priceCents: value })) }),
  );
  return (
    <ActionForm action={save} defaults={defaultsOf(figures)}>
      <FigureBoxes figures={figures} scale={PRICE} />
    </ActionForm>
  );
}
