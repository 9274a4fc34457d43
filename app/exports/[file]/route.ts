import { download } from "@/lib/exports/download";
import { fileHeaders } from "@/lib/web/file-headers";
import { type PageInput, getT, orNotFound, queryOf } from "@/lib/web/page";
import { currentActor } from "@/lib/web/session";

export async function GET(
  request: Request,
  { params }: Pick<PageInput<{ file: string }>, "params">,
): Promise<Response> {
  const query = await queryOf({ searchParams: Promise.resolve(Object.fromEntries(new URL(request.url).searchParams)) });
  const file = await orNotFound(download(await currentActor(), (await params).file, query, (await getT()).locale));
  return new Response(new Uint8Array(file.content), { headers: fileHeaders(file) });
}
