import { defineMessages, type Locale } from "@/lib/i18n/text";
import { fault, type Fault } from "./fault";

/** NUM-1. A kind of figure: it is held as an integer count of its last decimal. */
export interface Scale {
  decimals: number;
  unit: string;
  /** The largest magnitude, as that integer. */
  max: number;
}

export const ENERGY: Scale = { decimals: 1, unit: "MWh", max: 9_999_999 };
export const POWER: Scale = { decimals: 1, unit: "MW", max: 9_999_999 };
export const METERED: Scale = { decimals: 3, unit: "MWh", max: 999_999_999 };
export const PRICE: Scale = { decimals: 2, unit: "€/MWh", max: 9_999_999 };
export const MONEY: Scale = { decimals: 2, unit: "€", max: 99_999_999_999_999 };
export const PERCENT: Scale = { decimals: 2, unit: "%", max: 99_999_999 };

const m = defineMessages({
  missing: [
    "Falta el valor; un valor vacío no cuenta como cero.",
    "The value is missing; empty does not count as zero.",
  ],
  notANumber: ["«{value}» no es un número.", "“{value}” is not a number."],
  decimals: [
    "{value} tiene demasiados decimales: {unit} admite {decimals}.",
    "{value} has too many decimals: {unit} takes {decimals}.",
  ],
  range: ["{value} queda fuera del intervalo admitido, ±{max}.", "{value} is outside the allowed range, ±{max}."],
  ambiguousThousandths: [
    "«{value}» es ambiguo: el separador puede ser de miles o de decimales. Si es de decimales, añada un cero, {value}0; si es de miles, quítelo.",
    "“{value}” is ambiguous: the mark could be for thousands or for decimals. For decimals add a zero, {value}0; for thousands leave it out.",
  ],
  ambiguous: [
    "«{value}» es ambiguo: el separador puede ser de miles o de decimales. Escríbalo sin separador de miles.",
    "“{value}” is ambiguous: the mark could be for thousands or for decimals. Write it with no thousands mark.",
  ],
});

export type DecimalMark = "," | ".";

export function decimalMarkOf(locale: Locale): DecimalMark {
  return locale === "es" ? "," : ".";
}

/** A JSON or spreadsheet number as an integer of the scale. Binary noise is dropped; real decimals are refused. */
export function fromNumber(value: number, scale: Scale, shown?: string): number | Fault {
  if (!Number.isFinite(value)) return fault("NUM-1", m.notANumber, { value: shown ?? String(value) });
  const scaled = value * 10 ** scale.decimals;
  const whole = Math.round(scaled);
  if (Math.abs(whole) > scale.max) {
    const max = { es: formatQuantity(scale.max, scale, "es"), en: formatQuantity(scale.max, scale, "en") };
    return fault("NUM-1", m.range, { value: shown ?? String(value), max });
  }
  // Noise sits in the last digits of a double, or of the operands of a subtraction that gave it.
  if (Math.abs(scaled - whole) > Math.max(1e-10, Math.abs(scaled) * 4e-15)) {
    return fault("NUM-1", m.decimals, { value: shown ?? String(value), unit: scale.unit, decimals: scale.decimals });
  }
  return whole === 0 ? 0 : whole;
}

export function toNumber(quantity: number, scale: Scale): number;
export function toNumber(quantity: number | null, scale: Scale): number | null;
export function toNumber(quantity: number | null, scale: Scale): number | null {
  return quantity === null ? null : quantity / 10 ** scale.decimals;
}

const SHAPES: Record<DecimalMark, RegExp> = {
  ",": /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:\.\d{3})+)(?:,\d*)?|,\d+)$/,
  ".": /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:,\d{3})+)(?:\.\d*)?|\.\d+)$/,
};

