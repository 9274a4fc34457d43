import { once } from "node:events";

/** Aborts when this process is told to stop, or when the launcher that started it is gone. */
export function shutdownSignal(): AbortSignal {
  const controller = new AbortController();
  for (const event of ["SIGINT", "SIGTERM", "SIGHUP", "disconnect"]) process.on(event, () => controller.abort());
  if (process.send && !process.connected) controller.abort();
  return controller.signal;
}

export async function untilAborted(signal: AbortSignal): Promise<void> {
  if (!signal.aborted) await once(signal, "abort");
}

/** Tells the launcher, if there is one, that this process is serving. */
export function reportReady(): void {
  if (process.connected) process.send?.("ready");
}
