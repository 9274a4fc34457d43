import { defineMessages } from "@/lib/i18n/text";
import { type Fault, PORTAL_RULES, fault } from "@/lib/market/fault";
import type { Instant } from "@/lib/market/periods";
import { ENERGY, METERED, POWER, PRICE } from "@/lib/market/quantities";
import { signed } from "@/lib/market/terms";
import {
  BLOCK,
  DIRECTION,
  ENERGY_ALIASES,
  PRICE_HEADING,
  REASON,
  UNIT,
  columnNames as names,
  directionField,
  unitField,
} from "./headings";
import type { Reading } from "./reading";
import { type Field, field, ifPresent, optional, quantityField, textField } from "./table/fields";
import { tableReader } from "./table/read-table";
import { instantField, periodField } from "./table/time-fields";

const m = defineMessages({
  cancelled: [
    "Este límite figura como anulado. Borre la fila o vacíe la celda.",
    "This limit is marked as cancelled. Delete the row or empty the cell.",
  ],
  signed: [
    "Con la columna de sentido, la energía se escribe sin signo.",
    "With a direction column, the energy is written with no sign.",
  ],
});

const energyField = (...aliases: string[]): Field<number> =>
  quantityField({ name: names.energy, aliases: [...ENERGY_ALIASES, ...aliases] }, ENERGY);

export const readProgrammeTable = tableReader(
  {
    unitCode: unitField,
    periodStart: periodField,
    energyTenths: energyField("programa", "energía programada", "programme", "program", "schedule", "PHF"),
  },
  { key: ["unitCode", "periodStart"], foreign: [BLOCK, DIRECTION] },
);

const SPANISH_PRICE = [
  ...["precio España", "precio marginal", "precio del mercado diario", "precio mercado diario", "PMD"],
  ...["Spain price", "price Spain", "marginal price", "day-ahead price"],
];

export const readPriceTable = tableReader(
  { periodStart: periodField, priceCents: quantityField({ ...PRICE_HEADING, aliases: SPANISH_PRICE }, PRICE) },
  { key: ["periodStart"], foreign: [BLOCK, DIRECTION] },
);

export const readEnablements = tableReader(
  {
    unitCode: unitField,
    capacityUpTenths: quantityField(
      {
        name: names.capacityUp,
        aliases: ["capacidad subir", "a subir", "up capacity", "upward capacity", "capacity upward", "up"],
      },
      POWER,
    ),
    capacityDownTenths: quantityField(
      {
        name: names.capacityDown,
        aliases: ["capacidad bajar", "a bajar", "down capacity", "downward capacity", "capacity downward", "down"],
      },
      POWER,
    ),
    effectiveAt: instantField({
      name: names.from,
      aliases: [
        "fecha",
        "fecha de efecto",
        "inicio",
        "date",
        "since",
        "start",
        "valid from",
        "effective from",
        "effective date",
      ],
    }),
  },
  { key: ["unitCode", "effectiveAt"] },
);

const unsigned = (row: { direction: string | null; energyTenths: number }): Fault[] =>
  row.direction && row.energyTenths < 0 ? [fault(PORTAL_RULES.input, m.signed, undefined, ["energyTenths"])] : [];

export const readRequirements = tableReader(
  {
    periodStart: periodField,
    direction: directionField,
    energyTenths: energyField("requerimiento", "requirement"),
    reason: optional(textField(REASON, 2000)),
  },
  { key: ["periodStart"], foreign: [BLOCK, UNIT], check: unsigned },
);

const forecastField = (name: keyof typeof names, ...aliases: string[]): Field<number> =>
  quantityField({ name: names[name], aliases }, ENERGY);

export const readForecasts = tableReader(
  {
    periodStart: periodField,
    demandForecastTenths: forecastField("demandForecast", "demanda prevista", "previsión demanda", "forecast demand"),
    demandScheduledTenths: forecastField("demandScheduled", "programa de demanda", "demand scheduled"),
    renewableForecastTenths: forecastField(
      "renewableForecast",
      "renovable prevista",
      "previsión de renovables",
      "renewables forecast",
    ),
    renewableScheduledTenths: forecastField("renewableScheduled", "renovables programadas", "renewable scheduled"),
    crossBorderTenths: forecastField("crossBorder", "transfronteriza", "intercambios", "cross-border balancing"),
  },
  { key: ["periodStart"] },
);

const boundField = (name: "minimum" | "maximum", alias: string): Field<number | null> =>
  optional(quantityField({ name: names[name], aliases: [alias] }, POWER), { expected: true });

export const readSecurityLimits = tableReader({
  unitCode: unitField,
  startsAt: instantField({ name: names.from, aliases: ["inicio", "start"] }),
  endsAt: instantField({ name: names.until, aliases: ["fin", "final", "to", "end"] }, { needsTime: true }),
  minTenths: boundField("minimum", "min"),
  maxTenths: boundField("maximum", "max"),
  reason: textField(REASON, 2000),
  // The portal's own export lists cancelled limits too; importing it must not bring them back.
  cancelled: optional(field<never>({ name: names.cancelled }, () => fault("LIMIT-9", m.cancelled))),
});

export const readReadings = tableReader(
  {
    unitCode: unitField,
    periodStart: periodField,
    energyThousandths: quantityField(
      { name: names.metered, aliases: ["medida", "lectura", "energía", "metered", "reading", "energy"] },
      METERED,
    ),
  },
  { key: ["unitCode", "periodStart"], foreign: [BLOCK, DIRECTION] },
);

const readTertiaryTable = tableReader(
  {
    unitCode: unitField,
    periodStart: periodField,
    direction: ifPresent(directionField),
    energyTenths: energyField("terciaria", "energía terciaria", "tertiary", "tertiary energy"),
    priceCents: quantityField({ ...PRICE_HEADING, aliases: ["precio terciaria", "tertiary price"] }, PRICE),
  },
  { key: ["unitCode", "periodStart"], foreign: [BLOCK], check: unsigned },
);

/** Up is positive. The table gives either a signed energy, or a direction and a size. */
export async function readTertiary(
  file: Uint8Array,
): Promise<Reading<{ unitCode: string; periodStart: Instant; energyTenths: number; priceCents: number }>> {
  const table = await readTertiaryTable(file);
  const rows = table.rows.map(({ direction, ...row }) => ({
    ...row,
    energyTenths: signed(direction ?? "up", row.energyTenths),
  }));
  return { ...table, rows };
}
