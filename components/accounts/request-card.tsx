"use client";

import type { ReactNode } from "react";
import { approveAccessAction, rejectAccessAction } from "@/app/operator/accounts/actions";
import { Alert } from "@/components/ui/alert";
import { Badge } from "@/components/ui/badge";
import { DialogButton } from "@/components/ui/dialog";
import { ActionForm } from "@/components/ui/form/action-form";
import { TextField } from "@/components/ui/form/fields";
import { Card, Facts } from "@/components/ui/layout";
import { useT } from "@/components/ui/locale";
import { common } from "@/components/ui/messages";
import type { PendingRequest } from "@/lib/accounts/read-access-requests";
import { formatDateTime } from "@/lib/i18n/format";
import type { Translate } from "@/lib/i18n/text";
import { useShowDelivery } from "./delivery";
import { words } from "./messages";
import { m } from "./operator-messages";

/** Where the request and the portal's own records disagree. */
function doubtsOf(t: Translate, request: PendingRequest): string[] {
  const { registered, lookalikes, owners } = request;
  const differing = (["nif", "eic"] as const).flatMap((field) => {
    const value = registered?.[field];
    return value && request[field] && value !== request[field]
      ? t(m.differs, { field: field.toUpperCase(), value })
      : [];
  });
  return [
    ...(registered && registered.name.toLowerCase() !== request.companyName.toLowerCase()
      ? [t(m.registeredAs, { code: registered.code, name: registered.name })]
      : []),
    ...differing,
    ...(lookalikes.length > 0 ? [t(m.lookalikes, { codes: lookalikes.join(", ") })] : []),
    ...(owners.length > 0 ? [t(m.owners, { emails: owners.join(", ") })] : []),
    ...(request.emailTaken ? [t(m.emailTaken)] : []),
  ];
}

export function RequestCard({ request }: { request: PendingRequest }): ReactNode {
  const t = useT();
  const showDelivery = useShowDelivery();
  const { id, name, companyCode } = request;
  const doubts = doubtsOf(t, request);
  const title = (
    <>
      <span className="wrap-anywhere">{request.companyName}</span>
      <Badge tone={request.registered ? "neutral" : "accent"}>{t(request.registered ? m.isKnown : m.isNew)}</Badge>
    </>
  );
  const decisions = (
    <>
      <DialogButton variant="primary" label={t(m.approve)} title={t(m.approveTitle, { name })}>
        <ActionForm
          action={approveAccessAction}
          defaults={{ id, companyCode }}
          submitLabel={t(m.approve)}
          onDone={showDelivery}
        >
          <p>{t(m.approveHelp)}</p>
          <TextField name="reason" rows={2} label={t(m.verified)} hint={t(m.verifiedHint)} required />
          <TextField name="companyCode" label={t(words.companyCode)} hint={t(m.codeHint)} required />
        </ActionForm>
      </DialogButton>
      <DialogButton variant="danger" label={t(m.reject)} title={t(m.rejectTitle, { name })}>
        <ActionForm action={rejectAccessAction} defaults={{ id }} submitLabel={t(m.reject)} variant="danger">
          <TextField name="reason" rows={2} label={t(common.reason)} hint={t(m.reasonHint)} required />
        </ActionForm>
      </DialogButton>
    </>
  );
  return (
    <Card title={title} description={t(m.received, { at: formatDateTime(request.requestedAt) })} actions={decisions}>
      <div className="grid items-start gap-x-10 gap-y-1.5 md:grid-cols-[auto_auto] md:justify-start">
        <Facts
          items={[
            [t(words.companyCode), companyCode],
            ["NIF", request.nif],
            ["EIC", request.eic],
          ]}
        />
        <Facts
          items={[
            [t(words.name), name],
            [t(words.email), request.email],
            [t(words.phone), request.phone],
          ]}
        />
      </div>
      {request.message && (
        <blockquote className="max-w-3xl border-l-2 pl-3 whitespace-pre-wrap wrap-anywhere">
          {request.message}
        </blockquote>
      )}
      {doubts.length > 0 && (
        <Alert tone="warn">
          <ul>
            {doubts.map((doubt) => (
              <li key={doubt}>{doubt}</li>
            ))}
          </ul>
        </Alert>
      )}
    </Card>
  );
}
