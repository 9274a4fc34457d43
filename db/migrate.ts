import path from "node:path";
import { drizzle } from "drizzle-orm/postgres-js";
import { migrate as applyMigrations } from "drizzle-orm/postgres-js/migrator";
import postgres from "postgres";
import { packageRoot } from "@/lib/runtime/package-root";

export const migrationsFolder = (): string => path.join(packageRoot(), "drizzle");

/** Brings the database up to date. Processes that start together take turns, on a lock that ends with the session. */
export async function migrate(url: string, folder = migrationsFolder()): Promise<void> {
  const sql = postgres(url, { max: 1, onnotice: () => {} });
  try {
    await sql`select pg_advisory_lock(hashtext('desvios migrations'))`;
    await applyMigrations(drizzle(sql), { migrationsFolder: folder });
  } finally {
    await sql.end({ timeout: 5 });
  }
}
