"use client";

import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Table } from "@/components/ui/layout";
import { useT } from "@/components/ui/locale";
import type { Text } from "@/lib/i18n/text";
import type { ChangeSample } from "@/lib/imports/report";
import { m } from "./messages";

function CellChange({ before, after }: { before?: Text; after: Text }): ReactNode {
  const t = useT();
  if (!before || t(before) === t(after)) return t(after);
  return (
    <>
      <del className="relative block text-xs text-muted">
        <span className="sr-only">{t(m.before)} </span>
        {t(before) || "—"}
      </del>
      <ins className="relative font-semibold no-underline">
        <span className="sr-only">{t(m.after)} </span>
        {t(after) || "—"}
      </ins>
    </>
  );
}

/** Rows in a file's own columns. `withEffect` says of each whether it is new or changed. */
export function SampleTable({
  label,
  sample,
  withEffect,
}: {
  label: string;
  sample: ChangeSample;
  withEffect?: boolean;
}): ReactNode {
  const t = useT();
  const classOf = (index: number): string | undefined => (sample.columns[index]?.isFigure ? "num" : undefined);
  return (
    <Table label={label} className="max-h-[32rem]">
      <thead className="sticky top-0 z-1">
        <tr>
          {withEffect && <th className="w-0">{t(m.change)}</th>}
          {sample.columns.map(({ header }, index) => (
            <th key={index} className={classOf(index)}>
              {t(header)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {sample.rows.map(({ before, after }, row) => (
          <tr key={row}>
            {withEffect && (
              <td>
                <Badge tone={before ? "warn" : "good"}>{t(before ? m.isChanged : m.isNew)}</Badge>
              </td>
            )}
            {after.map((cell, index) => (
              <td key={index} className={classOf(index)}>
                <CellChange before={before?.[index]} after={cell} />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
