"use client";

import type { ReactNode } from "react";
import { powerText } from "@/lib/i18n/format";
import { defineMessages } from "@/lib/i18n/text";
import type { TelemetryPoint } from "@/lib/market/enablement/dossier";
import { RAMP_SECONDS, rampsIn } from "@/lib/market/enablement/ramps";
import { POWER, formatQuantity } from "@/lib/market/quantities";
import { type ProviderKind, directionWords } from "@/lib/market/terms";
import { Plot, paint } from "../ui/charts/plot";
import { useT } from "../ui/locale";

const m = defineMessages({
  label: ["Telemedida de la prueba de rampas. Variaciones: {ramps}", "Telemetry of the ramp test. Changes: {ramps}"],
  power: ["Potencia", "Power"],
  up: ["▲ 30 minutos a subir", "▲ 30 minutes up"],
  down: ["▼ 30 minutos a bajar", "▼ 30 minutes down"],
  readout: ["Minuto {minute}: {power}", "Minute {minute}: {power}"],
});

const TICK_WIDTH = 48;
const LABEL_WIDTH = 44;

/** The readings, with each 30-minute change that counts shaded and measured. */
export function TelemetryPlot({ points, kind }: { points: TelemetryPoint[]; kind: ProviderKind }): ReactNode {
  const t = useT();
  const ramps = rampsIn(points, kind);
  const last = points.at(-1)?.second ?? 0;
  const said = ramps.map((ramp) => `${t(powerText(ramp.changeTenths))} ${t(directionWords[ramp.direction])}`);
  return (
    <Plot
      label={t(m.label, { ramps: said.join("; ") })}
      height={200}
      xMax={last}
      xUnit="min"
      xTicks={(_, width) => {
        const step = RAMP_SECONDS * Math.max(1, Math.ceil((last / RAMP_SECONDS) * (TICK_WIDTH / width)));
        return Array.from({ length: Math.floor(last / step) + 1 }, (_, index) => ({
          at: index * step,
          label: String((index * step) / 60),
        }));
      }}
      yValues={points.map((point) => point.powerTenths)}
      yScale={POWER}
      legend={[
        { label: t(m.power), colour: "ink", mark: "line" },
        { label: t(m.up), colour: "up", mark: "area" },
        { label: t(m.down), colour: "down", mark: "area" },
      ]}
      readout={(second) => {
        const point = points.findLast((each) => each.second <= second);
        return point
          ? t(m.readout, { minute: Math.floor(point.second / 60), power: powerText(point.powerTenths) })
          : null;
      }}
    >
      {(x, y) => {
        const [bottom = 0, top = 0] = y.range();
        return (
          <>
            {ramps.map(({ startSecond, direction, changeTenths }) => {
              const [left, right] = [x(startSecond), x(Math.min(last, startSecond + RAMP_SECONDS))];
              return (
                <g key={startSecond} fill={paint(direction)}>
                  <rect x={left} width={right - left} y={top} height={bottom - top} opacity={0.13} />
                  <text x={(left + right) / 2} y={top - 4} textAnchor="middle" fontWeight={600}>
                    {direction === "up" ? "▲" : "▼"}
                    {right - left >= LABEL_WIDTH && ` ${formatQuantity(changeTenths, POWER, t.locale)}`}
                  </text>
                </g>
              );
            })}
            <polyline
              points={points.map((point) => `${x(point.second)},${y(point.powerTenths)}`).join(" ")}
              fill="none"
              stroke={paint("ink")}
              strokeWidth={1.75}
            />
          </>
        );
      }}
    </Plot>
  );
}
