"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import {
  closeNoticeAction,
  extendNoticeAction,
  revokeEnablementAction,
  serveNoticeAction,
} from "@/app/operator/enablement/actions";
import { listLabels } from "@/lib/enablement/labels";
import type { NoticeView } from "@/lib/enablement/read-notices";
import { defineMessages } from "@/lib/i18n/text";
import { GROUNDS, type Ground, canRevoke, groundNames } from "@/lib/market/enablement/workflow";
import { DAY_MS, type Instant, periodAt } from "@/lib/market/periods";
import { operatorNoticeHref } from "@/lib/routes";
import { AttachmentsField } from "../attachments/attachments-field";
import { DialogButton } from "../ui/dialog";
import { ActionForm } from "../ui/form/action-form";
import { FieldRow } from "../ui/form/field";
import { SelectField, TextField } from "../ui/form/fields";
import { InstantField } from "../ui/form/instant-field";
import { useT } from "../ui/locale";
import { optionsOf } from "../ui/options";
import { useMarketClock } from "../ui/market-clock";
import { common } from "../ui/messages";
import type { Option } from "../ui/navigation";
import { m as shared } from "./messages";

const SUGGESTED_EXTENSION_MS = 7 * DAY_MS;

const m = defineMessages({
  detailsHint: ["Qué se ha observado y qué mejoras se exigen.", "What was observed, and what must be improved."],
  close: ["Cerrar el aviso", "Close the notice"],
  closeHelp: [
    "La deficiencia se da por resuelta y la habilitación sigue en vigor.",
    "The deficiency is taken as resolved, and the enablement stands.",
  ],
  extend: ["Ampliar el plazo", "Extend the deadline"],
  newDeadline: ["Nuevo plazo", "New deadline"],
  revoke: ["Revocar la habilitación", "Revoke the enablement"],
  revokeHelp: [
    "{unit} deja de estar habilitada ahora mismo{count, plural, =0 {} one {, y su oferta vigente queda fuera de las próximas casaciones} other {, y sus # ofertas vigentes quedan fuera de las próximas casaciones}}. Lo ya asignado sigue siendo firme. No se puede deshacer: para volver tendrá que presentar otra solicitud.",
    "{unit} stops being enabled at once{count, plural, =0 {} one {, and its standing offer is left out of clearings to come} other {, and its # standing offers are left out of clearings to come}}. What is already assigned remains firm. This cannot be undone: to come back it must apply again.",
  ],
});

interface ServeNoticeFormProps {
  units: Option[];
  defaults: { unitCode?: string; ground?: Ground; details?: string; deadline: Instant };
}

export function ServeNoticeForm({ units, defaults }: ServeNoticeFormProps): ReactNode {
  const t = useT();
  const router = useRouter();
  return (
    <ActionForm
      action={serveNoticeAction}
      defaults={defaults}
      submitLabel={t(shared.serve)}
      onDone={({ id }) => router.push(operatorNoticeHref(id))}
    >
      <FieldRow>
        <SelectField name="unitCode" label={t(common.unit)} options={units} required />
        <SelectField name="ground" label={t(listLabels.ground)} options={optionsOf(t, groundNames, GROUNDS)} required />
        <InstantField name="deadline" label={t(listLabels.deadline)} required />
      </FieldRow>
      <TextField name="details" label={t(listLabels.details)} hint={t(m.detailsHint)} rows={6} required />
      <AttachmentsField name="attachments" label={t(shared.documents)} />
    </ActionForm>
  );
}

/** What the operator can do with an unresolved notice. Revoking appears as the deadline passes. */
export function NoticeDecisions({ notice, now }: { notice: NoticeView; now: Instant }): ReactNode {
  const t = useT();
  const revocable = useMarketClock((instant) => canRevoke(notice, instant));
  const defaults = { id: notice.id, reason: "" };
  const deadline = Math.max(notice.deadline, periodAt(now)) + SUGGESTED_EXTENSION_MS;
  const reason = <TextField name="reason" label={t(common.reason)} rows={3} required />;
  return (
    <>
      <DialogButton label={t(m.close)} title={t(m.close)}>
        <p>{t(m.closeHelp)}</p>
        <ActionForm action={closeNoticeAction} defaults={defaults} submitLabel={t(m.close)}>
          {reason}
        </ActionForm>
      </DialogButton>
      <DialogButton label={t(m.extend)} title={t(m.extend)}>
        <ActionForm action={extendNoticeAction} defaults={{ ...defaults, deadline }} submitLabel={t(m.extend)}>
          <InstantField name="deadline" label={t(m.newDeadline)} required />
          {reason}
        </ActionForm>
      </DialogButton>
      {revocable && (
        <DialogButton variant="danger" label={t(m.revoke)} title={t(m.revoke)}>
          <p>{t(m.revokeHelp, { unit: notice.unitCode, count: notice.offersAhead })}</p>
          <ActionForm action={revokeEnablementAction} defaults={defaults} variant="danger" submitLabel={t(m.revoke)}>
            {reason}
          </ActionForm>
        </DialogButton>
      )}
    </>
  );
}
