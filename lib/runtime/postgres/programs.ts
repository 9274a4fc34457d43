import path from "node:path";

/** A data directory opens only under the major version that made it, whoever built the programs. */
export const MAJOR_VERSION = 18;

/** PostgreSQL refuses to run as root, so root runs it as `nobody`. */
export const SERVER_ACCOUNT = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : null;

export const PROGRAMS = ["initdb", "postgres"] as const;
export type Program = (typeof PROGRAMS)[number];

export function programIn(folder: string, program: Program): string {
  return path.join(folder, process.platform === "win32" ? `${program}.exe` : program);
}
