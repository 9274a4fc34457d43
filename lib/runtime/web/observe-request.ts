import type { IncomingMessage, ServerResponse } from "node:http";
import { log } from "../log";
import { processMetrics } from "../process-metrics";

function areaOf(url: string): string {
  return url.startsWith("/_next/") ? "asset" : url.startsWith("/api/") ? "api" : "page";
}

/** Times a request for the metrics and the log. */
export function observeRequest({ method, url = "/" }: IncomingMessage, response: ServerResponse): void {
  const stopTimer = processMetrics().requestSeconds.startTimer();
  response.once("finish", () => {
    const { statusCode: status } = response;
    const seconds = stopTimer({ area: areaOf(url), method, status });
    const level = status >= 500 ? "warn" : "debug";
    if (!log.isLevelEnabled(level)) return;
    // An invitation's secret can be in the query or a long segment of the path.
    const path = url.replace(/\?.*/, "").replace(/[\w-]{32,}/g, "…");
    log[level]({ method, path, status, ms: Math.round(seconds * 1000) }, "request");
  });
}
