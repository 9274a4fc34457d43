import type { ReactNode } from "react";
import { ExceptionalCard } from "@/components/exceptional/exceptional-card";
import { ExportLinks } from "@/components/files/export-links";
import { exportWords } from "@/components/files/export-words";
import { DayBoard } from "@/components/offers/board/day-board";
import { m } from "@/components/offers/messages";
import { NoUnits } from "@/components/offers/no-units";
import { UnsentDrafts } from "@/components/offers/unsent-drafts";
import { Page } from "@/components/ui/layout";
import { DayPicker } from "@/components/ui/navigation";
import { longDayText } from "@/lib/i18n/format";
import { dayOf, spanOfDay } from "@/lib/market/periods";
import { nextDeadline } from "@/lib/market/schedule";
import { readBoard } from "@/lib/offers/read-board";
import { parameterHistory } from "@/lib/operations/parameter-history";
import { PARTICIPANT, TRADER, may, memberOf } from "@/lib/verbs/actor";
import { type PageInput, dayIn, getT, pageNow, queryOf, titled } from "@/lib/web/page";
import { requireActor } from "@/lib/web/session";

export const generateMetadata = titled(m.board);

export default async function Offers(input: PageInput): Promise<ReactNode> {
  const actor = await requireActor(PARTICIPANT);
  const day = await dayIn(await queryOf(input));
  const [t, now, history, board] = await Promise.all([getT(), pageNow(), parameterHistory(), readBoard(actor, day)]);
  const { userId } = memberOf(actor);
  return (
    <Page
      title={t(m.board)}
      description={t(longDayText(day))}
      actions={
        <>
          <ExportLinks name="offers" query={{ day }} label={t(exportWords.offers)} />
          {day === dayOf(now) && <ExportLinks name="offers" query={{ day, open: 1 }} label={t(exportWords.open)} />}
          <DayPicker day={day} />
        </>
      }
    >
      <UnsentDrafts userId={userId} history={history} />
      {board.units.length === 0 ? (
        <NoUnits />
      ) : (
        <DayBoard
          board={board}
          userId={userId}
          nextPeriod={nextDeadline(history, now, "gateAt").periodStart}
          editable={may(actor, TRADER)}
        />
      )}
      <ExceptionalCard actor={actor} span={spanOfDay(day)} />
    </Page>
  );
}
