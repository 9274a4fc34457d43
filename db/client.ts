import type { ExtractTablesWithRelations } from "drizzle-orm";
import type { PgDatabase } from "drizzle-orm/pg-core";
import { type PostgresJsDatabase, type PostgresJsQueryResultHKT, drizzle } from "drizzle-orm/postgres-js";
import postgres from "postgres";

export type Database = PostgresJsDatabase & { $client: postgres.Sql };

/** The database, or a transaction on it. */
export type Executor = PgDatabase<
  PostgresJsQueryResultHKT,
  Record<string, never>,
  ExtractTablesWithRelations<Record<string, never>>
>;

// The web server loads this module once a bundle; all of them share one pool.
const shared = globalThis as { desviosDatabase?: Database };

export function db(): Database {
  if (!shared.desviosDatabase) {
    const url = process.env.DATABASE_URL;
    if (!url) throw new Error("DATABASE_URL is not set");
    const client = postgres(url, {
      max: 10,
      // The default grows to 20 seconds, which would go on costing offers after the database is back.
      backoff: () => 0.25,
      onnotice: () => {},
      connection: { TimeZone: "UTC", application_name: "desvios" },
    });
    shared.desviosDatabase = drizzle({ client, casing: "snake_case" });
  }
  return shared.desviosDatabase;
}

export async function closeDb(): Promise<void> {
  const open = shared.desviosDatabase;
  shared.desviosDatabase = undefined;
  await open?.$client.end({ timeout: 5 });
}
