"use client";

import { Check, CircleAlert, Lock, type LucideIcon, Minus, Pencil, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { Badge, type Tone } from "@/components/ui/badge";
import { useT } from "@/components/ui/locale";
import { DIRECTIONS } from "@/lib/market/terms";
import { m } from "./messages";
import type { Lock as PeriodLock, PeriodView } from "./period-view";

type Mark = PeriodLock | "faulty" | "unsent" | "warned" | "sent" | "empty";

const LOOKS: Record<Mark, [icon: LucideIcon, tone: Tone, colour: string]> = {
  closed: [Lock, "neutral", "text-muted"],
  "not-yet": [Lock, "neutral", "text-muted"],
  "not-enabled": [Lock, "danger", "text-danger"],
  faulty: [CircleAlert, "danger", "text-danger"],
  unsent: [Pencil, "accent", "text-accent"],
  warned: [TriangleAlert, "warn", "text-warn"],
  sent: [Check, "good", "text-good"],
  empty: [Minus, "neutral", "text-edge"],
};

function markOf({ lock, faultCount, changed, judged }: PeriodView): Mark {
  if (lock) return lock;
  if (changed) return faultCount > 0 ? "faulty" : "unsent";
  if (DIRECTIONS.some((direction) => judged[direction].warnings.length > 0)) return "warned";
  return DIRECTIONS.some((direction) => judged[direction].blocks.length > 0) ? "sent" : "empty";
}

/** A period's state: an icon, or with `named` a badge. */
export function PeriodMark({ view, named }: { view: PeriodView; named?: boolean }): ReactNode {
  const t = useT();
  const mark = markOf(view);
  const [Icon, tone, colour] = LOOKS[mark];
  if (!named) return <Icon role="img" aria-label={t(m[mark])} className={`size-3.5 shrink-0 ${colour}`} />;
  return (
    <Badge tone={tone}>
      <Icon />
      {t(m[mark])}
    </Badge>
  );
}
