import type { ReactNode } from "react";
import { useT } from "@/components/ui/locale";
import { type Area, heightOf, widthOf } from "@/lib/offers/draft/area";
import { m } from "./messages";

/** Says aloud what the shading of the cells shows. */
export function SelectionStatus({ area }: { area: Area | null }): ReactNode {
  const t = useT();
  return (
    <p aria-live="polite" className="sr-only">
      {area && t(m.selected, { rows: heightOf(area), columns: widthOf(area) })}
    </p>
  );
}
