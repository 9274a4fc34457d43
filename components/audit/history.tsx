import type { ReactNode } from "react";
import { Card } from "@/components/ui/layout";
import { common } from "@/components/ui/messages";
import { readHistory } from "@/lib/audit/read-audit";
import { unwrap } from "@/lib/market/fault";
import { getT } from "@/lib/web/page";
import { currentActor } from "@/lib/web/session";
import { HistoryList } from "./history-list";

/** A card with what the audit log holds on a subject, as far as the signed-in viewer may see it. */
export async function History({ subject }: { subject: string | string[] }): Promise<ReactNode> {
  const [t, actor] = await Promise.all([getT(), currentActor()]);
  return (
    <Card flush title={t(common.history)} className="print:hidden">
      <HistoryList entries={unwrap(await readHistory(actor, { subjects: [subject].flat() }))} />
    </Card>
  );
}
