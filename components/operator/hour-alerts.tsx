import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import { LinkButton } from "@/components/ui/button";
import { energyText, formatTime } from "@/lib/i18n/format";
import { dayOf } from "@/lib/market/periods";
import { directionWords } from "@/lib/market/terms";
import type { Hour } from "@/lib/operations/read-hours";
import { withQuery } from "@/lib/routes";
import { getT } from "@/lib/web/page";
import { m } from "./messages";

/** All that is wrong with a period, worst first. `remedy` opens an exceptional assignment. */
export async function HourAlerts({ hour, remedy }: { hour: Hour; remedy: ReactNode }): Promise<ReactNode> {
  const t = await getT();
  const { result, pending, need, shortTenths, deadlines } = hour;
  const short = need.direction &&
    shortTenths > 0 && { energy: energyText(shortTenths), direction: directionWords[need.direction] };
  const open = hour.phase === "open" || hour.phase === "not-yet";
  const load = (
    <LinkButton href={withQuery("/operator/programmes", { day: dayOf(hour.periodStart) })}>
      {t(m.loadProgramme)}
    </LinkButton>
  );
  return (
    <>
      {result?.status === "missed" && (
        <Alert tone="danger" title={t(m.missedTitle)} actions={remedy}>
          {t(m.missedBody)}
        </Alert>
      )}
      {short && result && (
        <Alert tone="danger" title={t(m.uncoveredTitle, short)} actions={remedy}>
          {t(m.uncoveredBody)}
        </Alert>
      )}
      {short && !result && (
        <Alert tone={open ? "warn" : "danger"} title={t(m.shortTitle, short)}>
          {open ? t(m.shortOpen, { time: formatTime(deadlines.gateAt) }) : t(m.shortClosed)}
        </Alert>
      )}
      {pending && !hour.programmed && (
        <Alert tone="danger" title={t(m.noProgrammeTitle)} actions={load}>
          {t(m.noProgrammeBody)}
        </Alert>
      )}
      {pending && !need.forecast && !need.entered && <Alert tone="warn" title={t(m.noNeedTitle)} />}
      {result?.late && <Alert tone="warn" title={t(m.lateTitle, { time: formatTime(result.publishedAt) })} />}
    </>
  );
}
