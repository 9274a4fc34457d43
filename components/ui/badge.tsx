import clsx from "clsx";
import type { ReactNode } from "react";
import { type Direction, directionNames } from "@/lib/market/terms";
import { Say } from "./locale";

export const TONES = {
  neutral: "bg-sunken text-muted",
  accent: "bg-accent-soft text-accent",
  good: "bg-good-soft text-good",
  warn: "bg-warn-soft text-warn",
  danger: "bg-danger-soft text-danger",
  up: "bg-up-soft text-up",
  down: "bg-down-soft text-down",
};

export type Tone = keyof typeof TONES;

export function Badge({ tone = "neutral", children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return (
    <span
      className={clsx(
        "inline-flex items-center gap-1 rounded px-1.5 py-0.5 text-xs font-medium whitespace-nowrap [&_svg]:size-3",
        TONES[tone],
      )}
    >
      {children}
    </span>
  );
}

export const DIRECTION_TEXT: Record<Direction, string> = { up: "text-up", down: "text-down" };

/** The shape that goes with a direction's colour, so that colour is never alone. */
export function Arrow({ direction }: { direction: Direction }): ReactNode {
  return (
    <span aria-hidden className="text-[0.75em]">
      {direction === "up" ? "▲" : "▼"}
    </span>
  );
}

export function DirectionBadge({ direction }: { direction: Direction }): ReactNode {
  return (
    <Badge tone={direction}>
      <Arrow direction={direction} />
      <Say text={directionNames[direction]} />
    </Badge>
  );
}
