import { z } from "zod";
import { type Instant, toIso } from "@/lib/market/periods";
import { DIRECTIONS } from "@/lib/market/terms";

// The shapes of replies. Requests are read with the schemas of lib/market/input.ts.

export const instantJson = z.iso.datetime();
export const dayJson = z.iso.date();
export const energyJson = z.number().meta({ description: "MWh" });
export const powerJson = z.number().meta({ description: "MW" });
export const priceJson = z.number().meta({ description: "€/MWh" });
export const moneyJson = z.number().meta({ description: "€" });
export const directionJson = z.enum(DIRECTIONS);

export const attachmentJson = z
  .object({ id: z.uuid(), name: z.string(), mediaType: z.string(), size: z.int(), sha256: z.string() })
  .meta({ id: "Attachment" });

export const isoOrNull = (instant: Instant | null): string | null => (instant === null ? null : toIso(instant));

/** A whole number from 1, in a path or a query. */
export const wholeParam = z.coerce
  .number()
  .int()
  .min(1)
  .max(2 ** 31 - 1);
export const idParams = z.object({ id: wholeParam });

/** A reply that is also someone's input: its shape before the schema turns figures into integers. */
export function asSent<Schema extends z.ZodType>(schema: Schema): z.ZodType<z.input<Schema>, z.input<Schema>> {
  return z.fromJSONSchema(z.toJSONSchema(schema, { io: "input" })) as z.ZodType<z.input<Schema>, z.input<Schema>>;
}
