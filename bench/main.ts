import { existsSync, readFileSync } from "node:fs";
import os from "node:os";
import type { Finding } from "./support/measure";

// `clearing` is first because it reports the process's peak memory.
const BENCHMARKS: Record<string, () => Promise<{ run(): Promise<Finding[]> }>> = {
  clearing: () => import("./clearing"),
  rush: () => import("./rush"),
  publication: () => import("./publication"),
  history: () => import("./history"),
  desk: () => import("./desk"),
  settlement: () => import("./settlement"),
};

const asked = process.argv.slice(2);
if (asked.some((name) => !(name in BENCHMARKS))) {
  console.error(`Usage: npm run bench -- [${Object.keys(BENCHMARKS).join("] [")}]`);
  process.exit(2);
}

// Each benchmark makes its own database, and sends no mail.
Object.assign(process.env, { DATABASE_URL: "", SMTP_URL: "" });

/** Processor time so far, and the part of it that a virtual machine's host gave to others. Linux only. */
function processorTicks(): { all: number; stolen: number } | null {
  if (!existsSync("/proc/stat")) return null;
  const ticks = readFileSync("/proc/stat", "utf8").split(/\s+/).slice(1, 9).map(Number);
  return { all: ticks.reduce((total, each) => total + each), stolen: ticks[7] };
}

const before = processorTicks();
const machine = `${os.availableParallelism()} × ${os.cpus()[0]?.model}, ${Math.round(os.totalmem() / 2 ** 30)} GiB`;
console.log(`${machine}, Node.js ${process.version}, load average ${os.loadavg()[0].toFixed(1)} at the start\n`);
console.log("| Benchmark | Measure | Figure | Target | |\n|---|---|---|---|---|");
for (const [name, load] of Object.entries(BENCHMARKS)) {
  if (asked.length > 0 && !asked.includes(name)) continue;
  for (const { what, figure, target = "", met } of await (await load()).run()) {
    console.log(`| ${name} | ${what} | ${figure} | ${target} | ${met === undefined ? "" : met ? "met" : "missed"} |`);
  }
}
const after = processorTicks();
if (before && after) {
  const percent = (100 * (after.stolen - before.stolen)) / (after.all - before.all);
  console.log(`\nThe host took ${percent.toFixed(0)} % of the processor time.`);
}
