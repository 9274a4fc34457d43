import { notFound } from "next/navigation";
import { bookToJson } from "@/lib/market/book-json";
import { dayOf, periodNumber } from "@/lib/market/periods";
import { readBook } from "@/lib/results/read-result";
import { VISITOR } from "@/lib/verbs/actor";
import { periodIn } from "@/lib/web/page";
import { currentActor } from "@/lib/web/session";

/** One version's book as a file for `desvios clear`. The operator gets the whole one unless it asks for `anonymous`. */
export async function GET(
  request: Request,
  { params }: { params: Promise<{ day: string; period: string }> },
): Promise<Response> {
  const periodStart = periodIn(await params);
  const query = new URL(request.url).searchParams;
  const version = query.get("version");
  if (version !== null && !/^[1-9]\d{0,3}$/.test(version)) notFound();
  const reader = query.has("anonymous") ? VISITOR : await currentActor();
  const book = (await readBook(reader, periodStart, version === null ? undefined : Number(version))) ?? notFound();
  const name = `book-${dayOf(periodStart)}-H${periodNumber(periodStart)}${version === null ? "" : `-v${version}`}.json`;
  return Response.json(bookToJson(book), {
    headers: { "content-disposition": `attachment; filename="${name}"`, "cache-control": "private, no-store" },
  });
}
