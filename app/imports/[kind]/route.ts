import { notFound } from "next/navigation";
import { isFileKind } from "@/lib/formats/kinds";
import { readWithinLimit } from "@/lib/formats/limits";
import { accessToImport } from "@/lib/imports/import-file";
import { streamImport } from "@/lib/imports/report-stream";
import { attempt } from "@/lib/market/fault";
import { authorise } from "@/lib/verbs/actor";
import type { PageInput } from "@/lib/web/page";
import { currentActor } from "@/lib/web/session";

/** The upload pages' endpoint. A route rather than an action, so that it can report progress. */
export async function POST(
  request: Request,
  { params }: Pick<PageInput<{ kind: string }>, "params">,
): Promise<Response> {
  const { kind } = await params;
  // Another site's page cannot set this header, so it cannot upload with the visitor's cookie.
  const step = request.headers.get("x-import-step");
  if (!isFileKind(kind) || (step !== "preview" && step !== "confirm")) notFound();

  const actor = await currentActor();
  const file = await attempt(() => {
    authorise(actor, accessToImport(kind));
    return readWithinLimit((request.body ?? new Blob().stream()) as unknown as AsyncIterable<Uint8Array>);
  });
  if (!file.ok) return Response.json({ outcome: file }, { status: file.faults[0]?.rule === "FILE" ? 413 : 403 });
  return new Response(streamImport(actor, kind, { file: file.value, confirm: step === "confirm" }), {
    headers: { "content-type": "application/x-ndjson", "cache-control": "no-store, no-transform" },
  });
}
