"use client";

import { CircleAlert, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { FaultText } from "@/components/ui/alert";
import { useT } from "@/components/ui/locale";
import { common } from "@/components/ui/messages";
import type { Direction } from "@/lib/market/terms";
import { notesId } from "./cell";
import type { PeriodView } from "./period-view";

/** What is wrong with a ladder, and what would be cut, as it is typed. */
export function LadderNotes({
  view,
  direction,
  prefix,
}: {
  view: PeriodView;
  direction: Direction;
  prefix?: string;
}): ReactNode {
  const t = useT();
  const { faults, warnings } = view.judged[direction];
  return (
    <ul id={notesId(direction)} aria-live="polite" className="flex flex-col gap-1 text-xs">
      {[...faults, ...(view.lock ? [] : warnings)].map((note, index) => (
        <li key={index} className="flex gap-1.5">
          {index < faults.length ? (
            <CircleAlert className="size-4 shrink-0 text-danger" />
          ) : (
            <TriangleAlert className="size-4 shrink-0 text-warn" />
          )}
          <span>
            <span className="font-medium">
              {prefix} {typeof note.path[0] === "number" && `${t(common.block)} ${note.path[0] + 1}:`}
            </span>{" "}
            <FaultText fault={note} />
          </span>
        </li>
      ))}
    </ul>
  );
}
