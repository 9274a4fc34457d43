import { type ChildProcess, spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { text } from "node:stream/consumers";
import { installedPostgres } from "./installed";
import { packagedPostgres } from "./packaged";
import { type Program, SERVER_ACCOUNT, programIn } from "./programs";

const USER = "desvios";

/** The files of one embedded server: `password`, and PostgreSQL's own `data/`. */
export function clusterHome(dataDir: string): string {
  return path.join(dataDir, "postgres");
}

export function hasCluster(dataDir: string): boolean {
  return fs.existsSync(path.join(clusterHome(dataDir), "data", "PG_VERSION"));
}

export function clusterUrl(dataDir: string, port: number): string {
  const password = fs.readFileSync(path.join(clusterHome(dataDir), "password"), "utf8");
  return `postgres://${USER}:${password}@127.0.0.1:${port}/postgres`;
}

function handOver(home: string): void {
  if (!SERVER_ACCOUNT) return;
  const { uid, gid } = SERVER_ACCOUNT;
  if (fs.statSync(home).uid === uid) return;
  for (const entry of [...fs.readdirSync(home, { recursive: true, encoding: "utf8" }), ""]) {
    fs.lchownSync(path.join(home, entry), uid, gid);
  }
}

/**
 * Runs a PostgreSQL program on the cluster. Under root on Linux it reaches the cluster through an inherited
 * descriptor, so that the data stays in the data directory even below a parent that `nobody` cannot enter.
 */
export function spawnOnCluster(
  dataDir: string,
  program: Program,
  argumentsAt: (home: string) => string[],
): ChildProcess {
  const home = clusterHome(dataDir);
  const file = programIn(installedPostgres() ?? packagedPostgres(), program);
  handOver(home);
  const inherited = SERVER_ACCOUNT && process.platform === "linux" ? [fs.openSync(home, "r")] : [];
  try {
    return spawn(file, argumentsAt(inherited.length > 0 ? "/proc/self/fd/3" : home), {
      ...SERVER_ACCOUNT,
      cwd: path.parse(home).root,
      env: { ...process.env, LC_ALL: "C" },
      stdio: ["ignore", "ignore", "pipe", ...inherited],
    });
  } finally {
    inherited.forEach((descriptor) => fs.closeSync(descriptor));
  }
}

/** Built under another name and then renamed, so that an interrupted first start leaves nothing half made. */
export async function createCluster(dataDir: string, durable: boolean): Promise<void> {
  const home = clusterHome(dataDir);
  fs.mkdirSync(home, { recursive: true, mode: 0o700 });
  fs.rmSync(path.join(home, "draft"), { recursive: true, force: true });
  fs.writeFileSync(path.join(home, "password"), randomBytes(24).toString("hex"), { mode: 0o600, flush: true });
  const initdb = spawnOnCluster(dataDir, "initdb", (at) => [
    `--pgdata=${path.join(at, "draft")}`,
    `--pwfile=${path.join(at, "password")}`,
    `--username=${USER}`,
    "--auth=scram-sha-256",
    "--encoding=UTF8",
    "--locale=C",
    "--locale-provider=builtin",
    "--builtin-locale=C.UTF-8",
    ...(durable ? [] : ["--no-sync"]),
  ]);
  const [complaint, [code]] = await Promise.all([initdb.stderr && text(initdb.stderr), once(initdb, "exit")]);
  if (code !== 0) throw new Error(`PostgreSQL could not create its data in ${home}: ${complaint}`);
  fs.renameSync(path.join(home, "draft"), path.join(home, "data"));
}
