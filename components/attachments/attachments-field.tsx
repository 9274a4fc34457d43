"use client";

import { Paperclip } from "lucide-react";
import { type ReactNode, createContext, use, useEffect, useRef, useState } from "react";
import { useFormContext } from "react-hook-form";
import { uploadAttachmentAction } from "@/app/attachments/actions";
import {
  type Attachment,
  MAX_ATTACHMENTS,
  MAX_ATTACHMENT_MB,
  MEDIA_TYPES,
  sizeFaults,
} from "@/lib/attachments/attachment";
import { defineMessages } from "@/lib/i18n/text";
import { type Fault, type Outcome, PORTAL_RULES, fault } from "@/lib/market/fault";
import { FaultsAlert } from "../ui/alert";
import { callAction } from "../ui/form/call-action";
import { FieldFrame, type FieldProps, useField } from "../ui/form/field";
import { useT } from "../ui/locale";
import { AttachmentList } from "./attachment-list";

const m = defineMessages({
  choose: ["Elija o suelte aquí un documento", "Choose a document, or drop it here"],
  hint: ["PDF o imagen, hasta {limit} MB.", "PDF or image, up to {limit} MB."],
  uploading: ["Subiendo…", "Uploading…"],
  wait: ["Espere a que termine la subida.", "Wait for the upload to finish."],
  tooMany: ["Se admiten como máximo {limit} documentos.", "At most {limit} documents are allowed."],
});

/** Lets a form of several steps wait for uploads before it takes their fields off the screen. */
export const UploadWatcher = createContext<(upload: Promise<void>) => void>(() => {});

async function upload(file: File, alreadyHeld: number): Promise<Outcome<Attachment>> {
  const faults = sizeFaults(file.name, file.size);
  if (alreadyHeld >= MAX_ATTACHMENTS) faults.push(fault(PORTAL_RULES.file, m.tooMany, { limit: MAX_ATTACHMENTS }));
  if (faults.length > 0) return { ok: false, faults };
  return callAction(async () =>
    uploadAttachmentAction({ name: file.name, content: new Uint8Array(await file.arrayBuffer()) }),
  );
}

/** Uploads each file as it is chosen. Its value is a list of attachments, which a verb takes as `attachmentsInput`. */
export function AttachmentsField(props: FieldProps): ReactNode {
  const t = useT();
  const form = useFormContext();
  const watchUpload = use(UploadWatcher);
  const [uploading, setUploading] = useState(false);
  const [faults, setFaults] = useState<Fault[]>([]);
  // The form is not sent while a file is on its way, or it would go without it.
  const bound = useField(props, () => (uploading ? t(m.wait) : null));
  const { field, control } = bound;
  const held = (): Attachment[] => (form.getValues(props.name) as Attachment[] | undefined) ?? [];

  // A row of a list can move, or go, while its file is on its way.
  const keep = useRef<((added: Attachment) => void) | null>(null);
  useEffect(() => {
    keep.current = (added) => field.onChange([...held(), added]);
    return () => void (keep.current = null);
  });

  async function add(files: File[]): Promise<void> {
    setUploading(true);
    const refused: Fault[] = [];
    for (const file of files) {
      const outcome = await upload(file, held().length);
      if (outcome.ok) keep.current?.(outcome.value);
      else refused.push(...outcome.faults);
    }
    setFaults(refused);
    setUploading(false);
  }

  const error = uploading || bound.error === t(m.wait) ? undefined : bound.error;
  return (
    <FieldFrame {...props} hint={props.hint ?? t(m.hint, { limit: MAX_ATTACHMENT_MB })} bound={{ ...bound, error }}>
      <div className="relative flex min-h-8 items-center gap-2 rounded-md border border-dashed border-edge px-2.5 py-1 text-muted outline-accent hover:bg-sunken has-focus-visible:outline-2">
        <Paperclip className="size-4 shrink-0" />
        <span role="status">{t(uploading ? m.uploading : m.choose)}</span>
        <input
          {...control}
          aria-invalid={Boolean(error)}
          name={props.name}
          type="file"
          multiple
          accept={Object.keys(MEDIA_TYPES).join(",")}
          className="absolute inset-0 size-full cursor-pointer opacity-0"
          onChange={({ target }) => {
            watchUpload(add([...(target.files ?? [])]));
            target.value = "";
          }}
        />
      </div>
      <AttachmentList
        attachments={(field.value as Attachment[] | undefined) ?? []}
        onRemove={({ id }) => field.onChange(held().filter((each) => each.id !== id))}
      />
      <FaultsAlert faults={faults} />
    </FieldFrame>
  );
}
