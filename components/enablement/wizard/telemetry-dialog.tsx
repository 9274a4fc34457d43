"use client";

import { ChartLine, Paperclip } from "lucide-react";
import { type ReactNode, useState } from "react";
import { readTelemetryAction } from "@/app/enablement/actions";
import { DialogButton } from "@/components/ui/dialog";
import { ActionForm } from "@/components/ui/form/action-form";
import { TextField } from "@/components/ui/form/fields";
import { useT } from "@/components/ui/locale";
import { sizeFaults } from "@/lib/attachments/attachment";
import { defineMessages } from "@/lib/i18n/text";
import type { TelemetryPoint } from "@/lib/market/enablement/dossier";
import type { Outcome } from "@/lib/market/fault";

const m = defineMessages({
  open: ["Cargar telemedida", "Load telemetry"],
  help: [
    "Una tabla con la hora y la potencia en MW. En la columna opcional «Orden», marque con subir o bajar la lectura en que empieza cada rampa; sin ella se mide cada media hora desde la primera lectura.",
    "A table of time and power in MW. In the optional column “Order”, mark with up or down the reading at which each ramp begins; without it, each half hour from the first reading is measured.",
  ],
  example: [
    "Hora;Potencia;Orden\n10:00;20,0;subir\n10:15;29,4;\n10:30;38,0;bajar\n10:45;28,7;\n11:00;20,5;",
    "Time,Power,Order\n10:00,20.0,up\n10:15,29.4,\n10:30,38.0,down\n10:45,28.7,\n11:00,20.5,",
  ],
  paste: ["Pegue la tabla, con su cabecera", "Paste the table, with its header"],
  file: ["O elija un fichero CSV, TSV o xlsx", "Or choose a CSV, TSV or xlsx file"],
  read: ["Leer la tabla", "Read the table"],
});

type OnRead = (points: TelemetryPoint[]) => void;

function TelemetryForm({ onRead }: { onRead: OnRead }): ReactNode {
  const t = useT();
  const [file, setFile] = useState<File>();
  const read = async ({ pasted }: { pasted: string }): Promise<Outcome<TelemetryPoint[]>> => {
    const faults = file ? sizeFaults(file.name, file.size) : [];
    if (faults.length > 0) return { ok: false, faults };
    const content = file ? new Uint8Array(await file.arrayBuffer()) : new TextEncoder().encode(pasted);
    return readTelemetryAction({ content });
  };
  return (
    <ActionForm action={read} defaults={{ pasted: "" }} submitLabel={t(m.read)} onDone={onRead}>
      {!file && <TextField name="pasted" label={t(m.paste)} rows={6} required />}
      <label className="control flex cursor-pointer items-center gap-2 border-dashed text-muted outline-accent focus-within:outline-2">
        <Paperclip className="size-4 shrink-0" />
        {file?.name ?? t(m.file)}
        <input
          type="file"
          accept=".csv,.tsv,.txt,.xlsx"
          className="sr-only"
          onChange={({ target }) => setFile(target.files?.[0])}
        />
      </label>
    </ActionForm>
  );
}

export function TelemetryDialog({ onRead }: { onRead: OnRead }): ReactNode {
  const t = useT();
  return (
    <DialogButton
      small
      title={t(m.open)}
      label={
        <>
          <ChartLine />
          {t(m.open)}
        </>
      }
    >
      <p className="text-muted">{t(m.help)}</p>
      <pre className="rounded-md bg-sunken px-3 py-2 font-mono text-xs">{t(m.example)}</pre>
      <TelemetryForm onRead={onRead} />
    </DialogButton>
  );
}
