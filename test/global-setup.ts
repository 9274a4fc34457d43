import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import postgres from "postgres";
import type { TestProject } from "vitest/node";
import { migrate } from "@/db/migrate";
import { log } from "@/lib/runtime/log";
import { startEmbeddedServer } from "@/lib/runtime/postgres/server";

declare module "vitest" {
  interface ProvidedContext {
    postgresUrl: string;
  }
}

const NO_DATABASE = /\/lib\/(market|formats|i18n)\//;

/** One PostgreSQL for the run, with a migrated database called `migrated` for each test file to clone. */
export default async function setup(project: TestProject) {
  log.level = project.config.env.LOG_LEVEL;
  const files = project.vitest.state.getPaths();
  if (!project.vitest.config.watch && files.length > 0 && files.every((file) => NO_DATABASE.test(file))) return;

  const directory = mkdtempSync(path.join(tmpdir(), "desvios-test-"));
  const server = await startEmbeddedServer(directory, { durable: false });
  const teardown = async () => {
    await server.stop();
    rmSync(directory, { recursive: true, force: true });
  };
  try {
    const sql = postgres(server.url, { max: 1 });
    await sql`create database migrated`;
    await sql.end();
    await migrate(new URL("/migrated", server.url).href);
  } catch (error) {
    await teardown();
    throw error;
  }
  project.provide("postgresUrl", server.url);
  return teardown;
}
