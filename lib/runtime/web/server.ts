import { once } from "node:events";
import { createServer } from "node:http";
import { config } from "../config";
import { log, sendConsoleToLog } from "../log";
import { packageRoot } from "../package-root";
import { clientAddress } from "./client-address";
import { observeRequest } from "./observe-request";
import { setSecurityHeaders } from "./security-headers";

const DRAIN_MS = 10_000;
// Longer than a proxy's usual 60 seconds, so that it is never handed a connection that is about to close.
const KEEP_ALIVE_MS = 65_000;

interface WebOptions {
  host: string;
  port: number;
  dev: boolean;
}

/** A page is told its own address, so that signing in can come back to it. `_rsc` is the framework's own parameter. */
function pageAddress(url: string): string {
  return url.replace(/[?&]_rsc(=[^&]*)?$/, "");
}

/** Serves the Next.js application. `stop` takes no new request and lets those under way finish. */
export async function startWebServer({ host, port, dev }: WebOptions): Promise<{ stop(): Promise<void> }> {
  const { trustedProxies, publicUrl } = config();
  // Next.js and React read these as they load.
  Object.assign(process.env, { NODE_ENV: dev ? "development" : "production", NEXT_TELEMETRY_DISABLED: "1" });
  process.chdir(packageRoot());
  if (!dev) sendConsoleToLog();
  const site = { dev, https: publicUrl?.startsWith("https:") ?? false };
  const { default: next } = await import("next");

  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS });
  const app = next({ dev, dir: packageRoot(), hostname: host, port, httpServer: server });
  await app.prepare();
  const handle = app.getRequestHandler();

  server.on("request", (request, response) => {
    const forwardedFor = String(request.headers["x-forwarded-for"] ?? "");
    request.headers["x-forwarded-for"] = clientAddress(
      request.socket.remoteAddress ?? "",
      forwardedFor,
      trustedProxies,
    );
    request.headers["x-page-address"] = pageAddress(request.url ?? "/");
    setSecurityHeaders(request, response, site);
    observeRequest(request, response);
    handle(request, response).catch((error: unknown) => {
      log.error({ err: error }, "request failed");
      if (!response.headersSent) response.writeHead(500);
      response.end();
    });
  });
  await once(server.listen(port, host), "listening");

  return {
    async stop() {
      const closed = new Promise((resolve) => server.close(resolve));
      const sweep = setInterval(() => server.closeIdleConnections(), 50);
      const deadline = new Promise((resolve) => setTimeout(resolve, dev ? 0 : DRAIN_MS));
      await Promise.race([closed, deadline]);
      clearInterval(sweep);
      server.closeAllConnections();
    },
  };
}
