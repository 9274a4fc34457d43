import type { ChildProcess } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import postgres from "postgres";
import { freePort } from "../free-port";
import { log } from "../log";
import { liveProcess } from "../processes";
import { type Supervised, supervise } from "../supervise";
import { clusterHome, clusterUrl, createCluster, hasCluster, spawnOnCluster } from "./cluster";

const POLL_MS = 50;
const START_ATTEMPTS = 4;

export interface EmbeddedServer extends Supervised {
  url: string;
}

const pidFile = (dataDir: string): string => path.join(clusterHome(dataDir), "data", "postmaster.pid");

/** What PostgreSQL says of itself in its lock file. */
export function recordedServer(dataDir: string): { pid: number; port: number; ready: boolean } | null {
  try {
    const lines = fs.readFileSync(pidFile(dataDir), "utf8").split("\n");
    return { pid: Number(lines[0]), port: Number(lines[3]), ready: lines[7]?.trim() === "ready" };
  } catch {
    return null;
  }
}

/** The address of this directory's server if it is up. The password proves that it is ours and no other. */
export async function runningServerUrl(dataDir: string): Promise<string | null> {
  const recorded = recordedServer(dataDir);
  if (!recorded?.ready || !liveProcess(recorded.pid)) return null;
  const url = clusterUrl(dataDir, recorded.port);
  const sql = postgres(url, { max: 1, connect_timeout: 10 });
  try {
    await sql`select 1`;
    return url;
  } catch {
    return null;
  } finally {
    await sql.end({ timeout: 1 });
  }
}

/** A launcher that was killed leaves its server running. */
async function stopLeftover(dataDir: string): Promise<void> {
  const recorded = recordedServer(dataDir);
  if (!recorded || !(await runningServerUrl(dataDir))) return;
  process.kill(recorded.pid, "SIGINT");
  while (liveProcess(recorded.pid)) await sleep(POLL_MS);
}

/** PostgreSQL takes a zombie, or a stranger that was given the old id, for a running server. */
function removeStaleLock(dataDir: string): void {
  const recorded = recordedServer(dataDir);
  const holder = recorded && liveProcess(recorded.pid);
  if (!holder || (holder.command ?? "postgres") !== "postgres") fs.rmSync(pidFile(dataDir), { force: true });
}

function spawnServer(dataDir: string, port: number, durable: boolean): ChildProcess {
  removeStaleLock(dataDir);
  const settings = {
    port,
    listen_addresses: "127.0.0.1",
    unix_socket_directories: "",
    max_connections: 200,
    // Containers often have a tiny /dev/shm.
    dynamic_shared_memory_type: process.platform === "win32" ? "windows" : "mmap",
    random_page_cost: 1.1,
    jit: "off",
    timezone: "UTC",
    // The portal logs failed queries itself, without the values that PostgreSQL would quote.
    log_min_messages: "fatal",
    log_min_error_statement: "panic",
    log_error_verbosity: "terse",
    log_line_prefix: "",
    ...(durable ? {} : { fsync: "off", full_page_writes: "off" }),
  };
  const options = Object.entries(settings).flatMap(([name, value]) => ["-c", `${name}=${value}`]);
  const server = spawnOnCluster(dataDir, "postgres", (home) => ["-D", path.join(home, "data"), ...options]);
  if (server.stderr) {
    createInterface(server.stderr).on("line", (line) => {
      const routine = /^(LOG|HINT):|due to administrator command|database system is (starting|shutting)/.test(line);
      log[routine ? "debug" : "warn"]({ process: "postgres" }, line);
    });
  }
  return server;
}

/**
 * Starts the directory's server on a free loopback port, and restarts it there if it dies. The caller holds the
 * directory's lock. `durable: false` skips waiting for the disk, for data that is thrown away.
 */
export async function startEmbeddedServer(dataDir: string, { durable = true } = {}): Promise<EmbeddedServer> {
  if (hasCluster(dataDir)) await stopLeftover(dataDir);
  else await createCluster(dataDir, durable);

  // The port can be taken in the meantime, and a killed server's backends take a moment to let go of its memory.
  for (let attempt = 1; ; attempt++) {
    const port = await freePort();
    try {
      const server = await supervise({
        name: "postgres",
        spawn: () => spawnServer(dataDir, port, durable),
        stopSignal: "SIGINT",
        async ready(child, ended) {
          for (;;) {
            const recorded = recordedServer(dataDir);
            if (recorded?.ready && recorded.pid === child.pid) return;
            await sleep(POLL_MS, null, { signal: ended });
          }
        },
      });
      return { ...server, url: clusterUrl(dataDir, port) };
    } catch (error) {
      if (attempt === START_ATTEMPTS) throw error;
      await sleep(attempt * 500);
      await stopLeftover(dataDir);
    }
  }
}
