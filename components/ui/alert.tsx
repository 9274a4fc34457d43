import clsx from "clsx";
import { CircleAlert, CircleCheck, Info, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import type { Fault } from "@/lib/market/fault";
import { TONES } from "./badge";
import { Say } from "./locale";

const ICONS = { accent: Info, good: CircleCheck, warn: TriangleAlert, danger: CircleAlert };

interface AlertProps {
  tone?: keyof typeof ICONS;
  title?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

export function Alert({ tone = "accent", title, actions, children }: AlertProps): ReactNode {
  const Icon = ICONS[tone];
  return (
    <div
      role={tone === "danger" ? "alert" : "status"}
      className={clsx(
        "flex flex-wrap items-start gap-x-2.5 gap-y-2 rounded-lg border border-current/25 px-3 py-2.5",
        TONES[tone],
      )}
    >
      <Icon className="mt-0.5 size-4 shrink-0" />
      <div className="min-w-0 flex-1 basis-48 wrap-anywhere">
        {title && <p className="font-semibold">{title}</p>}
        {children && <div className="text-ink">{children}</div>}
      </div>
      {actions && <div className="flex flex-wrap gap-2 self-center">{actions}</div>}
    </div>
  );
}

/** A fault's message, with its key when that is a rule of the market. */
export function FaultText({ fault }: { fault: Fault }): ReactNode {
  return (
    <>
      <Say text={fault.message} />
      {/\d$/.test(fault.rule) && (
        <span className="ml-1.5 font-mono text-[0.6875rem] whitespace-nowrap text-muted"> {fault.rule}</span>
      )}
    </>
  );
}

export function FaultsAlert({ faults, title }: { faults: readonly Fault[]; title?: string }): ReactNode {
  if (faults.length === 0) return null;
  return (
    <Alert tone="danger" title={title}>
      <ul>
        {faults.map((fault, index) => (
          <li key={index}>
            <FaultText fault={fault} />
          </li>
        ))}
      </ul>
    </Alert>
  );
}
