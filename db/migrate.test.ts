import { readMigrationFiles } from "drizzle-orm/migrator";
import postgres from "postgres";
import { expect, test } from "vitest";
import { createDatabase } from "@/test/database";
import { migrate, migrationsFolder } from "./migrate";

test("processes that start together apply each migration once", async () => {
  const url = await createDatabase({ migrated: false });
  await Promise.all([migrate(url), migrate(url), migrate(url), migrate(url)]);

  const sql = postgres(url);
  const applied = await sql`select hash from drizzle.__drizzle_migrations order by id`.finally(() => sql.end());
  const shipped = readMigrationFiles({ migrationsFolder: migrationsFolder() });
  expect(applied.map((row) => row.hash)).toEqual(shipped.map((migration) => migration.hash));
});
