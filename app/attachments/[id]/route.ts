import { readAttachment } from "@/lib/attachments/read-attachment";
import { type PageInput, orNotFound } from "@/lib/web/page";
import { currentActor } from "@/lib/web/session";

/** Always a download, so that nothing a user uploaded is ever shown under the portal's origin. */
export async function GET(_: Request, { params }: Pick<PageInput<{ id: string }>, "params">): Promise<Response> {
  const file = await orNotFound(readAttachment(await currentActor(), (await params).id));
  const name = encodeURIComponent(file.name).replace(/['()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  return new Response(new Uint8Array(file.content), {
    headers: {
      "content-type": file.mediaType,
      "content-disposition": `attachment; filename*=UTF-8''${name}`,
      "cache-control": "private, no-store",
      "x-content-type-options": "nosniff",
    },
  });
}