function tidy(text: string): string {
  return text
    .trim()
    .replace(/^[−–]/, "-")
    .replace(/(?<=\d)[\s'’](?=\d{3}(?!\d))/g, "");
}

function readWith(text: string, mark: DecimalMark): number | null {
  if (!SHAPES[mark].test(text)) return null;
  return Number(mark === "," ? text.replaceAll(".", "").replace(",", ".") : text.replaceAll(",", ""));
}

/** The decimal mark that a written number proves: none for `12` or `1.250`. */
export function decimalMarkIn(text: string): DecimalMark | null {
  const tidied = tidy(text);
  const [comma, point] = [SHAPES[","].test(tidied), SHAPES["."].test(tidied)];
  return comma === point ? null : comma ? "," : ".";
}

/**
 * A written number, with either decimal mark and optional thousands marks. `mark` settles only the forms that
 * read both ways, such as `1.250`; without it they are refused.
 */
export function parseQuantity(text: string, scale: Scale, mark: DecimalMark | null): number | Fault {
  const tidied = tidy(text);
  if (tidied === "") return fault("NUM-1", m.missing);
  const shown = text.trim().slice(0, 40);
  const readings = { ",": readWith(tidied, ","), ".": readWith(tidied, ".") };
  const value = readings[","] ?? readings["."];
  if (value === null) return fault("NUM-1", m.notANumber, { value: shown });
  if (readings["."] === null || readings["."] === value) return fromNumber(value, scale, shown);
  if (mark === null) return fault("NUM-1", scale.decimals < 3 ? m.ambiguous : m.ambiguousThousandths, { value: shown });
  return fromNumber(readings[mark] ?? value, scale, shown);
}

export function isFault(value: unknown): value is Fault {
  return typeof value === "object" && value !== null && "rule" in value && "message" in value;
}

/** `1.234,5` or `1,234.5`, from the integer's own digits. With `grouped` off it is fit for an input or a file. */
export function formatQuantity(quantity: number, scale: Scale, locale: Locale, grouped = true): string {
  const digits = String(Math.abs(quantity)).padStart(scale.decimals + 1, "0");
  const point = digits.length - scale.decimals;
  const whole = digits.slice(0, point);
  const shown = grouped ? whole.replace(/\B(?=(\d{3})+$)/g, locale === "es" ? "." : ",") : whole;
  const fraction = scale.decimals > 0 ? decimalMarkOf(locale) + digits.slice(point) : "";
  return (quantity < 0 ? "-" : "") + shown + fraction;
}

/** NUM-1: the quotient, rounded half away from zero. */
export function divideRounded(numerator: bigint, denominator: bigint): number {
  const negative = numerator < 0n !== denominator < 0n;
  const [top, bottom] = [numerator < 0n ? -numerator : numerator, denominator < 0n ? -denominator : denominator];
  const rounded = (2n * top + bottom) / (2n * bottom);
  return Number(negative ? -rounded : rounded);
}

/** What an energy is worth at a price. */
export function valueCents(energyTenths: number, priceCents: number): number {
  return divideRounded(BigInt(energyTenths) * BigInt(priceCents), 10n);
}

export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

/** Shares a total of zero or more pro rata, by largest remainder. Ties go to the earlier weight, or by `compareTied`. */
export function apportion(
  total: number,
  weights: readonly number[],
  compareTied: (index: number, other: number) => number = (index, other) => index - other,
): number[] {
  const whole = sum(weights);
  const remainders = new Float64Array(weights.length);
  const shares = weights.map((weight, index) => {
    const product = total * weight;
    if (Number.isSafeInteger(product)) return (product - (remainders[index] = product % whole)) / whole;
    const exact = BigInt(total) * BigInt(weight);
    remainders[index] = Number(exact % BigInt(whole));
    return Number(exact / BigInt(whole));
  });
  const left = total - sum(shares);
  if (left === 0) return shares;
  const threshold = remainders.toSorted()[remainders.length - left] ?? 0;
  const winners: number[] = [];
  const tied: number[] = [];
  remainders.forEach((remainder, index) => {
    if (remainder >= threshold) (remainder > threshold ? winners : tied).push(index);
  });
  for (const index of winners.concat(tied.sort(compareTied)).slice(0, left)) shares[index] = (shares[index] ?? 0) + 1;
  return shares;
}
