import clsx from "clsx";
import { ChevronLeft, Inbox } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { ShownTableExport } from "@/components/files/shown-table-export";

interface PageProps {
  title: ReactNode;
  description?: ReactNode;
  back?: { href: string; label: string };
  actions?: ReactNode;
  /** For a form or a text, which reads badly at full width. */
  narrow?: boolean;
  children: ReactNode;
}

/** A page's heading, and its sections one under another. */
export function Page({ title, description, back, actions, narrow, children }: PageProps): ReactNode {
  return (
    <div className={clsx("mx-auto flex flex-col gap-4", narrow ? "max-w-3xl" : "max-w-[100rem]")}>
      <div className="flex flex-wrap items-end justify-between gap-x-6 gap-y-3">
        <div className="min-w-0 grow basis-48 sm:basis-80">
          {back && (
            <Link
              href={back.href}
              className="-ml-1 inline-flex min-h-6 items-center text-xs text-muted hover:text-ink print:hidden"
            >
              <ChevronLeft className="size-4" />
              {back.label}
            </Link>
          )}
          <h1 className="flex flex-wrap items-center gap-x-3 gap-y-1 text-xl font-semibold tracking-tight wrap-anywhere">
            {title}
          </h1>
          {description && <p className="mt-0.5 max-w-3xl text-muted">{description}</p>}
        </div>
        {actions && <div className="flex flex-wrap items-center gap-2 print:hidden">{actions}</div>}
      </div>
      {children}
    </div>
  );
}

interface CardProps {
  title?: ReactNode;
  description?: ReactNode;
  actions?: ReactNode;
  /** No padding, for a table or a list. */
  flush?: boolean;
  className?: string;
  children: ReactNode;
}

export function Card({ title, description, actions, flush, className, children }: CardProps): ReactNode {
  return (
    <section className={clsx("min-w-0 overflow-clip rounded-lg border bg-surface", className)}>
      {(title || actions) && (
        <div className="flex min-h-11 flex-wrap items-center justify-between gap-x-4 gap-y-1 border-b px-4 py-2">
          <div className={clsx("min-w-0 grow", description && "basis-64")}>
            {title && <h2 className="flex flex-wrap items-center gap-2 font-semibold">{title}</h2>}
            {description && <p className="text-xs text-muted">{description}</p>}
          </div>
          {actions && <div className="flex flex-wrap items-center gap-2 print:hidden">{actions}</div>}
        </div>
      )}
      {flush ? children : <div className="flex flex-col gap-3 p-4">{children}</div>}
    </section>
  );
}

/** Plain `thead` and `tbody` inside; give figures the class `num`. It scrolls sideways when it must. */
export function Table({
  label,
  className,
  exportable = true,
  children,
}: {
  label: string;
  className?: string;
  /** Off for a table that is part of a form or a message. */
  exportable?: boolean;
  children: ReactNode;
}): ReactNode {
  const table = (
    <div
      role="group"
      aria-label={label}
      tabIndex={0}
      className={clsx("relative overflow-auto -outline-offset-2", className)}
    >
      <table className="data-table" aria-label={label}>
        {children}
      </table>
    </div>
  );
  if (!exportable) return table;
  return (
    <div className="min-w-0">
      {table}
      <ShownTableExport name={label} />
    </div>
  );
}

export function Empty({ title, children }: { title: string; children?: ReactNode }): ReactNode {
  return (
    <div className="flex flex-col items-center gap-1.5 px-4 py-10 text-center">
      <Inbox className="size-6 text-edge" />
      <p className="font-medium">{title}</p>
      {children && <div className="max-w-md text-muted">{children}</div>}
    </div>
  );
}

/** A row of headline figures. */
export function Stats({ children }: { children: ReactNode }): ReactNode {
  return <dl className="grid grid-cols-2 gap-3 md:auto-cols-fr md:grid-flow-col md:grid-cols-none">{children}</dl>;
}

export function Stat({ label, hint, children }: { label: string; hint?: ReactNode; children: ReactNode }): ReactNode {
  return (
    <div className="min-w-0 rounded-lg border bg-surface px-4 py-3 max-md:last:odd:col-span-2">
      <dt className="text-xs text-muted">{label}</dt>
      <dd className="mt-0.5 text-lg font-semibold tracking-tight sm:text-xl">{children}</dd>
      {hint && <dd className="mt-0.5 text-xs text-muted">{hint}</dd>}
    </div>
  );
}

/** Labels and values in two columns. */
export function Facts({ items }: { items: [label: string, value: ReactNode][] }): ReactNode {
  return (
    <dl className="grid grid-cols-[fit-content(50%)_minmax(0,1fr)] gap-x-6 gap-y-1.5">
      {items.map(([label, value]) => (
        <div key={label} className="contents">
          <dt className="text-muted">{label}</dt>
          <dd className="wrap-anywhere">{value ?? "—"}</dd>
        </div>
      ))}
    </dl>
  );
}
