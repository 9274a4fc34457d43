import { Registry } from "prom-client";
import { mayReadMetrics, metricsText } from "@/lib/runtime/metrics";

export async function GET(request: Request): Promise<Response> {
  if (!mayReadMetrics(request.headers.get("authorization"))) {
    return new Response(null, { status: 401, headers: { "www-authenticate": "Bearer" } });
  }
  const headers = { "content-type": Registry.PROMETHEUS_CONTENT_TYPE, "cache-control": "no-store" };
  return new Response(await metricsText(), { headers });
}
