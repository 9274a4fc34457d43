import type { FileKind } from "@/lib/formats/kinds";
import type { Outcome } from "@/lib/market/fault";
import { log } from "@/lib/runtime/log";
import type { Actor } from "@/lib/verbs/actor";
import { importFile } from "./import-file";
import type { ImportReport, ImportRequest, Progress } from "./report";

const MOST_LISTED = 1000;

/** A report cut down for a page: the first faults and warnings, with their totals. */
export interface PageReport extends Omit<ImportReport, "receipt"> {
  faultCount: number;
  warningCount: number;
  receiptId: string | null;
}

export type ImportEvent = { progress: Progress } | { outcome: Outcome<PageReport> };

function forPage({ receipt, faults, warnings, ...report }: ImportReport): PageReport {
  return {
    ...report,
    faults: faults.slice(0, MOST_LISTED),
    warnings: warnings.slice(0, MOST_LISTED),
    faultCount: faults.length,
    warningCount: warnings.length,
    receiptId: receipt?.id ?? null,
  };
}

/** An import as lines of JSON: its progress, then its outcome. It runs to the end even if nobody is listening. */
export function streamImport(actor: Actor, kind: FileKind, request: ImportRequest): ReadableStream<Uint8Array> {
  let listening = true;
  return new ReadableStream({
    start(controller): void {
      const send = (event: ImportEvent): void => {
        if (listening) controller.enqueue(Buffer.from(`${JSON.stringify(event)}\n`));
      };
      void importFile(actor, kind, { ...request, onProgress: (progress) => send({ progress }) })
        .then((outcome) => send({ outcome: outcome.ok ? { ok: true, value: forPage(outcome.value) } : outcome }))
        .catch((error: unknown) => log.error({ err: error, kind }, "import failed"))
        .finally(() => listening && controller.close());
    },
    cancel(): void {
      listening = false;
    },
  });
}
