import { fork } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import type { Locale } from "@/lib/i18n/text";
import { config } from "@/lib/runtime/config";
import { log } from "@/lib/runtime/log";
import { packageRoot } from "@/lib/runtime/package-root";
import { untilAborted } from "@/lib/runtime/shutdown";
import { type Supervised, supervise } from "@/lib/runtime/supervise";
import { WEB_NODE_FLAGS } from "@/lib/runtime/web/node-flags";
import type { Address } from "./address";

interface Launch {
  address: Address;
  locale: Locale;
  dev?: boolean;
  shutdown: AbortSignal;
  onReady(url: string): void | Promise<void>;
}

function superviseRole(
  name: string,
  args: string[],
  env: NodeJS.ProcessEnv,
  nodeFlags: string[] = [],
): Promise<Supervised> {
  const main = path.join(packageRoot(), "dist", "cli", "main.js");
  const execArgv = [...nodeFlags, ...process.execArgv];
  return supervise({
    name,
    spawn: () => fork(main, [name, ...args], { env, execArgv, cwd: packageRoot(), stdio: ["ignore", 2, 2, "ipc"] }),
    ready: (child, signal) => once(child, "message", { signal }),
    stopSignal: "SIGTERM",
  });
}

/** Runs a web server and a worker on the open database, each in its own process, until shutdown. */
export async function launch({ address, locale, dev, shutdown, onReady }: Launch): Promise<void> {
  if (shutdown.aborted) return;
  const url = config().publicUrl ?? address.url;
  const language = ["--lang", locale];
  const listen = ["--host", address.host, "--port", String(address.port), ...(dev ? ["--dev"] : [])];
  const roles = await Promise.allSettled([
    superviseRole("web", [...listen, ...language], process.env, WEB_NODE_FLAGS),
    superviseRole("worker", language, { ...process.env, PUBLIC_URL: url }),
  ]);
  try {
    if (shutdown.aborted) return;
    for (const role of roles) if (role.status === "rejected") throw role.reason;
    await onReady(url);
    await untilAborted(shutdown);
    log.info("stopping");
  } finally {
    await Promise.all(roles.map((role) => role.status === "fulfilled" && role.value.stop()));
  }
}
