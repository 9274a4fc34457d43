import { existsSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import manifest from "@/package.json";
import { desvios, scratchDirectory } from "@/test/desvios";

const cwd = scratchDirectory();
afterAll(() => rmSync(cwd, { recursive: true }));

const book = (requirementMWh, price = 52.5) =>
  JSON.stringify({
    periodStart: "2026-03-02T11:00:00+01:00",
    direction: "up",
    requirementMWh,
    units: [
      {
        code: "NORTE1",
        kind: "generation",
        priority: "other",
        arrival: 1,
        programmeMWh: 100,
        maxMWh: 130,
        blocks: [{ energyMWh: 40, price }],
      },
    ],
  });

function clear(name, content, ...options) {
  writeFileSync(path.join(cwd, name), content);
  return desvios(["clear", name, ...options], { cwd });
}

test("clear prints a book's result, and nothing else", async () => {
  const { code, stdout } = await clear("one.json", `\uFEFF${book(25)}`);
  expect(code).toBe(0);
  expect(JSON.parse(stdout)).toEqual({
    assignedMWh: 25,
    uncoveredMWh: 0,
    marginalPrice: 52.5,
    blocks: [{ unit: "NORTE1", block: 1, admittedMWh: 30, limitedBy: "physical", assignedMWh: 25, outcome: "partial" }],
  });
});

test("a .jsonl file gives one result a line", async () => {
  const { stdout } = await clear("many.jsonl", `${book(10)}\r\n\r\n${book(50)}\r\n`);
  expect(
    stdout
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line).uncoveredMWh),
  ).toEqual([0, 20]);
});

test("NUM-1: refused input exits 1, prints no result and names each line, place and rule", async () => {
  const { code, stdout, stderr } = await clear("bad.jsonl", `${book(10)}\n${book(10, 52.505)}\n{`, "--lang", "es");
  expect({ code, stdout }).toEqual({ code: 1, stdout: "" });
  expect(stderr).toMatch(/bad\.jsonl, línea 2, units\[0\]\.blocks\[0\]\.price: .* \[NUM-1\]/);
  expect(stderr).toContain("bad.jsonl, línea 3: No es JSON válido");
});

test.each([
  [["launch"], 2, "Unknown command: launch"],
  [["clear"], 2, "FILE is missing"],
  [["clear", "a.json", "--fast"], 2, "Unknown option: --fast"],
  [["demo", "--dev", "--at", "2026-03-02T11:00"], 2, "with an offset"],
  [["clear", "absent.json"], 1, "absent.json: it does not exist"],
  [["worker"], 1, "DATABASE_URL: This command needs"],
  [["backup", "copy.gz", "--data", "mistyped"], 1, "no database in mistyped"],
])("desvios %j exits %i", async (args, code, message) => {
  expect(await desvios(args, { cwd })).toEqual({ code, stdout: "", stderr: expect.stringContaining(message) });
});

test("--version prints the package's", async () => {
  expect((await desvios(["--version"])).stdout).toBe(`${manifest.version}\n`);
});

test("commands started together share one embedded database, which a backup carries to another directory", async () => {
  const add = (email, data) => desvios(["user", "add", email, "--data", data], { cwd });
  const added = await Promise.all([add("ana@example.test", "first"), add("luis@example.test", "first")]);
  expect(added.map(({ stdout }) => JSON.parse(stdout).roles)).toEqual([["operator"], ["operator"]]);

  expect((await desvios(["backup", "copy.gz", "--data", "first"], { cwd })).code).toBe(0);
  expect(statSync(path.join(cwd, "copy.gz")).mode & 0o077).toBe(0);
  expect((await desvios(["restore", "copy.gz", "--data", "second"], { cwd })).code).toBe(0);
  expect(await add("luis@example.test", "second")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("already exists"),
  });
  expect(existsSync(path.join(cwd, "second", "postgres", "data", "postmaster.pid"))).toBe(false);
});
