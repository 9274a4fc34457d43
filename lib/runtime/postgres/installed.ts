import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { MAJOR_VERSION, PROGRAMS, SERVER_ACCOUNT, programIn } from "./programs";

/** Debian and Ubuntu keep the server's programs off PATH. */
const DEBIAN_FOLDER = `/usr/lib/postgresql/${MAJOR_VERSION}/bin`;

/** Asked as the account that would run it, so a program out of that account's reach does not count. */
function runsOurVersion(file: string): boolean {
  if (!fs.existsSync(file)) return false;
  const { stdout } = spawnSync(file, ["--version"], {
    ...SERVER_ACCOUNT,
    cwd: path.parse(file).root,
    encoding: "utf8",
    timeout: 30_000,
  });
  // A beta has no minor version, and its data may not open under the release.
  return (stdout ?? "").includes(`(PostgreSQL) ${MAJOR_VERSION}.`);
}

/** The folder of the machine's own PostgreSQL, if it has one that can run the embedded server. */
export function installedPostgres(
  folders: string[] = [...(process.env.PATH ?? "").split(path.delimiter), DEBIAN_FOLDER],
): string | undefined {
  return folders
    .filter((folder) => path.isAbsolute(folder))
    .find((folder) => PROGRAMS.every((program) => runsOurVersion(programIn(folder, program))));
}
