import { createHash } from "node:crypto";
import { type Instant, dayOf, wallTime } from "@/lib/market/periods";
import type { ForecastRow } from "@/lib/operations/save-forecasts";

/** The demo's invented conditions. They depend on the period alone, so a restart invents the same. */

/** From 0 up to 1. */
export function chance(...seed: (string | number)[]): number {
  return createHash("sha1").update(seed.join(" ")).digest().readUInt32BE() / 2 ** 32;
}

const hourOf = (periodStart: Instant): number => Number(wallTime(periodStart).time.slice(0, 2));
const bump = (hour: number, centre: number, width: number): number => Math.exp(-(((hour - centre) / width) ** 2));

/** From 0 at night to about 1 at the evening peak. */
export function load(periodStart: Instant): number {
  const hour = hourOf(periodStart);
  return 0.6 * bump(hour, 9, 3) + 0.35 * bump(hour, 14, 3) + bump(hour, 20, 2.8);
}

export function sun(periodStart: Instant): number {
  const height = bump(hourOf(periodStart), 13, 3);
  return height < 0.05 ? 0 : height * (0.65 + 0.3 * chance("cloud", dayOf(periodStart)));
}

export function wind(periodStart: Instant): number {
  return 0.45 + 0.25 * Math.sin(periodStart / 4.1e7) + 0.08 * chance("gust", periodStart);
}

export function dayAheadCents(periodStart: Instant): number {
  return Math.round(
    100 *
      (62 + 48 * load(periodStart) - 34 * sun(periodStart) - 25 * wind(periodStart) + 6 * chance("price", periodStart)),
  );
}

export function forecastFor(periodStart: Instant): ForecastRow {
  const demand = Math.round(215_000 + 115_000 * load(periodStart));
  const renewables = Math.round(160_000 * wind(periodStart) + 120_000 * sun(periodStart));
  const lean = Math.sin(periodStart / 7.3e6) + 0.25 < 0 ? -1 : 1;
  return {
    periodStart,
    demandScheduledTenths: demand,
    demandForecastTenths: demand + lean * Math.round(900 + 2400 * chance("demand", periodStart)),
    renewableScheduledTenths: renewables,
    renewableForecastTenths: renewables - lean * Math.round(1500 * chance("renewables", periodStart)),
    crossBorderTenths: lean * 100 * Math.round(4 * chance("border", periodStart)),
  };
}
