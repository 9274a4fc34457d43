"use client";

import { type ReactNode, useState } from "react";
import { upholdClaimAction } from "@/app/claims/actions";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { DialogButton } from "@/components/ui/dialog";
import { ActionForm } from "@/components/ui/form/action-form";
import { TextField } from "@/components/ui/form/fields";
import { Card, Table } from "@/components/ui/layout";
import { useT } from "@/components/ui/locale";
import { Countdown, useMarketClock } from "@/components/ui/market-clock";
import { common } from "@/components/ui/messages";
import type { Claim } from "@/lib/claims/claim";
import type { RerunPreview as Preview } from "@/lib/claims/preview-rerun";
import { stateAfter } from "@/lib/market/claims";
import { DifferencesTable } from "./differences-table";
import { HeadlineCells, HeadlineHeadings } from "./headline-cells";
import { m } from "./messages";

function Comparison({ preview: { before, after, differences } }: { preview: Preview }): ReactNode {
  const t = useT();
  return (
    <div>
      <Table exportable={false} label={t(common.version)} className="border-b">
        <thead>
          <tr>
            <th>{t(common.version)}</th>
            <HeadlineHeadings />
          </tr>
        </thead>
        <tbody className="whitespace-nowrap">
          <tr>
            <th scope="row">{t(m.inForce, { version: before.version })}</th>
            <HeadlineCells headline={before} />
          </tr>
          <tr>
            <th scope="row">{t(m.corrected)}</th>
            <HeadlineCells headline={after} />
          </tr>
        </tbody>
      </Table>
      {differences.length > 0 ? (
        <DifferencesTable participants label={t(m.preview)} differences={differences} />
      ) : (
        <p className="px-4 py-3 text-muted">{t(m.nobodyAffected)}</p>
      )}
    </div>
  );
}

interface RerunProps {
  claim: Claim;
  preview: Preview;
}

/** Holds on to the preview that it opened with: the page behind refreshes, and what is published must have been seen. */
function PublishForm({ claim, preview }: RerunProps): ReactNode {
  const t = useT();
  const [seen, setSeen] = useState(preview);
  return (
    <>
      {seen.fingerprint !== preview.fingerprint && (
        <Alert
          tone="warn"
          title={t(m.stale)}
          actions={
            <Button small onClick={() => setSeen(preview)}>
              {t(m.seeNew)}
            </Button>
          }
        />
      )}
      <div className="overflow-clip rounded-md border">
        <Comparison preview={seen} />
      </div>
      <p className="text-muted">{t(m.publishHint)}</p>
      <ActionForm
        action={upholdClaimAction}
        defaults={{ claimId: claim.id, fingerprint: seen.fingerprint }}
        submitLabel={t(m.publishAndUphold)}
      >
        <TextField
          required
          name="reason"
          rows={2}
          label={t(common.reason)}
          hint={claim.participantCode ? t(m.seenByClaimant) : undefined}
        />
      </ActionForm>
    </>
  );
}

/** CLAIM-3: the period on today's data against the version in force, and the way to publish it while there is time. */
export function RerunPreview({ claim, preview }: RerunProps): ReactNode {
  const t = useT();
  const over = useMarketClock((now) => now >= preview.lastRunAt);
  const publish = t(m.publish, { version: preview.after.version });
  const actions = (
    <>
      <span className="text-xs text-muted">{t(m.rerunLeft)}</span>
      <span className="font-semibold">
        <Countdown to={preview.lastRunAt} />
      </span>
      {!preview.unchanged && stateAfter(claim, "uphold") && (
        <DialogButton wide variant="primary" label={publish} title={publish}>
          <PublishForm claim={claim} preview={preview} />
        </DialogButton>
      )}
    </>
  );
  return (
    <Card
      flush
      title={t(m.preview)}
      description={t(over ? m.onlyAdjustment : m.previewHint)}
      actions={!over && actions}
    >
      {preview.unchanged ? (
        <p className="px-4 py-3 text-muted">{t(m.unchanged, { version: preview.before.version })}</p>
      ) : (
        <Comparison preview={preview} />
      )}
    </Card>
  );
}
