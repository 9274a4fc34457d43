import type { ReactNode } from "react";
import { m } from "@/components/enablement/messages";
import { NoticePage } from "@/components/enablement/notice-page";
import { readNotice } from "@/lib/enablement/read-notices";
import { OWNER } from "@/lib/verbs/actor";
import { type PageInput, idIn, orNotFound, titled } from "@/lib/web/page";
import { requireActor } from "@/lib/web/session";

export const generateMetadata = titled(m.notice);

export default async function OwnerNoticePage({ params }: PageInput<{ id: string }>): Promise<ReactNode> {
  const notice = await orNotFound(readNotice(await requireActor(OWNER), idIn((await params).id)));
  return <NoticePage notice={notice} side="owner" />;
}
