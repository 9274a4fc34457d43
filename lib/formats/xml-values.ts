import { defineMessages } from "@/lib/i18n/text";
import { type Fault, fault } from "@/lib/market/fault";
import { DAY_MS, type Instant, MINUTE_MS, type Span, isPeriodStart, parseInstant } from "@/lib/market/periods";
import { type Scale, fromNumber } from "@/lib/market/quantities";
import { excerpt } from "./reading";

const m = defineMessages({
  decimal: [
    "«{value}» no es un número XML: se escribe con punto decimal y sin separador de miles.",
    "“{value}” is not an XML number: write it with a decimal point and no thousands mark.",
  ],
  interval: [
    "«{value}» no es un intervalo válido: dos instantes con Z o desfase, en orden y de 32 días como máximo.",
    "“{value}” is not a valid interval: two instants with Z or an offset, in order and at most 32 days apart.",
  ],
  wholeHours: [
    "El intervalo «{value}» no abarca horas completas, y este mercado es horario.",
    "The interval “{value}” does not span whole hours, and this market is hourly.",
  ],
  position: [
    "La posición «{value}» no está entre 1 y {count}, las que caben en el intervalo.",
    "Position “{value}” is not between 1 and {count}, those that fit in the interval.",
  ],
  repeated: ["La serie ya tiene un valor para ese momento.", "The series already has a value for that time."],
});

const LONGEST_INTERVAL_MS = 32 * DAY_MS;

export function xmlQuantity(text: string, scale: Scale): number | Fault {
  const value = excerpt(text);
  return /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d{1,3})?$/i.test(value)
    ? fromNumber(Number(value), scale, value)
    : fault("NUM-1", m.decimal, { value });
}

/** `PT15M`, `PT60M` or `PT1H`, in milliseconds. */
export function xmlDuration(text: string): number | null {
  const match = /^PT(?=\d)(?:(\d{1,4})H)?(?:(\d{1,5})M)?(?:(\d{1,6})S)?$/.exec(text);
  return match && (Number(match[1] ?? 0) * 60 + Number(match[2] ?? 0)) * MINUTE_MS + Number(match[3] ?? 0) * 1000;
}

export function xmlHours(start: string, end: string): Span | Fault {
  const [startsAt, endsAt] = [parseInstant(start), parseInstant(end)];
  const value = excerpt(`${start}/${end}`);
  if (startsAt === null || endsAt === null || endsAt <= startsAt || endsAt - startsAt > LONGEST_INTERVAL_MS) {
    return fault("TIME-1", m.interval, { value });
  }
  return isPeriodStart(startsAt) && isPeriodStart(endsAt)
    ? { startsAt, endsAt }
    : fault("TIME-1", m.wholeHours, { value });
}

/** When a series' numbered point starts. `taken` holds those of its earlier points, and gains this one. */
export function pointStart(position: string, span: Span, stepMs: number, taken: Set<Instant>): Instant | Fault {
  const count = (span.endsAt - span.startsAt) / stepMs;
  const number = /^\+?\d{1,6}$/.test(position) ? Number(position) : 0;
  if (number < 1 || number > count) return fault("TIME-1", m.position, { value: excerpt(position), count });
  const start = span.startsAt + (number - 1) * stepMs;
  if (taken.has(start)) return fault("TIME-1", m.repeated);
  taken.add(start);
  return start;
}
