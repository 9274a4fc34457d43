#!/usr/bin/env node
import { prepare } from "./prepare.mjs";

const args = process.argv.slice(2);
const serves = ["start", "demo", "web"].some((command) => args.includes(command));
const needsBuild = serves && !["--dev", "--help", "-h"].some((flag) => args.includes(flag));

await prepare(needsBuild ? "web" : "cli");

// `npm run` moves to the package's root, but the user's relative paths start where the user is.
if (["desvios", "demo", "dev"].includes(process.env.npm_lifecycle_event) && process.env.INIT_CWD) {
  process.chdir(process.env.INIT_CWD);
}
await import("../dist/cli/main.js");
