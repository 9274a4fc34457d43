"use client";

import { type ReactNode, useState } from "react";
import { loadPricesAction, loadProgrammeAction } from "@/app/operator/programmes/actions";
import { ActionForm } from "@/components/ui/form/action-form";
import { QuantityField } from "@/components/ui/form/quantity-field";
import { useT } from "@/components/ui/locale";
import { formatPeriod, formatPeriodNumber } from "@/lib/i18n/format";
import type { Outcome } from "@/lib/market/fault";
import type { Instant } from "@/lib/market/periods";
import { ENERGY, PRICE, type Scale } from "@/lib/market/quantities";
import { m } from "./messages";

export interface PeriodFigure {
  periodStart: Instant;
  value: number | null;
}

interface FiguresFormProps {
  figures: PeriodFigure[];
  scale: Scale;
  hint?: string;
  powerTenths?: number;
  save: (changed: { periodStart: Instant; value: number }[]) => Promise<Outcome<unknown>>;
}

/** One box a period. It sends only what was changed, so it undoes nothing that was loaded while it was open. */
function FiguresForm({ scale, hint, powerTenths, save, ...props }: FiguresFormProps): ReactNode {
  const [figures] = useState(props.figures);
  const send = async ({ values }: { values: (number | null)[] }): Promise<Outcome<unknown>> => {
    const changed = figures.flatMap(({ periodStart, value: was }, box) => {
      const value = values[box] ?? null;
      return value === null || value === was ? [] : { box, periodStart, value };
    });
    const outcome = await save(changed);
    if (outcome.ok) return outcome;
    const faults = outcome.faults.map((fault) => {
      const row = changed[Number(fault.path[1])];
      return row ? { ...fault, path: ["values", row.box] } : fault;
    });
    return { ok: false, faults };
  };
  const label = figures.length > 1 ? formatPeriodNumber : formatPeriod;
  return (
    <ActionForm action={send} defaults={{ values: figures.map((figure) => figure.value) }}>
      {hint && <p className="text-muted">{hint}</p>}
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
    </ActionForm>
  );
}

export function ProgrammeForm({
  unitCode,
  ...shown
}: { unitCode: string } & Pick<FiguresFormProps, "figures" | "powerTenths">): ReactNode {
  const t = useT();
  const save: FiguresFormProps["save"] = (changed) =>
    loadProgrammeAction({
      rows: changed.map(({ periodStart, value }) => ({ unitCode, periodStart, energyTenths: value })),
    });
  return <FiguresForm {...shown} scale={ENERGY} hint={t(m.signHint)} save={save} />;
}

export function PricesForm({ figures }: { figures: PeriodFigure[] }): ReactNode {
  const save: FiguresFormProps["save"] = (changed) =>
    loadPricesAction({ rows: changed.map(({ periodStart, value }) => ({ periodStart, priceCents: value })) });
  return <FiguresForm figures={figures} scale={PRICE} save={save} />;
}
