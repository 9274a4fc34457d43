import { existsSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

/** The checkout or the installed package, whether this runs from source or from the bundle in dist/. */
export function packageRoot(): string {
  let directory = path.dirname(fileURLToPath(import.meta.url));
  while (!existsSync(path.join(directory, "bin", "desvios.mjs"))) {
    if (directory === path.dirname(directory)) throw new Error("The desvios package is incomplete: bin/ is missing");
    directory = path.dirname(directory);
  }
  return directory;
}
