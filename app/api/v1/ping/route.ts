/** Says only that this web server is alive: for a supervisor, and as the benchmarks' empty route. */
export function GET(): Response {
  return new Response(null, { status: 204, headers: { "cache-control": "no-store" } });
}
