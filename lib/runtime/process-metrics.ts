import { Histogram, Registry, collectDefaultMetrics } from "prom-client";

interface ProcessMetrics {
  registry: Registry;
  requestSeconds: Histogram<"area" | "method" | "status">;
}

// The HTTP server records and a route reports, each from its own bundle.
const shared = globalThis as { desviosMetrics?: ProcessMetrics };

/** What this one web process has measured of itself. */
export function processMetrics(): ProcessMetrics {
  if (!shared.desviosMetrics) {
    const registry = new Registry();
    collectDefaultMetrics({ register: registry });
    const requestSeconds = new Histogram({
      name: "desvios_http_request_seconds",
      help: "Time to answer a request",
      labelNames: ["area", "method", "status"] as const,
      registers: [registry],
    });
    shared.desviosMetrics = { registry, requestSeconds };
  }
  return shared.desviosMetrics;
}
