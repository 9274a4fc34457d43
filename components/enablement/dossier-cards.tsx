"use client";

import clsx from "clsx";
import type { ReactNode } from "react";
import type { StoredDossier } from "@/db/schema/enablement";
import { type Part, factsOf } from "@/lib/enablement/facts";
import { labels } from "@/lib/enablement/labels";
import { submissionReceipt } from "@/lib/enablement/numbers";
import type { ApplicationView } from "@/lib/enablement/read-application";
import { formatDateTime, powerText } from "@/lib/i18n/format";
import { defineMessages } from "@/lib/i18n/text";
import { REQUIREMENTS, type Requirement, assess, requirementNames } from "@/lib/market/enablement/requirements";
import { OPEN_STATES } from "@/lib/market/enablement/workflow";
import { Alert, FaultText } from "../ui/alert";
import { Badge } from "../ui/badge";
import { Card } from "../ui/layout";
import { useT } from "../ui/locale";
import { PassBadge } from "./badges";
import { FactList } from "./fact-list";
import { m as shared } from "./messages";
import { TelemetryPlot } from "./telemetry-plot";

const m = defineMessages({
  checked: ["Comprobación superada", "Check passed"],
  notChecked: ["Comprobación no superada", "Check failed"],
  changed: ["Con cambios", "Changed"],
  sinceSent: [
    "{count, plural, =0 {Ningún dato cambia} one {# dato cambia} other {# datos cambian}} respecto al envío anterior.",
    "{count, plural, =0 {Nothing differs} one {# item differs} other {# items differ}} from the previous submission.",
  ],
  sinceApproved: [
    "{count, plural, =0 {Ningún dato cambia} one {# dato cambia} other {# datos cambian}} respecto a lo aprobado antes.",
    "{count, plural, =0 {Nothing differs} one {# item differs} other {# items differ}} from what was approved before.",
  ],
  receipt: [
    "Acuse {receipt}: recibida el {at}, enviada por {author}.",
    "Receipt {receipt}: received {at}, sent by {author}.",
  ],
  capacity: [
    "La unidad suma {up} a subir y {down} a bajar; el mínimo es {minimum}.",
    "The unit adds up to {up} up and {down} down; the minimum is {minimum}.",
  ],
});

interface DossierCardsProps {
  view: ApplicationView;
  /** The dossier being typed, in place of the stored one. */
  draft?: StoredDossier;
  /** What stands beside each requirement's evidence. */
  beside?: (requirement: Requirement) => ReactNode;
}

/** A dossier by requirement: what was declared, its evidence, what changed and what the portal finds. */
export function DossierCards({ view, draft, beside }: DossierCardsProps): ReactNode {
  const t = useT();
  const { application, setting, earlier, submissions } = view;
  const dossier = draft ?? application.dossier;
  const { identity, gaps, capacityTenths } = assess(dossier, setting);
  const facts = factsOf(dossier, setting.centres, earlier?.dossier);
  // Today's register says nothing about an application that is already decided.
  const judged = OPEN_STATES.includes(application.state);

  const extras: Partial<Record<Part, ReactNode>> = {
    c: submissions.map((sent) => (
      <div key={sent.id}>
        {t(m.receipt, { receipt: submissionReceipt(sent), at: formatDateTime(sent.at, true), author: sent.author })}
        <p className="font-mono text-xs wrap-anywhere text-muted">SHA-256 {sent.sha256}</p>
      </div>
    )),
    f: gaps.f.length === 0 && (
      <p>
        {t(m.capacity, {
          up: powerText(capacityTenths.up),
          down: powerText(capacityTenths.down),
          minimum: powerText(setting.minCapacityTenths),
        })}
      </p>
    ),
    g: dossier.tests.map(
      ({ telemetry }, index) =>
        telemetry.length > 0 && (
          <div key={index}>
            {dossier.tests.length > 1 && (
              <h3 className="text-xs font-semibold">{t(labels.test, { number: index + 1 })}</h3>
            )}
            <TelemetryPlot points={telemetry} kind={dossier.unit.kind} />
          </div>
        ),
    ),
  };

  const card = (part: Part): ReactNode => {
    const own = facts.filter((fact) => fact.part === part);
    const faults = !judged ? [] : part === "identity" ? identity : gaps[part];
    const aside = part !== "identity" && beside?.(part);
    const title = (
      <>
        {t(part === "identity" ? shared.identity : requirementNames[part])}
        {judged && <PassBadge passed={faults.length === 0} text={faults.length === 0 ? m.checked : m.notChecked} />}
        {own.some((fact) => fact.change) && <Badge tone="warn">{t(m.changed)}</Badge>}
      </>
    );
    return (
      <Card key={part} title={title} flush className="@container">
        <div className={clsx("grid", aside && "@2xl:grid-cols-[minmax(0,1fr)_15rem]")}>
          <div className="flex min-w-0 flex-col gap-2.5 px-4 py-3">
            <ul className="text-danger empty:hidden">
              {faults.map((fault, index) => (
                <li key={index}>
                  <FaultText fault={fault} />
                </li>
              ))}
            </ul>
            <FactList facts={own} />
            {extras[part]}
          </div>
          {aside && <div className="border-t px-4 py-3 @2xl:border-t-0 @2xl:border-l">{aside}</div>}
        </div>
      </Card>
    );
  };

  const count = facts.filter((fact) => fact.change).length;
  return (
    <div className="flex min-w-0 flex-col gap-3">
      {earlier && <Alert>{t(earlier.approved ? m.sinceApproved : m.sinceSent, { count })}</Alert>}
      {(["identity", ...REQUIREMENTS.filter((each) => each !== "c" || !draft)] as const).map(card)}
    </div>
  );
}
