import { z } from "zod";
import { DIRECTIONS } from "@/lib/market/terms";

// The shapes of replies. Requests are read with the schemas of lib/market/input.ts.

export const instantJson = z.iso.datetime();
export const energyJson = z.number().meta({ description: "MWh" });
export const powerJson = z.number().meta({ description: "MW" });
export const priceJson = z.number().meta({ description: "€/MWh" });
export const moneyJson = z.number().meta({ description: "€" });
export const directionJson = z.enum(DIRECTIONS);

/** A whole number from 1, in a path or a query. */
export const wholeParam = z.coerce.number().int().min(1);

/** A reply that is also someone's input: its shape before the schema turns figures into integers. */
export function asSent<Schema extends z.ZodType>(schema: Schema): z.ZodType<z.input<Schema>, z.input<Schema>> {
  return z.fromJSONSchema(z.toJSONSchema(schema, { io: "input" })) as z.ZodType<z.input<Schema>, z.input<Schema>>;
}
