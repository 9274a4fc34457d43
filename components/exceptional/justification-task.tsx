import type { ReactNode } from "react";
import { justifyExceptionalAction, recordRegulatorReportAction } from "@/app/operator/exceptional/actions";
import { ActionForm } from "@/components/ui/form/action-form";
import { TextField } from "@/components/ui/form/fields";
import { Card } from "@/components/ui/layout";
import type { Instant } from "@/lib/market/periods";
import type { ExceptionalView } from "@/lib/operations/list-exceptional";
import { getT } from "@/lib/web/page";
import { m } from "./messages";

/** The next step of what EXCEPT-1 owes for a period, if any. */
export async function JustificationTask({
  periodStart,
  rows,
}: {
  periodStart: Instant;
  rows: ExceptionalView[];
}): Promise<ReactNode> {
  const t = await getT();
  const standing = rows.filter((row) => row.cancelledAt === null);
  if (standing.some((row) => row.justifiedAt === null)) {
    return (
      <Card key="affected" title={t(m.stepOne)} className="border-warn print:hidden">
        <ActionForm action={justifyExceptionalAction} defaults={{ periodStart }} submitLabel={t(m.send)}>
          <TextField name="justification" label={t(m.justification)} hint={t(m.justificationHint)} rows={4} required />
        </ActionForm>
      </Card>
    );
  }
  return (
    standing.some((row) => row.regulatorToldAt === null) && (
      <Card key="regulator" title={t(m.stepTwo)} description={t(m.stepTwoHint)} className="border-warn print:hidden">
        <ActionForm action={recordRegulatorReportAction} defaults={{ periodStart }} submitLabel={t(m.record)}>
          <TextField name="regulatorReference" label={t(m.reference)} required />
        </ActionForm>
      </Card>
    )
  );
}
