"use client";

import type { ReactNode } from "react";
import { submissionReceipt } from "@/lib/enablement/numbers";
import type { ApplicationView } from "@/lib/enablement/read-application";
import { formatDateTime, powerText } from "@/lib/i18n/format";
import { defineMessages } from "@/lib/i18n/text";
import { OPEN_STATES, WITH_OPERATOR, applicationStateNames } from "@/lib/market/enablement/workflow";
import { authorisationHref } from "@/lib/routes";
import { Alert } from "../ui/alert";
import { LinkButton } from "../ui/button";
import { useT } from "../ui/locale";
import { m as shared } from "./messages";
import { Remarks } from "./thread";

const m = defineMessages({
  by: ["{state} por {author} el {at}", "{state} by {author} on {at}"],
  received: ["Solicitud recibida el {at}, con acuse {receipt}", "Application received on {at}, with receipt {receipt}"],
  wait: [
    "El operador la revisará y le avisaremos de su decisión. Mientras tanto puede escribirle desde esta página.",
    "The operator will review it, and you will be told of the decision. Meanwhile you can write to it from this page.",
  ],
  stillEnabled: [
    "La unidad sigue ofertando con su habilitación actual mientras se tramita esta solicitud.",
    "The unit keeps trading under its standing enablement while this application is dealt with.",
  ],
  granted: [
    "Con efecto desde el {from}: {up} a subir y {down} a bajar.",
    "With effect from {from}: {up} up and {down} down.",
  ],
  revoked: ["Revocada el {at}.", "Revoked on {at}."],
});

const TONES = { approved: "good", rejected: "danger", "changes-requested": "warn", withdrawn: "accent" } as const;

/** Where the application stands, and who put it there. */
export function ApplicationStatus({
  view,
  owner,
  next,
}: {
  view: ApplicationView;
  owner?: boolean;
  next?: ReactNode;
}): ReactNode {
  const t = useT();
  const { application, events, submissions, enablement, standing } = view;
  const { id, state } = application;
  const [step, sent] = [events.findLast(({ kind }) => kind === state), submissions.at(-1)];
  const authorisation = <LinkButton href={authorisationHref(id)}>{t(shared.authorisation)}</LinkButton>;
  return (
    <>
      {owner && sent && WITH_OPERATOR.includes(state) && (
        <Alert title={t(m.received, { at: formatDateTime(sent.at, true), receipt: submissionReceipt(sent) })}>
          {t(m.wait)}
        </Alert>
      )}
      {step && state in TONES && (
        <Alert
          tone={enablement?.revokedAt ? "warn" : TONES[state as keyof typeof TONES]}
          title={t(m.by, { state: applicationStateNames[state], author: step.author, at: formatDateTime(step.at) })}
          actions={
            (enablement || next) && (
              <>
                {enablement && authorisation}
                {next}
              </>
            )
          }
        >
          <div className="flex flex-col gap-1.5">
            <p className="whitespace-pre-wrap">{step.body}</p>
            {enablement && (
              <p>
                {t(m.granted, {
                  from: formatDateTime(enablement.effectiveAt),
                  up: powerText(enablement.capacityUpTenths),
                  down: powerText(enablement.capacityDownTenths),
                })}{" "}
                {enablement.revokedAt && <strong>{t(m.revoked, { at: formatDateTime(enablement.revokedAt) })}</strong>}
              </p>
            )}
            {owner && step.verdicts && <Remarks verdicts={step.verdicts} />}
          </div>
        </Alert>
      )}
      {OPEN_STATES.includes(state) && standing.state === "enabled" && <Alert tone="good">{t(m.stillEnabled)}</Alert>}
    </>
  );
}
