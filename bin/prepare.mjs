// Makes a checkout ready to run. It runs before anything is installed, so it uses Node alone.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));
const inRoot = (...parts) => path.join(root, ...parts);
const read = (file) => (fs.existsSync(inRoot(file)) ? fs.readFileSync(inRoot(file), "utf8") : null);

const CLI_SOURCES = ["lib", "db", "bin", "package.json"];
const WEB_SOURCES = ["app", "components", "lib", "db", "package-lock.json", "tsconfig.json"];
const WEB_SETTINGS = ["next.config.mjs", "postcss.config.mjs"];

export function fail(message) {
  console.error(`desvios: ${message}`);
  process.exit(1);
}

/** Standard output is for data, so a tool's own output goes to standard error. */
function runTool(name, command, args, options) {
  const { status } = spawnSync(command, args, { cwd: root, stdio: ["ignore", 2, 2], ...options });
  if (status !== 0) fail(`${name} failed.`);
}

function filesUnder(source) {
  if (!fs.existsSync(inRoot(source))) return [];
  if (fs.statSync(inRoot(source)).isFile()) return /\.test\.tsx?$/.test(source) ? [] : [source];
  return fs.readdirSync(inRoot(source)).flatMap((entry) => filesUnder(path.join(source, entry)));
}

function fingerprint(sources) {
  const hash = createHash("sha256");
  for (const file of sources.flatMap(filesUnder).sort()) hash.update(file).update(fs.readFileSync(inRoot(file)));
  return hash.digest("hex");
}

/** A step that is done again whenever its sources differ from those named in its stamp. */
function stamped(stamp, sources, build) {
  return {
    isFresh: () => read(stamp) === fingerprint(sources),
    async run() {
      const built = fingerprint(sources);
      fs.rmSync(inRoot(stamp), { force: true });
      await build();
      fs.writeFileSync(inRoot(stamp), built);
    },
  };
}

/** Bundles a TypeScript entry point into dist/NAME. Each command is a chunk, so it loads only what it uses. */
export async function bundle(entry, name) {
  const { build } = await import("esbuild");
  await build({
    absWorkingDir: root,
    entryPoints: { main: entry },
    outdir: inRoot("dist", name),
    bundle: true,
    splitting: true,
    packages: "external",
    platform: "node",
    format: "esm",
    target: "node20",
    logLevel: "error",
  }).catch(() => fail(`${entry} could not be bundled.`));
}

const install = {
  isFresh() {
    const installed = JSON.parse(read("node_modules/.package-lock.json") ?? "{}").packages ?? {};
    return Object.entries(JSON.parse(read("package-lock.json")).packages).every(
      ([place, { version, optional }]) =>
        place === "" || (installed[place] ? installed[place].version === version : optional),
    );
  },
  run() {
    console.error("desvios: installing packages…");
    const args = ["ci", "--include=dev", "--include=optional", "--ignore-scripts", "--global=false", "--dry-run=false"];
    runTool("npm ci", "npm", [...args, "--prefix=.", "--loglevel=error"], { shell: process.platform === "win32" });
  },
};

const cli = stamped("dist/cli/sources.sha256", CLI_SOURCES, () => bundle("lib/cli/main.ts", "cli"));

// Webpack, because a Turbopack build loses its links to external packages once it is packed.
const web = stamped(".next/sources.sha256", [...WEB_SOURCES, ...WEB_SETTINGS], () => {
  console.error("desvios: building the web application, which takes a few minutes the first time…");
  const env = { ...process.env, NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1" };
  runTool("next build", process.execPath, [inRoot("node_modules/next/dist/bin/next"), "build", "--webpack"], { env });
});

const STEPS = { install: [install], cli: [install, cli], web: [install, cli, web] };

function isAbandoned(lock) {
  try {
    const holder = Number(fs.readFileSync(lock, "utf8"));
    // A holder has a moment to write its id, and no step takes half an hour.
    if (Date.now() - fs.statSync(lock).mtimeMs > (holder ? 1_800_000 : 5_000)) return true;
    if (holder) process.kill(holder, 0);
    return holder === process.pid;
  } catch (error) {
    return error.code === "ESRCH";
  }
}

/** Commands started together take turns, and all but the first find the work done. */
async function inTurn(work) {
  const lock = inRoot("dist", "preparing.pid");
  fs.mkdirSync(path.dirname(lock), { recursive: true });
  for (;;) {
    try {
      fs.writeFileSync(lock, String(process.pid), { flag: "wx" });
      break;
    } catch (error) {
      if (error.code !== "EEXIST") throw error;
      if (isAbandoned(lock)) fs.rmSync(lock, { force: true });
      await sleep(200);
    }
  }
  const release = () => fs.rmSync(lock, { force: true });
  process.once("exit", release);
  await work();
  process.off("exit", release);
  release();
}

/** Does whatever is missing or stale, up to `goal`. An installed package has no sources: it comes built. */
export async function prepare(goal) {
  const [major, minor] = process.versions.node.split(".").map(Number);
  if (major < 20 || (major === 20 && minor < 19)) fail(`Node.js 20.19 or later is needed; this is ${process.version}.`);
  if (!fs.existsSync(inRoot("lib", "cli"))) return;
  for (const step of STEPS[goal]) {
    if (!step.isFresh()) await inTurn(() => step.isFresh() || step.run());
  }
}
