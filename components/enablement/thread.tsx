"use client";

import type { ReactNode } from "react";
import type { Attachment } from "@/lib/attachments/attachment";
import type { EnablementEvent } from "@/lib/enablement/timeline";
import { formatDateTime } from "@/lib/i18n/format";
import { defineMessages } from "@/lib/i18n/text";
import { REQUIREMENTS, requirementNames } from "@/lib/market/enablement/requirements";
import { type Verdicts, applicationStateNames, noticeStateNames } from "@/lib/market/enablement/workflow";
import type { Action } from "@/lib/web/action";
import { AttachmentsField } from "../attachments/attachments-field";
import { ActionForm } from "../ui/form/action-form";
import { TextField } from "../ui/form/fields";
import { Card } from "../ui/layout";
import { useT } from "../ui/locale";
import { Timeline } from "../ui/timeline";
import { PassBadge, STATE_TONES } from "./badges";
import { m as shared } from "./messages";

const m = defineMessages({
  draft: ["Borrador iniciado", "Draft begun"],
  open: ["Aviso notificado", "Notice served"],
  extended: ["Plazo ampliado", "Deadline extended"],
  deadline: ["Plazo: {at}", "Deadline: {at}"],
  send: ["Enviar mensaje", "Send message"],
  sent: ["Enviado.", "Sent."],
});

const TITLES = { ...applicationStateNames, ...noticeStateNames, draft: m.draft, open: m.open, extended: m.extended };

/** The verdicts that have something to say: those not met, and any with a comment. */
export function Remarks({ verdicts }: { verdicts: Verdicts }): ReactNode {
  const t = useT();
  return (
    <ul className="flex flex-col gap-1 empty:hidden">
      {REQUIREMENTS.map((requirement) => {
        const { met = null, comment = "" } = verdicts[requirement] ?? {};
        if (met !== false && comment === "") return null;
        return (
          <li key={requirement}>
            <span className="font-medium">{t(requirementNames[requirement])}</span>{" "}
            {met !== null && <PassBadge passed={met} text={met ? shared.met : shared.unmet} />}
            <p className="whitespace-pre-wrap">{comment}</p>
          </li>
        );
      })}
    </ul>
  );
}

interface ThreadProps {
  id: number;
  events: EnablementEvent[];
  /** Absent when nothing more can be written. */
  write?: Action<{ id: number; body: string; attachments?: Pick<Attachment, "id">[] }, void>;
  words?: { field: string; submit: string };
}

/** The timeline of an application or a notice, and the box to add to it. */
export function Thread({ id, events, write, words }: ThreadProps): ReactNode {
  const t = useT();
  const entries = events.map(({ kind, verdicts, deadline, ...event }) => ({
    ...event,
    title: kind === "message" ? undefined : t(TITLES[kind]),
    tone: kind === "message" || kind === "extended" ? undefined : STATE_TONES[kind],
    extra: verdicts ? (
      <Remarks verdicts={verdicts} />
    ) : (
      deadline && <p>{t(m.deadline, { at: formatDateTime(deadline) })}</p>
    ),
  }));
  return (
    <Card title={t(shared.timeline)}>
      <Timeline label={t(shared.timeline)} entries={entries} />
      {write && (
        <div className="border-t pt-3 print:hidden">
          <ActionForm
            action={write}
            defaults={{ id, body: "", attachments: [] }}
            variant={words ? "primary" : "secondary"}
            submitLabel={words?.submit ?? t(m.send)}
            doneLabel={t(m.sent)}
            resetOnDone
          >
            <TextField name="body" label={words?.field ?? t(shared.message)} rows={3} />
            <AttachmentsField name="attachments" label={t(shared.documents)} />
          </ActionForm>
        </div>
      )}
    </Card>
  );
}
