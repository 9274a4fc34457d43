import { spawn } from "node:child_process";
import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { packageRoot } from "@/lib/runtime/package-root";
import { WEB_NODE_FLAGS } from "@/lib/runtime/web/node-flags";

interface Options {
  env?: Record<string, string>;
  input?: string;
  cwd?: string;
  nodeFlags?: string[];
}

export function scratchDirectory() {
  return mkdtempSync(path.join(tmpdir(), "desvios-test-"));
}

/** Starts the real command, in English and on no external database unless `env` says otherwise. */
export function spawnDesvios(args: string[], { env, input, cwd, nodeFlags = [] }: Options = {}) {
  const child = spawn(process.execPath, [...nodeFlags, path.join(packageRoot(), "bin", "desvios.mjs"), ...args], {
    cwd,
    env: { ...process.env, LC_ALL: "en", LOG_LEVEL: "info", DATABASE_URL: "", npm_lifecycle_event: "", ...env },
  });
  child.stdin.end(input);
  const output = { stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (text) => (output.stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text) => (output.stderr += text));
  const exited = new Promise<number | null>((resolve) => child.on("exit", resolve));
  const running = () => child.exitCode === null && child.signalCode === null;

  return {
    child,
    output,
    exited,
    /** Waits for `check` to give something, and fails with the command's messages if the command ends first. */
    async until<Value>(check: () => Value | Promise<Value>) {
      for (;;) {
        const value = await check();
        if (value) return value;
        if (!running()) throw new Error(`desvios ${args.join(" ")} ended:\n${output.stderr}`);
        await sleep(50);
      }
    },
    stop(signal: NodeJS.Signals = "SIGTERM") {
      child.kill(signal);
      return exited;
    },
  };
}

export type RunningDesvios = ReturnType<typeof spawnDesvios>;

/** Runs the real command to its end. */
export async function desvios(args: string[], options?: Options) {
  const { child, output } = spawnDesvios(args, options);
  const code = await new Promise<number | null>((resolve) => child.on("close", resolve));
  return { code, ...output };
}

/** The log's entries for each start of a role, oldest first. */
export function startsOf({ output }: RunningDesvios, role: "web" | "worker"): { pid: number; url?: string }[] {
  return output.stderr
    .split("\n")
    .slice(0, -1)
    .filter((line) => line.startsWith("{"))
    .map((line) => JSON.parse(line))
    .filter((entry) => entry.process === role && entry.msg === "started");
}

/** Starts `desvios web` or `desvios worker` on a database, and waits until it serves. */
export async function startRole(role: "web" | "worker", databaseUrl: string) {
  const env = { DATABASE_URL: databaseUrl };
  const running =
    role === "web"
      ? spawnDesvios([role, "--port", "0"], { env, nodeFlags: WEB_NODE_FLAGS })
      : spawnDesvios([role], { env });
  const { url } = await running.until(() => startsOf(running, role)[0]);
  return { ...running, url };
}
