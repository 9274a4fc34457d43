"use client";

import { type ReactNode, useState } from "react";
import { FaultsAlert } from "@/components/ui/alert";
import { Button, LinkButton } from "@/components/ui/button";
import { useT } from "@/components/ui/locale";
import { common } from "@/components/ui/messages";
import type { FileKind } from "@/lib/formats/kinds";
import { enforceLimit } from "@/lib/formats/limits";
import type { PageReport } from "@/lib/imports/report-stream";
import { type Outcome, PORTAL_RULES, attempt, refuse } from "@/lib/market/fault";
import { FilePicker } from "./file-picker";
import { ImportReportView } from "./import-report";
import { m } from "./messages";
import { type Step, type UploadProgress, sendFile } from "./send-file";

interface UploadState {
  name: string;
  /** Held in memory, so that what is confirmed is what was previewed even if the file is saved again meanwhile. */
  content: ArrayBuffer | null;
  step: Step;
  progress?: UploadProgress;
  outcome?: Outcome<PageReport>;
}

function ProgressBar({
  step,
  progress: { stage, done, total = 0 },
}: {
  step: Step;
  progress: UploadProgress;
}): ReactNode {
  const t = useT();
  const label = stage === "applying" ? t(step === "confirm" ? m.saving : m.checking, { total }) : t(m[stage]);
  return (
    <div role="status" className="flex flex-col gap-2 rounded-lg border bg-surface px-4 py-3">
      {label}
      <progress aria-label={label} className="h-2 w-full accent-accent" value={done} max={total || 1} />
    </div>
  );
}

/** Choose, preview, confirm. `children` are shown until there is a file. */
export function UploadFlow({ kind, children }: { kind: FileKind; children: ReactNode }): ReactNode {
  const t = useT();
  const [state, setState] = useState<UploadState | null>(null);

  async function send(name: string, content: ArrayBuffer, step: Step): Promise<void> {
    const show = (progress: UploadProgress): void => setState({ name, content, step, progress });
    show({ stage: "sending" });
    setState({ name, content, step, outcome: await sendFile(kind, step, content, show) });
  }

  async function preview(file: File): Promise<void> {
    const content = await attempt(() => {
      enforceLimit("bytes", file.size);
      return file.arrayBuffer().catch(() => refuse(PORTAL_RULES.file, m.unreadable));
    });
    if (content.ok) await send(file.name, content.value, "preview");
    else setState({ name: file.name, content: null, step: "preview", outcome: content });
  }

  const { outcome, progress, content } = state ?? {};
  const sendAs = (step: Step): void => void (state && content && send(state.name, content, step));
  return (
    <>
      <FilePicker chosen={state?.name ?? null} busy={progress !== undefined} onFile={preview} />
      {state && progress && <ProgressBar step={state.step} progress={progress} />}
      {outcome?.ok && (
        <ImportReportView
          kind={kind}
          report={outcome.value}
          onConfirm={() => sendAs("confirm")}
          onCancel={() => setState(null)}
        />
      )}
      {outcome?.ok === false && <FaultsAlert title={t(common.notDone)} faults={outcome.faults} />}
      {state && content && outcome?.ok === false && (
        <div className="flex flex-wrap gap-2">
          <Button onClick={() => sendAs(state.step)}>{t(m.retry)}</Button>
          {outcome.faults[0]?.rule === PORTAL_RULES.signIn && (
            <LinkButton href="/sign-in" target="_blank">
              {t(common.signInAgain)}
            </LinkButton>
          )}
        </div>
      )}
      {!progress && (!outcome?.ok || outcome.value.status === "refused") && children}
    </>
  );
}
