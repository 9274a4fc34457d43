"use client";

import { Trash2 } from "lucide-react";
import { type ReactNode, useId } from "react";
import { FaultText } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { DialogButton } from "@/components/ui/dialog";
import { useT } from "@/components/ui/locale";
import { defineMessages } from "@/lib/i18n/text";
import type { Fault } from "@/lib/market/fault";

const m = defineMessages({
  remove: ["Quitar", "Remove"],
  removeNamed: ["Quitar {name}", "Remove {name}"],
  warning: [
    "Se borra de esta solicitud, con lo que haya escrito.",
    "It is taken out of this application, with what you have typed.",
  ],
});

interface GroupProps {
  title: string;
  note?: ReactNode;
  onRemove?: () => void;
  children: ReactNode;
}

/** The fields of one installation or one test. */
export function Group({ title, note, onRemove, children }: GroupProps): ReactNode {
  const t = useT();
  const id = useId();
  return (
    <div role="group" aria-labelledby={id} className="flex flex-col gap-3 rounded-lg border p-3">
      <div className="flex flex-wrap items-center gap-2">
        <h3 id={id} className="font-semibold wrap-anywhere">
          {title}
        </h3>
        <span className="flex-1 text-muted">{note}</span>
        {onRemove && (
          <DialogButton
            small
            variant="ghost"
            title={t(m.removeNamed, { name: title })}
            label={
              <>
                <Trash2 />
                {t(m.remove)}
              </>
            }
          >
            <p>{t(m.warning)}</p>
            <Button variant="danger" className="self-start" onClick={onRemove}>
              {t(m.removeNamed, { name: title })}
            </Button>
          </DialogButton>
        )}
      </div>
      {children}
    </div>
  );
}

/** What the rules still find lacking in a group, beside its fields. */
export function Lacking({ faults }: { faults: Fault[] }): ReactNode {
  return (
    <ul className="rounded-md bg-warn-soft px-2.5 py-1.5 text-xs text-warn empty:hidden">
      {faults.map((fault, index) => (
        <li key={index}>
          <FaultText fault={fault} />
        </li>
      ))}
    </ul>
  );
}
