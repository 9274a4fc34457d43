import { rmSync } from "node:fs";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { query } from "@/test/database";
import { scratchDirectory } from "@/test/desvios";
import { recordedServer, runningServerUrl, startEmbeddedServer } from "./server";

// Only its owner can enter this, and PostgreSQL runs as someone else under root.
const privateParent = scratchDirectory();
const dataDir = path.join(privateParent, "with space", "ñ");

afterAll(() => rmSync(privateParent, { recursive: true }));

test("the server keeps its data in a private directory, through a kill and a restart", async () => {
  const first = await startEmbeddedServer(dataDir, { durable: false });
  try {
    await query(first.url, "create table kept as select upper('ñ€') as word");
    await expect(query(first.url.replace(/:\w+@/, ":wrong@"), "select")).rejects.toThrow("password");

    const { pid } = recordedServer(dataDir);
    process.kill(pid, "SIGKILL");
    await expect.poll(() => recordedServer(dataDir)?.pid ?? pid).not.toBe(pid);
    await expect.poll(() => runningServerUrl(dataDir)).toBe(first.url);
  } finally {
    await first.stop();
  }
  expect(await runningServerUrl(dataDir)).toBeNull();

  const second = await startEmbeddedServer(dataDir);
  expect(await query(second.url, "select word from kept").finally(second.stop)).toEqual([{ word: "Ñ€" }]);
});
