import type { ReactNode } from "react";
import { Card } from "@/components/ui/layout";
import type { Span } from "@/lib/market/periods";
import { listExceptional } from "@/lib/operations/list-exceptional";
import { type Actor, isOperator } from "@/lib/verbs/actor";
import { getT } from "@/lib/web/page";
import { ExceptionalTable } from "./exceptional-table";
import { m } from "./messages";

/** Beside results and their totals: the energy that the viewer's units must also deliver, which no result holds. */
export async function ExceptionalCard({
  actor,
  span,
  unit,
}: {
  actor: Actor;
  span: Span;
  unit?: string;
}): Promise<ReactNode> {
  if (actor.userId === null) return null;
  const [t, all] = await Promise.all([getT(), listExceptional(actor, { span })]);
  const rows = all.filter((row) => row.cancelledAt === null && (unit === undefined || row.unitCode === unit));
  if (rows.length === 0) return null;
  return (
    <Card flush title={t(m.assignments)} description={t(m.besideResults)}>
      <ExceptionalTable rows={rows} operator={isOperator(actor)} />
    </Card>
  );
}
