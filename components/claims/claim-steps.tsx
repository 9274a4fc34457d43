import type { ReactNode } from "react";
import {
  adjustClaimAction,
  handleClaimAction,
  reviewClaimAction,
  upholdClaimAction,
  withdrawClaimAction,
} from "@/app/claims/actions";
import { CodeField } from "@/components/register/code-field";
import type { ButtonLook } from "@/components/ui/button";
import { DialogButton } from "@/components/ui/dialog";
import { ActionButton, ActionForm } from "@/components/ui/form/action-form";
import { FieldRow } from "@/components/ui/form/field";
import { TextField } from "@/components/ui/form/fields";
import { QuantityField } from "@/components/ui/form/quantity-field";
import { common } from "@/components/ui/messages";
import type { Claim } from "@/lib/claims/claim";
import type { Text } from "@/lib/i18n/text";
import { type ClaimStep, stateAfter } from "@/lib/market/claims";
import { MONEY } from "@/lib/market/quantities";
import { codeChoices } from "@/lib/register/code-choices";
import { type Actor, isOperator } from "@/lib/verbs/actor";
import { getT } from "@/lib/web/page";
import { m } from "./messages";

/** The steps that the viewer's side can take now (CLAIM-2). */
export async function ClaimSteps({ actor, claim }: { actor: Actor; claim: Claim }): Promise<ReactNode> {
  const t = await getT();
  const claimId = claim.id;
  const can = (step: ClaimStep): boolean => stateAfter(claim, step) !== null;

  if (!isOperator(actor)) {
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
  const participants = claim.participantCode === null && (await codeChoices(actor, "participants"));
  const adjustment = (required: boolean): ReactNode => (
    <FieldRow>
      <QuantityField
        name="amountCents"
        scale={MONEY}
        required={required}
        label={t(m.amount)}
        hint={t(required ? m.amountHint : m.optionalAmountHint)}
      />
      {participants && (
        <CodeField name="participantCode" required={required} label={t(common.participant)} choices={participants} />
      )}
    </FieldRow>
  );
  const withWords = (step: "admit" | "ask" | "reject", label: Text, variant?: ButtonLook["variant"]): ReactNode =>
    can(step) && (
      <DialogButton variant={variant} label={t(m[step])} title={t(m[step])}>
        <ActionForm action={handleClaimAction} defaults={{ claimId, step }} variant={variant} submitLabel={t(m[step])}>
          {words(label)}
        </ActionForm>
      </DialogButton>
    );
  const uphold = t(claim.runId === null ? m.uphold : m.upholdStatement);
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
        <DialogButton label={uphold} title={uphold}>
          <ActionForm action={upholdClaimAction} defaults={{ claimId }} submitLabel={t(m.confirmUphold)}>
            {adjustment(false)}
            {words(common.reason)}
          </ActionForm>
        </DialogButton>
      )}
      {claim.state === "upheld" && (
        <DialogButton label={t(m.addAdjustment)} title={t(m.addAdjustment)}>
          <ActionForm action={adjustClaimAction} defaults={{ claimId }} submitLabel={t(m.addAdjustment)}>
            {adjustment(true)}
            {words(common.reason)}
          </ActionForm>
        </DialogButton>
      )}
      {withWords("reject", common.reason, "danger")}
    </>
  );
}
