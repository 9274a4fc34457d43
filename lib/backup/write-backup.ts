import type { Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import type postgres from "postgres";
import { db } from "@/db/client";
import { appliedMigrations } from "@/db/migrate";
import { marketMode } from "@/lib/runtime/market-mode";
import type { BackupSummary, BodyLine, Header } from "./format";
import { dataTables } from "./tables";

// Few, because a row can be an attachment of several megabytes.
const ROWS_PER_FETCH = 50;

const line = (value: Header | BodyLine): string => `${JSON.stringify(value)}\n`;

async function* backupLines(tx: postgres.TransactionSql, summary: BackupSummary): AsyncGenerator<string> {
  const migrations = await appliedMigrations(tx);
  yield line({ format: "desvios-backup-1", takenAt: summary.takenAt, mode: await marketMode(), migrations });
  for (const table of await dataTables(tx)) {
    yield line({ table });
    const query = tx<{ row: string }[]>`select row(stored.*)::text as row from ${tx(table)} stored`;
    for await (const rows of query.cursor(ROWS_PER_FETCH)) {
      summary.rows += rows.length;
      yield rows.map(({ row }) => line(row)).join("");
    }
  }
  const sequences = await tx<{ name: string; value: string }[]>`
    select sequencename as name, last_value::text as value from pg_sequences
    where schemaname = current_schema() and last_value is not null`;
  yield line({ rows: summary.rows, sequences: Object.fromEntries(sequences.map(({ name, value }) => [name, value])) });
}

/** Writes the whole database as it stood at one instant. It blocks nobody, so the market can go on meanwhile. */
export async function writeBackup(destination: Writable): Promise<BackupSummary> {
  const summary = { takenAt: new Date().toISOString(), rows: 0 };
  await db().$client.begin("isolation level repeatable read read only", (tx) =>
    pipeline(backupLines(tx, summary), createGzip(), destination),
  );
  return summary;
}
