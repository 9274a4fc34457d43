import type { ReactNode } from "react";
import { writeToNoticeAction } from "@/app/enablement/actions";
import { listLabels } from "@/lib/enablement/labels";
import { noticeNumber } from "@/lib/enablement/numbers";
import type { NoticeView } from "@/lib/enablement/read-notices";
import { formatDateTime } from "@/lib/i18n/format";
import { defineMessages } from "@/lib/i18n/text";
import { UNRESOLVED, groundNames } from "@/lib/market/enablement/workflow";
import { getT, pageNow } from "@/lib/web/page";
import { Alert } from "../ui/alert";
import { Card, Facts, Page } from "../ui/layout";
import { Countdown } from "../ui/market-clock";
import { common } from "../ui/messages";
import { StateBadge } from "./badges";
import { m as shared } from "./messages";
import { NoticeDecisions } from "./notice-forms";
import { Thread } from "./thread";

const m = defineMessages({
  left: ["Tiempo restante", "Time left"],
  passed: ["Plazo vencido", "The deadline has passed"],
  owner: [
    "La unidad sigue ofertando. Explique qué ha corregido: si el plazo vence sin que el operador cierre el aviso, podrá revocar la habilitación (ENABLE-5).",
    "The unit keeps trading. Explain what you have put right: if the deadline passes before the operator closes the notice, it may revoke the enablement (ENABLE-5).",
  ],
  operator: [
    "La habilitación solo se puede revocar una vez vencido el plazo, y con el aviso sin cerrar (ENABLE-5).",
    "The enablement can be revoked only after the deadline, and with the notice still unresolved (ENABLE-5).",
  ],
  revoked: [
    "Las ofertas de la unidad quedan fuera de la casación desde la revocación. Para volver al mercado necesita una solicitud nueva.",
    "The unit's offers are left out of the clearing from the revocation on. To return to the market it needs a new application.",
  ],
  answer: ["Su respuesta", "Your answer"],
  send: ["Enviar respuesta", "Send answer"],
});

export async function NoticePage({
  notice,
  side,
}: {
  notice: NoticeView;
  side: "owner" | "operator";
}): Promise<ReactNode> {
  const [t, now] = await Promise.all([getT(), pageNow()]);
  const unresolved = UNRESOLVED.includes(notice.state);
  const owner = side === "owner";
  const facts: [string, ReactNode][] = [
    [t(common.unit), notice.unitCode],
    [t(common.participant), notice.company],
    [t(listLabels.ground), t(groundNames[notice.ground])],
    [t(listLabels.served), formatDateTime(notice.servedAt)],
    [t(listLabels.deadline), formatDateTime(notice.deadline)],
  ];
  if (unresolved) facts.push([t(m.left), <Countdown to={notice.deadline} passed={t(m.passed)} />]);
  return (
    <Page
      narrow
      title={
        <>
          {t(shared.notice)} {noticeNumber(notice.id)} · {notice.unitCode} <StateBadge state={notice.state} />
        </>
      }
      back={
        owner
          ? { href: "/enablement", label: t(shared.title) }
          : { href: "/operator/enablement/notices", label: t(shared.notices) }
      }
      actions={!owner && unresolved && <NoticeDecisions notice={notice} now={now} />}
    >
      {unresolved && <Alert tone={owner ? "warn" : "accent"}>{t(m[side])}</Alert>}
      {notice.state === "revoked" && <Alert tone="warn">{t(m.revoked)}</Alert>}
      <Card>
        <Facts items={facts} />
      </Card>
      <Thread
        id={notice.id}
        events={notice.events}
        write={unresolved ? writeToNoticeAction : undefined}
        words={owner ? { field: t(m.answer), submit: t(m.send) } : undefined}
      />
    </Page>
  );
}
