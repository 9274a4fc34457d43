import type { FileKind } from "@/lib/formats/kinds";
import type { Progress } from "@/lib/imports/report";
import type { ImportEvent, PageReport } from "@/lib/imports/report-stream";
import { type Outcome, fault } from "@/lib/market/fault";
import { m } from "./messages";

export type Step = "preview" | "confirm";
export type UploadProgress = Omit<Progress, "stage"> & { stage: Progress["stage"] | "sending" };

function eventIn(line = ""): ImportEvent | null {
  try {
    return JSON.parse(line) as ImportEvent;
  } catch {
    return null;
  }
}

/** By XMLHttpRequest, since `fetch` cannot tell how much of a file has gone. */
export function sendFile(
  kind: FileKind,
  step: Step,
  content: ArrayBuffer,
  onProgress: (progress: UploadProgress) => void,
): Promise<Outcome<PageReport>> {
  return new Promise((resolve) => {
    const request = new XMLHttpRequest();
    request.open("POST", `/imports/${kind}`);
    request.setRequestHeader("x-import-step", step);
    request.upload.onprogress = ({ loaded, total }) => onProgress({ stage: "sending", done: loaded, total });
    request.onprogress = () => {
      const event = eventIn(request.responseText.split("\n").at(-2));
      if (event && "progress" in event) onProgress(event.progress);
    };
    request.onloadend = () => {
      const event = eventIn(request.responseText.trimEnd().split("\n").at(-1));
      resolve(event && "outcome" in event ? event.outcome : { ok: false, faults: [fault("NETWORK", m.noAnswer)] });
    };
    request.send(content);
  });
}
