import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Figure } from "@/components/ui/figure";
import { Say } from "@/components/ui/locale";
import { ENERGY } from "@/lib/market/quantities";
import { DIRECTIONS } from "@/lib/market/terms";
import { type UnitState, roomIn } from "@/lib/market/unit-state";
import { m } from "./messages";

/* `state` is missing for a unit that is neither generation nor pumping. */

export function EnablementBadge({ state }: { state: UnitState | undefined }): ReactNode {
  if (!state)
    return (
      <Badge>
        <Say text={m.cannot} />
      </Badge>
    );
  return (
    <Badge tone={state.capacityTenths ? "good" : "neutral"}>
      <Say text={state.capacityTenths ? m.enabled : m.notEnabled} />
    </Badge>
  );
}

export function RoomHeadings(): ReactNode {
  return DIRECTIONS.map((direction) => (
    <th key={direction} className="num">
      <Say text={m[direction]} />
    </th>
  ));
}

export function RoomCells({ state }: { state: UnitState | undefined }): ReactNode {
  return DIRECTIONS.map((direction) => (
    <td key={direction} className="num">
      <Figure value={state?.capacityTenths && roomIn(state, direction).tenths} scale={ENERGY} />
    </td>
  ));
}

export function Constraints({ state }: { state: UnitState | undefined }): ReactNode {
  if (!state) return null;
  const held = [
    (state.securityMinTenths ?? state.securityMaxTenths) !== null && m.limited,
    state.availableTenths !== null && m.unavailable,
    state.deviationTenths !== 0 && m.deviating,
  ];
  return (
    <span className="inline-flex flex-wrap gap-1">
      {held.map(
        (text) =>
          text && (
            <Badge key={text.en} tone="warn">
              <Say text={text} />
            </Badge>
          ),
      )}
    </span>
  );
}
