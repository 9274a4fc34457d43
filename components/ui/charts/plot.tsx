"use client";

import { type ScaleLinear, scaleLinear } from "d3-scale";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { type Scale, formatQuantity } from "@/lib/market/quantities";
import type { Locale } from "@/lib/i18n/text";
import { useT } from "../locale";

export type Axis = ScaleLinear<number, number>;
export type Colour = "accent" | "up" | "down" | "good" | "warn" | "danger" | "muted" | "edge" | "ink" | "highlight";

export const paint = (colour: Colour): string => `var(--color-${colour})`;

/** An axis label: a figure with no trailing zero decimals. */
export function tickLabel(value: number, scale: Scale, locale: Locale): string {
  const text = formatQuantity(Math.round(value), scale, locale);
  return scale.decimals > 0 ? text.replace(/[.,]0+$/, "") : text;
}

export interface LegendItem {
  label: string;
  colour: Colour;
  mark: "area" | "line" | "dashed" | "dots";
}

interface PlotProps {
  /** What the chart shows, for those who cannot see it. */
  label: string;
  height: number;
  xMax: number;
  xTicks: (x: Axis, width: number) => { at: number; label: string }[];
  xUnit?: string;
  /** The axis takes in all of these. */
  yValues: number[];
  yScale: Scale;
  legend: LegendItem[];
  /** The words for a position on the x axis, shown under the pointer. */
  readout: (at: number) => string | null;
  children: (x: Axis, y: Axis) => ReactNode;
}

/** Wide enough for distinct labels even when the values are all one, or there are none. */
function extent(values: number[]): [number, number] {
  const low = values.reduce((min, value) => Math.min(min, value), values[0] ?? 0);
  return [low, values.reduce((max, value) => Math.max(max, value), low + 10)];
}

const MARGIN = { top: 22, right: 12, bottom: 24, left: 52 };

/** The frame that every chart shares: it fills its box, and draws axes, a legend and a readout. */
export function Plot({
  label,
  height,
  xMax,
  xTicks,
  xUnit,
  yValues,
  yScale,
  legend,
  readout,
  children,
}: PlotProps): ReactNode {
  const { locale } = useT();
  const box = useRef<HTMLElement>(null);
  const [width, setWidth] = useState(600);
  const [pointer, setPointer] = useState<number | null>(null);
  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => entry && setWidth(Math.max(200, entry.contentRect.width)));
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, []);

  const [low, high] = extent(yValues);
  const [right, bottom] = [width - MARGIN.right, height - MARGIN.bottom];
  const x = scaleLinear([0, Math.max(1, xMax)], [MARGIN.left, right]);
  const y = scaleLinear([low, high], [bottom, MARGIN.top]).nice(4);
  const said = pointer === null ? null : readout(x.invert(pointer));

  return (
    <figure ref={box} className="relative min-w-0 break-inside-avoid">
      <svg
        role="img"
        aria-label={label}
        viewBox={`0 0 ${width} ${height}`}
        height={height}
        className="block w-full text-[11px]"
        onPointerMove={(event) => setPointer(event.clientX - event.currentTarget.getBoundingClientRect().left)}
        onPointerLeave={() => setPointer(null)}
      >
        <g fill={paint("muted")}>
          <text x={0} y={10}>
            {yScale.unit}
          </text>
          {y.ticks(4).map((tick) => (
            <g key={tick}>
              <line
                x1={MARGIN.left}
                x2={right}
                y1={y(tick)}
                y2={y(tick)}
                stroke={tick === 0 ? paint("edge") : "var(--color-line)"}
              />
              <text x={MARGIN.left - 6} y={y(tick) + 4} textAnchor="end">
                {tickLabel(tick, yScale, locale)}
              </text>
            </g>
          ))}
          {xTicks(x, width)
            .filter((tick) => x(tick.at) < right - (xUnit ? 36 : 4))
            .map((tick) => (
              <text key={tick.at} x={x(tick.at)} y={height - 7} textAnchor="middle">
                {tick.label}
              </text>
            ))}
          <text x={width} y={height - 7} textAnchor="end">
            {xUnit}
          </text>
        </g>
        {children(x, y)}
        {said && pointer !== null && (
          <line x1={pointer} x2={pointer} y1={MARGIN.top} y2={bottom} stroke={paint("edge")} />
        )}
      </svg>
      {said && (
        <p className="pointer-events-none absolute top-0 right-0 rounded border bg-surface px-2 py-0.5 text-xs shadow-sm">
          {said}
        </p>
      )}
      <figcaption className="mt-1 flex flex-wrap gap-x-4 gap-y-0.5 text-xs text-muted">
        {legend.map(({ label: name, colour, mark }) => (
          <span key={name} className="inline-flex items-center gap-1.5">
            <svg aria-hidden width={16} height={10}>
              {mark === "dots" ? (
                <circle cx={8} cy={5} r={3} fill={paint(colour)} />
              ) : (
                <line
                  x2={16}
                  y1={5}
                  y2={5}
                  stroke={paint(colour)}
                  strokeWidth={mark === "area" ? 10 : 2}
                  strokeOpacity={mark === "area" ? 0.6 : 1}
                  strokeDasharray={mark === "dashed" ? "4 3" : undefined}
                />
              )}
            </svg>
            {name}
          </span>
        ))}
      </figcaption>
    </figure>
  );
}
