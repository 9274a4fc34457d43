import type { ChildProcess } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { log } from "./log";

const FIRST_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 5_000;
const STEADY_AFTER_MS = 30_000;
const STOP_GRACE_MS = 20_000;

export interface Supervised {
  /** Asks the process to end, waits for it, and kills it if it takes too long. */
  stop(): Promise<void>;
}

interface Plan {
  name: string;
  /** Starts the process. */
  spawn(): ChildProcess;
  /** Resolves once it serves; `ended` aborts if it ends first. */
  ready(child: ChildProcess, ended: AbortSignal): Promise<unknown>;
  stopSignal: NodeJS.Signals;
}

function ending(child: ChildProcess): Promise<string> {
  return new Promise((resolve) => {
    child.once("exit", (code, signal) => resolve(signal ?? `exit code ${code}`));
    child.on("error", (error) => resolve(error.message));
  });
}

/** Keeps a process running. Failing to start the first time is an error; after that it is restarted without end. */
export async function supervise(plan: Plan): Promise<Supervised> {
  const stopping = new AbortController();
  let child = plan.spawn();
  let ended = ending(child);

  const firstRun = new AbortController();
  const failure = await Promise.race([ended, plan.ready(child, firstRun.signal).then(() => null, String)]);
  if (failure !== null) {
    firstRun.abort();
    child.kill(plan.stopSignal);
    throw new Error(`${plan.name} did not start (${failure})`);
  }

  async function restartWhenEnded(): Promise<void> {
    for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(pause * 2, LONGEST_PAUSE_MS)) {
      const since = Date.now();
      const reason = await ended;
      if (Date.now() - since > STEADY_AFTER_MS) pause = FIRST_PAUSE_MS;
      await sleep(pause, null, { signal: stopping.signal }).catch(() => {});
      if (stopping.signal.aborted) return;
      log.warn({ process: plan.name, reason }, "process ended; restarting it");
      child = plan.spawn();
      ended = ending(child);
    }
  }
  const watching = restartWhenEnded();

  return {
    async stop() {
      stopping.abort();
      child.kill(plan.stopSignal);
      const force = setTimeout(() => child.kill("SIGKILL"), STOP_GRACE_MS);
      await watching;
      clearTimeout(force);
    },
  };
}
