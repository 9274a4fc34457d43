import { existsSync, readFileSync } from "node:fs";

export interface LiveProcess {
  /** Null where the system has no /proc. */
  command: string | null;
  /** Tells this process from a later one with the same id. Null where the system has no /proc. */
  startedAt: string | null;
}

/** Null when no such process runs. A zombie does not run, though it still takes signals. */
export function liveProcess(pid: number): LiveProcess | null {
  if (!Number.isInteger(pid) || pid <= 0) return null;
  try {
    if (!existsSync("/proc/self/stat")) return process.kill(pid, 0) && { command: null, startedAt: null };
    const stat = readFileSync(`/proc/${pid}/stat`, "utf8");
    const commandEnd = stat.lastIndexOf(")");
    const fields = stat.slice(commandEnd + 2).split(" ");
    if (fields[0] === "Z") return null;
    return { command: stat.slice(stat.indexOf("(") + 1, commandEnd), startedAt: fields[19] ?? null };
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM" ? { command: null, startedAt: null } : null;
  }
}
