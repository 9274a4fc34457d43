"use client";

import { ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { LinkButton } from "@/components/ui/button";
import { useT } from "@/components/ui/locale";
import { common } from "@/components/ui/messages";
import { useHrefWith } from "@/components/ui/navigation";
import { type Month, addMonths, monthText } from "@/lib/settlement/months";
import { m } from "./messages";

interface Step {
  href: string;
  label: string;
}

function Stepper({ previous, next, children }: { previous: Step; next: Step; children?: ReactNode }): ReactNode {
  return (
    <div className="flex items-center gap-1 print:hidden">
      <LinkButton href={previous.href} aria-label={previous.label} className="!px-0">
        <ChevronLeft />
      </LinkButton>
      {children}
      <LinkButton href={next.href} aria-label={next.label} className="!px-0">
        <ChevronRight />
      </LinkButton>
    </div>
  );
}

/** Steps the `month` in the address. */
export function MonthPicker({ month }: { month: Month }): ReactNode {
  const t = useT();
  const hrefWith = useHrefWith();
  return (
    <Stepper
      previous={{ href: hrefWith({ month: addMonths(month, -1) }), label: t(m.previousMonth) }}
      next={{ href: hrefWith({ month: addMonths(month, 1) }), label: t(m.nextMonth) }}
    >
      <span className="min-w-36 px-2 text-center font-medium first-letter:uppercase">{t(monthText(month))}</span>
    </Stepper>
  );
}

/** For a page whose day is in its path. */
export function DayStepper({ previous, next }: { previous: string; next: string }): ReactNode {
  const t = useT();
  return (
    <Stepper
      previous={{ href: previous, label: t(common.previousDay) }}
      next={{ href: next, label: t(common.nextDay) }}
    />
  );
}
