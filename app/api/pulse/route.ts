import { pulseFor } from "@/lib/web/pulse";
import { currentActor } from "@/lib/web/session";

export async function GET(): Promise<Response> {
  return Response.json(await pulseFor(await currentActor()), { headers: { "Cache-Control": "no-store" } });
}
