import fs from "node:fs";
import path from "node:path";
import { liveProcess } from "./processes";

export const DEFAULT_DATA = { production: path.join(".data", "market"), demo: path.join(".data", "demo") };

/** A `portal` holds its directory until it is stopped; a `command` only for the moment that it runs. */
export interface Holder {
  kind: "portal" | "command";
  pid: number;
  startedAt: string | null;
  /** It runs on DATABASE_URL, and not on the embedded database. */
  external: boolean;
}

const lockFile = (dataDir: string): string => path.join(dataDir, "lock.json");

/** The live process that runs this directory's database, if there is one. */
export function holderOf(dataDir: string): Holder | null {
  try {
    const holder = JSON.parse(fs.readFileSync(lockFile(dataDir), "utf8")) as Holder;
    return liveProcess(holder.pid)?.startedAt === holder.startedAt ? holder : null;
  } catch {
    return null;
  }
}

/** Written whole under another name and then moved in, so that a reader never sees half of it. */
export function writePrivateFile(file: string, content: string, publish = fs.renameSync): void {
  const draft = `${file}.${process.pid}`;
  fs.writeFileSync(draft, content, { mode: 0o600 });
  try {
    publish(draft, file);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

/** Takes the directory, creating it if need be. Returns how to let it go, or null while another process has it. */
export function tryToHold(dataDir: string, kind: Holder["kind"]): (() => void) | null {
  fs.mkdirSync(dataDir, { recursive: true, mode: 0o700 });
  const file = lockFile(dataDir);
  if (fs.existsSync(file) && !holderOf(dataDir)) fs.rmSync(file, { force: true });
  const startedAt = liveProcess(process.pid)?.startedAt ?? null;
  const holder: Holder = { kind, pid: process.pid, startedAt, external: Boolean(process.env.DATABASE_URL) };
  try {
    writePrivateFile(file, JSON.stringify(holder), fs.linkSync);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EEXIST") return null;
    throw error;
  }
  return () => fs.rmSync(file, { force: true });
}
