import { randomUUID } from "node:crypto";
import postgres from "postgres";
import { afterAll, afterEach, beforeAll, beforeEach, inject } from "vitest";
import { closeDb } from "@/db/client";

/** Runs one statement on a connection of its own. */
export function query(url: string, statement: string) {
  const sql = postgres(url, { max: 1 });
  return sql.unsafe(statement).finally(() => sql.end());
}

const onServer = (statement: string) => query(inject("postgresUrl"), statement);

/** The address of a new database on the run's server: migrated, or with no tables at all. */
export async function createDatabase({ migrated = true } = {}) {
  const name = `test_${randomUUID().replaceAll("-", "")}`;
  await onServer(`create database ${name} template ${migrated ? "migrated" : "template0"}`);
  return new URL(`/${name}`, inject("postgresUrl")).href;
}

/** Points `db()`, and so every verb, at this database. */
export async function switchDatabase(url: string) {
  await closeDb();
  process.env.DATABASE_URL = url;
}

/** Gives the file (or `describe` block) a migrated database of its own; with `"each"`, a new one for every test. */
export function useDatabase(scope: "file" | "each" = "file") {
  const [before, after] = scope === "file" ? [beforeAll, afterAll] : [beforeEach, afterEach];
  let url = "";
  before(async () => {
    url = await createDatabase();
    await switchDatabase(url);
  });
  after(async () => {
    await switchDatabase("");
    await onServer(`drop database ${new URL(url).pathname.slice(1)} with (force)`);
  });
}
