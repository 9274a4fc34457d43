import postgres from "postgres";
import { expect, test } from "vitest";
import { createDatabase } from "@/test/database";
import { appliedMigrations, migrate, shippedMigrations } from "./migrate";

test("processes that start together apply each migration once", async () => {
  const url = await createDatabase({ migrated: false });
  await Promise.all([migrate(url), migrate(url), migrate(url), migrate(url)]);

  const sql = postgres(url);
  const applied = await sql.begin(appliedMigrations).finally(() => sql.end());
  expect(applied).toEqual(shippedMigrations().map((migration) => migration.hash));
});

test("a database that a later release has migrated is refused", async () => {
  const url = await createDatabase();
  const sql = postgres(url);
  await sql`insert into migrations values (999, 'from the future')`.finally(() => sql.end());

  await expect(migrate(url)).rejects.toThrow(/later than/);
});
