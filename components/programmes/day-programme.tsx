import type { ReactNode } from "react";
import { HistoryButton } from "@/components/audit/history-button";
import { ExportLinks, XmlLink } from "@/components/files/export-links";
import { Card } from "@/components/ui/layout";
import { Pager, QuerySearch } from "@/components/ui/navigation";
import { pageOf, pageWindow } from "@/db/paging";
import { periodSubject } from "@/lib/audit/record";
import { type MarketDay, periodsOfDay, spanOfDay } from "@/lib/market/periods";
import { operatingProgramme } from "@/lib/operations/operating-programme";
import { listUnits } from "@/lib/register/list-register";
import type { Actor } from "@/lib/verbs/actor";
import { type Query, getT, pageIn } from "@/lib/web/page";
import { m } from "./messages";
import { ProgrammeGrid } from "./programme-grid";

export interface ProgrammeViewProps {
  actor: Actor;
  day: MarketDay;
  query: Query;
}

export async function DayProgramme({
  actor,
  day,
  query,
  operating,
}: ProgrammeViewProps & { operating: boolean }): Promise<ReactNode> {
  const t = await getT();
  const page = pageIn(query);
  const units = pageOf(await listUnits(actor, { search: query.q, window: pageWindow(page) }));
  const rows = await operatingProgramme(
    actor,
    spanOfDay(day),
    units.rows.map((unit) => unit.code),
  );
  const actions = operating ? (
    <>
      <XmlLink name="p48" label="P48 (XML)" query={{ day }} />
      <ExportLinks name="operating-programme" query={{ day }} />
    </>
  ) : (
    <>
      <ExportLinks name="programme" query={{ day }} />
      <HistoryButton subject={periodsOfDay(day).map(periodSubject)} action="programme.load" name={t(m.programme)} />
    </>
  );
  return (
    <Card
      flush
      title={t(operating ? m.operating : m.programme)}
      description={t(operating ? m.operatingHint : m.programmeHint)}
      actions={
        <>
          {actions}
          <QuerySearch label={t(m.findUnit)} />
        </>
      }
    >
      <ProgrammeGrid day={day} units={units.rows} rows={rows} operating={operating} />
      <Pager page={page} more={units.more} />
    </Card>
  );
}
