import type { ReactNode } from "react";
import { listLabels } from "@/lib/enablement/labels";
import { applicationNumber } from "@/lib/enablement/numbers";
import type { ApplicationView } from "@/lib/enablement/read-application";
import type { Translate } from "@/lib/i18n/text";
import { StateBadge } from "./badges";

/** The heading of an application's page, the same for both sides. */
export function applicationHeading(
  t: Translate,
  { application, company }: ApplicationView,
): { title: ReactNode; description: string } {
  const { id, unitCode, state, isUpdate, dossier } = application;
  return {
    title: (
      <>
        {t(isUpdate ? listLabels.update : listLabels.first)}: {unitCode} <StateBadge state={state} />
      </>
    ),
    description: [applicationNumber(id), dossier.unit.name, company.name].filter(Boolean).join(" · "),
  };
}
