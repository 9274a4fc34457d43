import { readAttachment } from "@/lib/attachments/read-attachment";
import { fileHeaders } from "@/lib/web/file-headers";
import { type PageInput, orNotFound } from "@/lib/web/page";
import { currentActor } from "@/lib/web/session";

export async function GET(_: Request, { params }: Pick<PageInput<{ id: string }>, "params">): Promise<Response> {
  const file = await orNotFound(readAttachment(await currentActor(), (await params).id));
  return new Response(new Uint8Array(file.content), { headers: fileHeaders(file) });
}
