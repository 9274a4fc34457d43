import type { ReactNode } from "react";
import { writeToClaimAction } from "@/app/claims/actions";
import { AttachmentsField } from "@/components/attachments/attachments-field";
import type { Tone } from "@/components/ui/badge";
import { ActionForm } from "@/components/ui/form/action-form";
import { TextField } from "@/components/ui/form/fields";
import { Card } from "@/components/ui/layout";
import { Timeline } from "@/components/ui/timeline";
import type { ClaimEventKind } from "@/db/schema/claims";
import type { ClaimThread as Thread } from "@/lib/claims/read-claims";
import { isOpen } from "@/lib/market/claims";
import { getT } from "@/lib/web/page";
import { eventNames, m } from "./messages";

const TONES: Partial<Record<ClaimEventKind, Tone>> = { file: "accent", ask: "warn", uphold: "good", reject: "danger" };

export async function ClaimThread({ claim }: { claim: Thread }): Promise<ReactNode> {
  const t = await getT();
  const anomaly = claim.kind === "anomaly";
  return (
    <Card title={t(m.thread)}>
      <Timeline
        label={t(m.thread)}
        entries={claim.events.map(({ id, at, kind, authorName, byOperator, text, attachments }) => ({
          id,
          at,
          author: `${authorName} (${byOperator ? t(m.operator) : claim.participantCode})`,
          title: kind === "message" ? undefined : t(eventNames[anomaly && kind === "file" ? "open" : kind]),
          tone: TONES[kind],
          body: text,
          attachments,
        }))}
      />
      {isOpen(claim.state) && (
        <div className="border-t pt-3 print:hidden">
          <ActionForm
            resetOnDone
            action={writeToClaimAction}
            defaults={{ claimId: claim.id, text: "", attachments: [] }}
            variant="secondary"
            submitLabel={t(m.send)}
            doneLabel={t(m.sent)}
          >
            <TextField required name="text" rows={3} label={t(anomaly ? m.note : m.message)} />
            <AttachmentsField name="attachments" label={t(m.attachments)} />
          </ActionForm>
        </div>
      )}
    </Card>
  );
}
