import { bigint, customType } from "drizzle-orm/pg-core";
import type { Instant } from "@/lib/market/periods";
import type { Block } from "@/lib/market/terms";

/** A `timestamptz` that the code sees as epoch milliseconds. */
export const instant = customType<{ data: Instant; driverData: string }>({
  dataType: () => "timestamp (3) with time zone",
  toDriver: (value) => new Date(value).toISOString(),
  fromDriver: (value) => new Date(value).getTime(),
});

export const bytes = customType<{ data: Buffer; driverData: Buffer }>({ dataType: () => "bytea" });

/** A ladder as one flat array: energy, price, and 1 if indivisible, for each block in turn. */
export const ladder = customType<{ data: Block[]; driverData: string | number[] }>({
  dataType: () => "integer[]",
  toDriver: (blocks) =>
    `{${blocks.map((block) => `${block.energyTenths},${block.priceCents},${Number(block.indivisible)}`).join(",")}}`,
  fromDriver: (stored) => {
    const flat = typeof stored === "string" ? (JSON.parse(`[${stored.slice(1, -1)}]`) as number[]) : stored;
    return Array.from({ length: flat.length / 3 }, (_, index) => ({
      energyTenths: flat[index * 3] ?? 0,
      priceCents: flat[index * 3 + 1] ?? 0,
      indivisible: flat[index * 3 + 2] === 1,
    }));
  },
});

/* eslint-disable @typescript-eslint/explicit-function-return-type -- a column builder's type cannot be written by hand */
export const wide = () => bigint({ mode: "number" });
export const identity = () => wide().primaryKey().generatedByDefaultAsIdentity();
