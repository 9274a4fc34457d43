"use client";

import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { useFieldArray } from "react-hook-form";
import { AttachmentsField } from "@/components/attachments/attachments-field";
import { Button } from "@/components/ui/button";
import { FieldRow } from "@/components/ui/form/field";
import { CheckboxField, SelectField } from "@/components/ui/form/fields";
import { InstantField } from "@/components/ui/form/instant-field";
import { QuantityField } from "@/components/ui/form/quantity-field";
import { useT } from "@/components/ui/locale";
import { optionsOf } from "@/components/ui/options";
import { common } from "@/components/ui/messages";
import type { StoredDossier } from "@/db/schema/enablement";
import { unique } from "@/lib/collections";
import { labels } from "@/lib/enablement/labels";
import { quantityText } from "@/lib/i18n/format";
import { defineMessages } from "@/lib/i18n/text";
import { MINUTES, type TestOrder, blankTest } from "@/lib/market/enablement/dossier";
import { judgeOrder } from "@/lib/market/enablement/judge-test";
import { ENERGY, METERED } from "@/lib/market/quantities";
import { DIRECTIONS, directionNames } from "@/lib/market/terms";
import { PassBadge } from "../badges";
import { m as shared } from "../messages";
import { useDraft } from "./draft";
import { Group, Lacking } from "./group";
import { RampFields } from "./ramp-fields";

const m = defineMessages({
  who: ["Instalaciones que hicieron esta prueba", "Installations that took this test"],
  ramps: ["Prueba de rampas", "Ramp test"],
  rampsHelp: [
    "Lo que varió la potencia en 30 minutos. La menor variación de cada sentido es la capacidad.",
    "How far the power moved in 30 minutes. The lowest change in each direction is the capacity.",
  ],
  starts: ["Arranques", "Starts"],
  startsHelp: [
    "Lo que tardó cada uno. Se piden a las instalaciones térmicas.",
    "How long each took. Asked of thermal installations.",
  ],
  orderHelp: [
    "Dos órdenes de sentidos opuestos en 72 horas, cada una cumplida con un margen del ±10 %.",
    "Two orders in opposite directions within 72 hours, each met to within ±10 %.",
  ],
  at: ["Fecha y hora", "Date and time"],
  programme: ["Nuevo programa", "New programme"],
  delivered: ["Energía entregada", "Energy delivered"],
  consumed: ["Energía consumida", "Energy consumed"],
  band: ["Vale de {low} a {high}.", "It passes from {low} to {high}."],
  reportHint: ["Opcional: PDF o imagen.", "Optional: PDF or image."],
  addFor: ["Añadir la prueba de {code}", "Add the test of {code}"],
  addJoint: ["Añadir una prueba conjunta", "Add a joint test"],
});

function Part({ title, help, children }: { title: ReactNode; help?: string; children: ReactNode }): ReactNode {
  return (
    <fieldset className="min-w-0">
      <legend className="flex items-center gap-2 font-medium">{title}</legend>
      {help && <p className="text-xs text-muted">{help}</p>}
      <div className="mt-2 flex flex-col gap-2">{children}</div>
    </fieldset>
  );
}

function OrderFields({ at, number, order }: { at: string; number: number; order: TestOrder }): ReactNode {
  const t = useT();
  const pumping = useDraft().dossier.unit.kind === "pumping";
  const result = judgeOrder(order);
  const band = result && {
    low: quantityText(result.lowThousandths, METERED),
    high: quantityText(result.highThousandths, METERED),
  };
  const title = (
    <>
      {t(labels.order, { number })}
      {result && <PassBadge passed={result.passed} text={result.passed ? shared.passed : shared.failed} />}
    </>
  );
  return (
    <Part title={title} help={number === 1 ? t(m.orderHelp) : undefined}>
      <FieldRow>
        <InstantField name={`${at}.at`} label={t(m.at)} />
        <SelectField
          name={`${at}.direction`}
          label={t(common.direction)}
          options={optionsOf(t, directionNames, DIRECTIONS)}
        />
      </FieldRow>
      <FieldRow>
        <QuantityField name={`${at}.programmeTenths`} label={t(m.programme)} scale={ENERGY} />
        <QuantityField
          name={`${at}.deliveredThousandths`}
          label={t(pumping ? m.consumed : m.delivered)}
          hint={band ? t(m.band, band) : undefined}
          scale={METERED}
        />
      </FieldRow>
    </Part>
  );
}

function TestFields({ index, onRemove }: { index: number; onRemove: () => void }): ReactNode {
  const t = useT();
  const { dossier, assessment } = useDraft();
  const [test, result] = [dossier.tests[index], assessment.tests[index]];
  if (!test || !result) return null;
  const at = `tests.${index}`;
  // One that has since left the application stays on show, so that it can be unticked.
  const codes = unique([...dossier.installations.map(({ code }) => code), ...test.installations]).filter(Boolean);
  const passed = result.faults.length === 0;
  const recorded = test.orders.every((order) => order.deliveredThousandths !== null);
  return (
    <Group
      title={t(labels.test, { number: index + 1 })}
      note={recorded && <PassBadge passed={passed} text={passed ? shared.passed : shared.failed} />}
      onRemove={onRemove}
    >
      <Part title={t(m.who)}>
        <div className="flex flex-wrap gap-x-5">
          {codes.map((code) => (
            <CheckboxField key={code} name={`${at}.installations`} value={code} label={code} />
          ))}
        </div>
      </Part>
      <Part title={t(m.ramps)} help={t(m.rampsHelp)}>
        <RampFields index={index} test={test} result={result} />
      </Part>
      {result.thermal && (
        <Part title={t(m.starts)} help={t(m.startsHelp)}>
          <FieldRow>
            <QuantityField name={`${at}.coldStartMinutes`} label={t(labels.coldStart)} scale={MINUTES} />
            <QuantityField name={`${at}.hotStartMinutes`} label={t(labels.hotStart)} scale={MINUTES} />
          </FieldRow>
        </Part>
      )}
      {test.orders.map((order, position) => (
        <OrderFields key={position} at={`${at}.orders.${position}`} number={position + 1} order={order} />
      ))}
      <AttachmentsField name={`${at}.report`} label={t(labels.report)} hint={t(m.reportHint)} />
      <Lacking faults={result.faults} />
    </Group>
  );
}

export function TestsStep(): ReactNode {
  const t = useT();
  const { dossier, assessment } = useDraft();
  const { fields, append, remove } = useFieldArray<StoredDossier, "tests">({ name: "tests" });
  const untested = unique(dossier.installations.map(({ code }) => code)).filter(
    (code) => code !== "" && !dossier.tests.some((test) => test.installations.includes(code)),
  );
  return (
    <>
      {fields.map(({ id }, index) => (
        <TestFields key={id} index={index} onRemove={() => remove(index)} />
      ))}
      <div className="flex flex-wrap gap-2 empty:hidden">
        {untested.length > 1 && (
          <Button onClick={() => append(blankTest(untested), { shouldFocus: false })}>
            <Plus />
            {t(m.addJoint)}
          </Button>
        )}
        {untested.map((code) => (
          <Button key={code} onClick={() => append(blankTest([code]), { shouldFocus: false })}>
            <Plus />
            {t(m.addFor, { code })}
          </Button>
        ))}
      </div>
      {fields.length > 0 && <Lacking faults={assessment.gaps.f} />}
    </>
  );
}
