"use client";

import type { ReactNode } from "react";
import { quantityText } from "@/lib/i18n/format";
import type { Scale } from "@/lib/market/quantities";
import { useT } from "../locale";
import { type Axis, type Colour, Plot, paint } from "./plot";

export interface Series {
  label: string;
  colour: Colour;
  mark: "bars" | "line" | "dashed" | "dots";
  /** One for each category; `null` is a gap. */
  values: (number | null)[];
}

interface SeriesChartProps {
  label: string;
  categories: string[];
  scale: Scale;
  series: Series[];
  height?: number;
}

const MOST_DOTS = 200;

function linePath(values: Series["values"], x: Axis, y: Axis): string {
  return values
    .map((value, index) =>
      value === null ? "" : `${(values[index - 1] ?? null) === null ? "M" : "L"}${x(index + 0.5)} ${y(value)}`,
    )
    .join("");
}

/** Bars, lines and dots over periods, days or any other ordered categories. */
export function SeriesChart({ label, categories, scale, series, height = 220 }: SeriesChartProps): ReactNode {
  const t = useT();
  const bars = series.filter((each) => each.mark === "bars");
  // Bars that never meet in a category, such as up and down, each take its whole width.
  const lanes = categories.some((_, index) => bars.filter((each) => each.values[index]).length > 1) ? bars.length : 1;
  const labelWidth = 16 + 6.5 * categories.reduce((longest, category) => Math.max(longest, category.length), 0);

  const readout = (at: number): string | null => {
    const index = Math.floor(at);
    const said = series.flatMap(({ label: name, values }) => {
      const value = values[index] ?? null;
      return value === null ? [] : `${name} ${t(quantityText(value, scale))}`;
    });
    return said.length > 0 ? [categories[index], ...said].join(" · ") : null;
  };

  const draw = (each: Series, x: Axis, y: Axis): ReactNode => {
    const points = each.values.flatMap((value, index) => (value === null ? [] : { value, index }));
    if (each.mark === "bars") {
      const width = 0.76 / lanes;
      const left = 0.12 + (lanes > 1 ? bars.indexOf(each) * width : 0);
      return points.map(({ value, index }) => (
        <rect
          key={index}
          x={x(index + left)}
          width={x(width) - x(0)}
          y={y(Math.max(0, value))}
          height={Math.abs(y(value) - y(0))}
          opacity={0.7}
        />
      ));
    }
    const dotted = each.mark === "dots" || (each.mark === "line" && points.length <= MOST_DOTS);
    return (
      <>
        {each.mark !== "dots" && (
          <path
            d={linePath(each.values, x, y)}
            fill="none"
            stroke={paint(each.colour)}
            strokeWidth={1.75}
            strokeDasharray={each.mark === "dashed" ? "4 3" : undefined}
          />
        )}
        {dotted &&
          points.map(({ value, index }) => (
            <circle key={index} cx={x(index + 0.5)} cy={y(value)} r={points.length > MOST_DOTS ? 1.5 : 2.75} />
          ))}
      </>
    );
  };

  return (
    <Plot
      label={label}
      height={height}
      xMax={categories.length}
      xTicks={(_, width) => {
        const every = Math.ceil((categories.length * labelWidth) / (width - 64));
        return categories.flatMap((category, index) =>
          index % every === 0 ? { at: index + 0.5, label: category } : [],
        );
      }}
      yValues={[0, ...series.flatMap((each) => each.values.filter((value) => value !== null))]}
      yScale={scale}
      legend={series.map(({ label: name, colour, mark }) => ({
        label: name,
        colour,
        mark: mark === "bars" ? "area" : mark,
      }))}
      readout={readout}
    >
      {(x, y) =>
        series.map((each) => (
          <g key={each.label} fill={paint(each.colour)}>
            {draw(each, x, y)}
          </g>
        ))
      }
    </Plot>
  );
}
