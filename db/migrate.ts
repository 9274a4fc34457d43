import path from "node:path";
import { type MigrationMeta, readMigrationFiles } from "drizzle-orm/migrator";
import postgres from "postgres";
import { defineMessages } from "@/lib/i18n/text";
import { PORTAL_RULES, refuse } from "@/lib/market/fault";
import { packageRoot } from "@/lib/runtime/package-root";

const m = defineMessages({
  newer: [
    "Estos datos son de una versión de desvios posterior o distinta de la instalada.",
    "This data comes from a release of desvios that is later than, or different from, the one installed.",
  ],
});

export function shippedMigrations(): MigrationMeta[] {
  return readMigrationFiles({ migrationsFolder: path.join(packageRoot(), "drizzle") });
}

/** The shipped migrations that have these hashes. An old release must not write to a schema that it does not know. */
export function knownMigrations(hashes: readonly string[]): MigrationMeta[] {
  const shipped = shippedMigrations();
  if (hashes.some((hash, index) => shipped[index]?.hash !== hash)) refuse(PORTAL_RULES.conflict, m.newer);
  return shipped.slice(0, hashes.length);
}

export async function appliedMigrations(tx: postgres.TransactionSql): Promise<string[]> {
  return (await tx<{ hash: string }[]>`select hash from migrations order by position`).map((row) => row.hash);
}

/** Held to the end of the transaction by whoever changes the schema. */
export async function lockSchema(tx: postgres.TransactionSql): Promise<void> {
  await tx`select pg_advisory_xact_lock(hashtext('desvios schema'))`;
}

/** Applies those of `migrations` that the database lacks. Drizzle's own migrator can neither stop short nor lock. */
export async function applyMigrations(tx: postgres.TransactionSql, migrations = shippedMigrations()): Promise<void> {
  await lockSchema(tx);
  await tx`create table if not exists migrations (position integer primary key, hash text not null)`;
  const done = knownMigrations(await appliedMigrations(tx)).length;
  for (const [index, { sql: statements, hash }] of migrations.slice(done).entries()) {
    for (const statement of statements) await tx.unsafe(statement);
    await tx`insert into migrations values (${done + index}, ${hash})`;
  }
}

/** Brings the database up to date, all or nothing. Processes that start together take turns. */
export async function migrate(url: string): Promise<void> {
  const sql = postgres(url, { max: 1, onnotice: () => {} });
  await sql.begin((tx) => applyMigrations(tx)).finally(() => sql.end({ timeout: 5 }));
}
