import { z } from "zod";

/*
 * A backup is gzipped JSON lines: the header; for each table its name, then its rows; and the trailer. A row is
 * PostgreSQL's own text for the record, so every type comes back exactly and no table needs code of its own.
 */

export const header = z.object({
  format: z.literal("desvios-backup-1"),
  takenAt: z.string(),
  mode: z.enum(["demo", "production"]).nullable(),
  /** The hashes of the migrations that made its schema. */
  migrations: z.array(z.string()),
});

export const bodyLine = z.union([
  z.string(),
  z.object({ table: z.string() }),
  z.object({ rows: z.number(), sequences: z.record(z.string(), z.string()) }),
]);

export type Header = z.infer<typeof header>;
export type BodyLine = z.infer<typeof bodyLine>;

export interface BackupSummary {
  takenAt: string;
  rows: number;
}
