"use client";

import type { ReactNode } from "react";
import { energyText, priceText } from "@/lib/i18n/format";
import type { CurveStep } from "@/lib/market/merit-order";
import { ENERGY, PRICE } from "@/lib/market/quantities";
import type { Direction } from "@/lib/market/terms";
import { useT } from "../locale";
import { type LegendItem, Plot, paint, tickLabel } from "./plot";

export interface StepChartProps {
  label: string;
  direction: Direction;
  /** In the order in which they are drawn. */
  steps: CurveStep[];
  /** The energy up to which the curve is filled. */
  filled?: { tenths: number; label: string };
  energyLine?: { tenths: number; label: string };
  priceLine?: { cents: number; label: string };
  /** Stretches of the curve to pick out, such as the viewer's own blocks. */
  marks?: { label: string; blocks: (CurveStep & { fromTenths: number; name: string })[] };
  /** Where the energy axis ends; by default it takes in everything. */
  untilTenths?: number;
  height?: number;
}

/** Keeps the lowest and highest steps off the frame. */
const PADDING_CENTS = 200;

/** Price against accumulated energy: a ladder, or a merit order. */
export function StepChart({
  label,
  direction,
  steps,
  filled,
  energyLine,
  priceLine,
  marks,
  untilTenths,
  height = 280,
}: StepChartProps): ReactNode {
  const t = useT();
  const placed: (CurveStep & { from: number; to: number })[] = [];
  for (const step of steps) {
    const from = placed.at(-1)?.to ?? 0;
    if (from >= (untilTenths ?? Infinity)) break;
    placed.push({ ...step, from, to: Math.min(from + step.energyTenths, untilTenths ?? Infinity) });
  }
  const end = untilTenths ?? Math.max(placed.at(-1)?.to ?? 0, energyLine?.tenths ?? 0, 10) * 1.04;
  const prices = [...placed.map((step) => step.priceCents), ...(priceLine ? [priceLine.cents] : [])];
  const marked = marks?.blocks.filter((block) => block.fromTenths < end) ?? [];
  const legend: (LegendItem | undefined | false)[] = [
    filled && { label: filled.label, colour: direction, mark: "area" },
    energyLine && { label: energyLine.label, colour: "ink", mark: "dashed" },
    priceLine && { label: priceLine.label, colour: "edge", mark: "dashed" },
    marks && marked.length > 0 && { label: marks.label, colour: "highlight", mark: "line" },
  ];

  const readout = (at: number): string | null => {
    const own = marked.find((block) => block.fromTenths <= at && at < block.fromTenths + block.energyTenths);
    const step = own ?? placed.find(({ from, to }) => from <= at && at < to);
    return step
      ? `${own ? `${own.name} · ` : ""}${t(energyText(step.energyTenths))} · ${t(priceText(step.priceCents))}`
      : null;
  };

  return (
    <Plot
      label={label}
      height={height}
      xMax={end}
      xUnit={ENERGY.unit}
      xTicks={(x, width) =>
        x.ticks(Math.floor(width / 90)).map((at) => ({ at, label: tickLabel(at, ENERGY, t.locale) }))
      }
      yValues={prices.flatMap((price) => [price - PADDING_CENTS, price + PADDING_CENTS])}
      yScale={PRICE}
      legend={legend.filter((item) => !!item)}
      readout={readout}
    >
      {(x, y) => {
        const [floor = 0, top = 0] = y.range();
        const outline = (until: number): string =>
          placed
            .filter((step) => step.from < until)
            .map((step) => `V${y(step.priceCents)}H${x(Math.min(step.to, until))}`)
            .join("");
        return (
          <g fill="none">
            {filled && (
              <path d={`M${x(0)} ${floor}${outline(filled.tenths)}V${floor}Z`} fill={paint(direction)} opacity={0.18} />
            )}
            {priceLine && (
              <path d={`M${x(0)} ${y(priceLine.cents)}H${x(end)}`} stroke={paint("edge")} strokeDasharray="4 3" />
            )}
            <path
              d={`M${x(0)} ${y(placed[0]?.priceCents ?? 0)}${outline(Infinity)}`}
              stroke={paint(direction)}
              strokeWidth={2}
              strokeLinejoin="round"
            />
            {marked.map((block) => (
              <path
                key={block.name}
                d={`M${x(block.fromTenths)} ${y(block.priceCents)}H${x(Math.min(end, block.fromTenths + block.energyTenths))}`}
                stroke={paint("highlight")}
                strokeWidth={5}
                strokeLinecap="round"
              />
            ))}
            {energyLine && energyLine.tenths <= end && (
              <path
                d={`M${x(energyLine.tenths)} ${floor}V${top}`}
                stroke={paint("ink")}
                strokeWidth={1.5}
                strokeDasharray="4 3"
              />
            )}
          </g>
        );
      }}
    </Plot>
  );
}
