"use client";

import type { ReactNode } from "react";
import { ENERGY, type Scale, formatQuantity } from "@/lib/market/quantities";
import { directionNames, directionOf } from "@/lib/market/terms";
import { Arrow, DIRECTION_TEXT } from "./badge";
import { useT } from "./locale";

interface FigureProps {
  value: number | null | undefined;
  scale: Scale;
  /** Leave it off in a table whose heading names the unit. */
  unit?: boolean;
  /** Shows a plus before a positive value. */
  signed?: boolean;
}

/** A quantity in the reader's notation; a missing one is a dash, never zero. */
export function Figure({ value, scale, unit, signed }: FigureProps): ReactNode {
  const { locale } = useT();
  if (value === null || value === undefined) return <span className="text-muted">—</span>;
  return (
    <span className="whitespace-nowrap">
      {(signed && value > 0 ? "+" : "") + formatQuantity(value, scale, locale)}
      {unit && <span className="text-[max(0.75rem,0.7em)] font-normal text-muted"> {scale.unit}</span>}
    </span>
  );
}

/** A signed energy as a size, with the arrow and colour of its direction. */
export function DirectedEnergy({ signedTenths, unit }: { signedTenths: number; unit?: boolean }): ReactNode {
  const t = useT();
  if (signedTenths === 0) return <Figure value={0} scale={ENERGY} unit={unit} />;
  const direction = directionOf(signedTenths);
  return (
    <span className={`relative whitespace-nowrap ${DIRECTION_TEXT[direction]}`}>
      <Arrow direction={direction} />
      <span className="sr-only">{t(directionNames[direction])}</span>{" "}
      <Figure value={Math.abs(signedTenths)} scale={ENERGY} unit={unit} />
    </span>
  );
}
