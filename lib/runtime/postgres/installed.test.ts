import { chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { afterAll, afterEach, expect, test, vi } from "vitest";
import { query } from "@/test/database";
import { scratchDirectory } from "@/test/desvios";
import { installedPostgres } from "./installed";
import { packagedPostgres } from "./packaged";
import { startEmbeddedServer } from "./server";

const scratch = scratchDirectory();
chmodSync(scratch, 0o755);

afterEach(() => vi.unstubAllEnvs());
afterAll(() => rmSync(scratch, { recursive: true }));

function folderOf(name, script, programs = ["initdb", "postgres"]) {
  const folder = path.join(scratch, name);
  mkdirSync(folder);
  chmodSync(folder, 0o755);
  for (const program of programs) {
    writeFileSync(path.join(folder, program), `#!/bin/sh\n${script(program)}\n`);
    chmodSync(path.join(folder, program), 0o755);
  }
  return folder;
}

const says = (version) => (program) => `echo "${program} (PostgreSQL) ${version}"`;

async function ask(dataDir, statement) {
  const server = await startEmbeddedServer(dataDir, { durable: false });
  return query(server.url, statement).finally(server.stop);
}

test("only a whole PostgreSQL 18 that runs is taken", () => {
  const fit = folderOf("fit", says("18.1 (Debian 18.1-1)"));
  const closed = folderOf("closed", says("18.1"));
  chmodSync(path.join(closed, "postgres"), 0o600);
  const unfit = [
    folderOf("older", says("15.18")),
    folderOf("later", says("19.0")),
    folderOf("beta", says("18beta2")),
    folderOf("half", says("18.1"), ["initdb"]),
    folderOf("broken", () => "exit 127"),
    closed,
    path.join(scratch, "missing"),
    path.relative(".", fit),
  ];
  expect(installedPostgres(unfit)).toBeUndefined();
  expect(installedPostgres([...unfit, fit])).toBe(fit);
});

test("the packaged copy is of the same major version", () => {
  expect(installedPostgres([packagedPostgres()])).toBe(packagedPostgres());
});

test("a PostgreSQL on PATH is preferred, and opens the data made without it", async () => {
  const real = installedPostgres() ?? packagedPostgres();
  const calls = path.join(scratch, "calls");
  writeFileSync(calls, "");
  chmodSync(calls, 0o666);
  const watched = folderOf(
    "watched",
    (program) => `echo "${program} $1" >> "${calls}"; exec "${real}/${program}" "$@"`,
  );
  const dataDir = path.join(scratch, "market");

  vi.stubEnv("PATH", "");
  await ask(dataDir, "create table kept as select upper('ñ€') as word");
  vi.stubEnv("PATH", watched);
  expect(await ask(dataDir, "select word from kept")).toEqual([{ word: "Ñ€" }]);
  expect(readFileSync(calls, "utf8")).toContain("postgres -D");
});
