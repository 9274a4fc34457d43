import { z } from "zod";
import { defineMessages } from "@/lib/i18n/text";
import { EXCEPTIONAL_PRICE } from "../exceptional";
import { PORTAL_RULES, fault } from "../fault";
import { addFault, jsonPeriodStart, jsonQuantity, parseInput } from "../input";
import { ENERGY, METERED, MONEY, PRICE, toNumber } from "../quantities";
import { UNIT_KINDS } from "../terms";
import type { Concept, Line } from "./lines";
import type { SettlementPeriod } from "./period";
import { settle, settledUnits } from "./settle";

const m = defineMessages({
  repeated: ["La unidad {code} figura más de una vez.", "Unit {code} is listed more than once."],
});

const energy = jsonQuantity(ENERGY);
const price = jsonQuantity(PRICE).nullish();

const unitJson = z.object({
  code: z.string().min(1),
  subject: z.string().min(1),
  zone: z.string().min(1).nullish(),
  kind: z.enum(UNIT_KINDS),
  programmeMWh: energy,
  marketMWh: energy.nullish(),
  exceptionalMWh: energy.nullish(),
  tertiaryMWh: energy.nullish(),
  tertiaryPrice: price,
  meteredMWh: jsonQuantity(METERED).nullish(),
});

const periodJson = z.object({
  periodStart: jsonPeriodStart,
  dayAheadPrice: price,
  marginalPrice: z.object({ up: price, down: price }).nullish(),
  units: z.array(unitJson).superRefine((units, context) => {
    const seen = new Set<string>();
    units.forEach(({ code }, index) => {
      if (seen.has(code)) addFault(context, fault(PORTAL_RULES.input, m.repeated, { code }, [index, "code"]));
      seen.add(code);
    });
  }),
});

export function periodFromJson(json: unknown): SettlementPeriod {
  const { periodStart, dayAheadPrice, marginalPrice, units } = parseInput(periodJson, json);
  return {
    periodStart,
    dayAheadCents: dayAheadPrice ?? null,
    marginalCents: { up: marginalPrice?.up ?? null, down: marginalPrice?.down ?? null },
    adjustments: [],
    units: units.map((unit) => ({
      code: unit.code,
      subject: unit.subject,
      zone: unit.zone ?? null,
      kind: unit.kind,
      programmeTenths: unit.programmeMWh,
      marketTenths: unit.marketMWh ?? 0,
      exceptionalTenths: { up: Math.max(0, unit.exceptionalMWh ?? 0), down: Math.max(0, -(unit.exceptionalMWh ?? 0)) },
      tertiaryTenths: unit.tertiaryMWh ?? 0,
      tertiaryPriceCents: unit.tertiaryPrice ?? null,
      meteredThousandths: unit.meteredMWh ?? null,
    })),
  };
}

export interface LineJson {
  party: string;
  concept: Concept;
  amount: number;
  unit: string | null;
  energyMWh: number | null;
  price: number | null;
}

export function lineToJson(line: Line): LineJson {
  return {
    party: line.party,
    concept: line.working.concept,
    amount: toNumber(line.amountCents, MONEY),
    unit: line.unitCode,
    energyMWh: toNumber(line.energyThousandths, METERED),
    price: toNumber(line.priceTenThousandths, EXCEPTIONAL_PRICE),
  };
}

/** The lines that move money, and the units whose reading had to be estimated. */
export function settlePeriodJson(json: unknown): { lines: LineJson[]; missingReadings: string[] } {
  const period = periodFromJson(json);
  return {
    lines: settle(period)
      .filter((line) => line.amountCents !== 0)
      .map(lineToJson),
    missingReadings: settledUnits(period).flatMap((unit) => (unit.meteredThousandths === null ? unit.code : [])),
  };
}
