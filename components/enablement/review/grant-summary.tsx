"use client";

import type { ReactNode } from "react";
import { Figure } from "@/components/ui/figure";
import { Facts } from "@/components/ui/layout";
import { useT } from "@/components/ui/locale";
import { labels } from "@/lib/enablement/labels";
import type { ApplicationView } from "@/lib/enablement/read-application";
import { powerText } from "@/lib/i18n/format";
import { defineMessages } from "@/lib/i18n/text";
import { unitPowerOf } from "@/lib/market/enablement/dossier";
import type { Assessment } from "@/lib/market/enablement/requirements";
import { POWER } from "@/lib/market/quantities";

const m = defineMessages({
  today: ["hoy {power}", "today {power}"],
  unitPower: ["Potencia de la unidad", "Power of the unit"],
  added: ["Altas en el registro", "New to the register"],
  restated: ["Cambia su potencia", "Power changes"],
  leftOut: ["Registradas y no incluidas", "Registered but not included"],
  registeredNif: ["NIF en el registro", "NIF in the register"],
  otherNif: ["{nif}, distinto del declarado", "{nif}, not the one declared"],
});

/** What approving would change, beside what holds today. */
export function GrantSummary({ view, assessment }: { view: ApplicationView; assessment: Assessment }): ReactNode {
  const t = useT();
  const { setting, standing, company } = view;
  const { dossier } = view.application;
  const held = standing.state === "enabled" ? standing.enablement : null;
  const registered = setting.installations.filter(({ unitCode }) => unitCode === dossier.unit.code);
  const powerOf = (list: { code: string; maxTenths: number | null }[], code: string): number | null | undefined =>
    list.find((each) => each.code === code)?.maxTenths;
  const figure = (tenths: number, today = tenths): ReactNode => (
    <>
      <Figure value={tenths} scale={POWER} unit />
      {today !== tenths && <span className="text-xs text-warn"> ({t(m.today, { power: powerText(today) })})</span>}
    </>
  );
  const listed = (label: string, items: { code: string }[]): [string, ReactNode][] =>
    items.length > 0 ? [[label, items.map(({ code }) => code).join(", ")]] : [];
  const fresh = dossier.installations.filter(({ code }) => powerOf(registered, code) === undefined);
  const items: [string, ReactNode][] = [
    [t(labels.capacityUp), figure(assessment.capacityTenths.up, held?.capacityUpTenths)],
    [t(labels.capacityDown), figure(assessment.capacityTenths.down, held?.capacityDownTenths)],
    [t(m.unitPower), figure(unitPowerOf(dossier, setting), setting.unit?.maxTenths)],
    ...listed(t(m.added), setting.unit ? fresh : [dossier.unit, ...fresh]),
    ...listed(
      t(m.restated),
      registered.filter(({ code, maxTenths }) => (powerOf(dossier.installations, code) ?? maxTenths) !== maxTenths),
    ),
    ...listed(
      t(m.leftOut),
      registered.filter(({ code }) => powerOf(dossier.installations, code) === undefined),
    ),
  ];
  if (company.nif !== null && company.nif !== dossier.nif)
    items.push([t(m.registeredNif), <span className="text-warn">{t(m.otherNif, { nif: company.nif })}</span>]);
  return <Facts items={items} />;
}
