import { checkHealth } from "@/lib/runtime/health";

/** A load balancer should keep a web server whose worker is away, so that is 503 only for a monitor's `?strict`. */
export async function GET(request: Request): Promise<Response> {
  const strict = new URL(request.url).searchParams.has("strict");
  const health = await checkHealth();
  const failing = health.status === "down" || (strict && health.status !== "ok");
  return Response.json(health, { status: failing ? 503 : 200, headers: { "cache-control": "no-store" } });
}
