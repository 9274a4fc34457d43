import type { ReactNode } from "react";
import { handleClaimAction, reviewClaimAction, upholdClaimAction, withdrawClaimAction } from "@/app/claims/actions";
import type { ButtonLook } from "@/components/ui/button";
import { DialogButton } from "@/components/ui/dialog";
import { ActionButton, ActionForm } from "@/components/ui/form/action-form";
import { TextField } from "@/components/ui/form/fields";
import { common } from "@/components/ui/messages";
import type { Claim } from "@/lib/claims/claim";
import type { Text } from "@/lib/i18n/text";
import { type ClaimStep, stateAfter } from "@/lib/market/claims";
import { getT } from "@/lib/web/page";
import { m } from "./messages";

/** The steps that the viewer's side can take now (CLAIM-2). */
export async function ClaimSteps({ claim, operator }: { claim: Claim; operator: boolean }): Promise<ReactNode> {
  const t = await getT();
  const claimId = claim.id;
  const can = (step: ClaimStep): boolean => stateAfter(claim, step) !== null;

  if (!operator) {
    return (
      can("withdraw") && (
        <DialogButton variant="danger" label={t(m.withdraw)} title={t(m.withdrawTitle)}>
          <ActionForm action={withdrawClaimAction} defaults={{ claimId }} variant="danger" submitLabel={t(m.withdraw)}>
            <TextField name="reason" rows={3} label={t(m.optionalReason)} />
          </ActionForm>
        </DialogButton>
      )
    );
  }

  const words = (label: Text): ReactNode => (
    <TextField
      required
      name="reason"
      rows={4}
      label={t(label)}
      hint={claim.participantCode ? t(m.seenByClaimant) : undefined}
    />
  );
  const withWords = (step: "admit" | "ask" | "reject", label: Text, variant?: ButtonLook["variant"]): ReactNode =>
    can(step) && (
      <DialogButton variant={variant} label={t(m[step])} title={t(m[step])}>
        <ActionForm action={handleClaimAction} defaults={{ claimId, step }} variant={variant} submitLabel={t(m[step])}>
          {words(label)}
        </ActionForm>
      </DialogButton>
    );
  return (
    <>
      {withWords("admit", common.reason, "primary")}
      {can("review") && (
        <ActionButton action={reviewClaimAction} input={{ claimId }}>
          {t(m.review)}
        </ActionButton>
      )}
      {withWords("ask", m.question)}
      {can("uphold") && (
        <DialogButton label={t(m.uphold)} title={t(m.uphold)}>
          <ActionForm action={upholdClaimAction} defaults={{ claimId }} submitLabel={t(m.confirmUphold)}>
            {words(common.reason)}
          </ActionForm>
        </DialogButton>
      )}
      {withWords("reject", common.reason, "danger")}
    </>
  );
}
