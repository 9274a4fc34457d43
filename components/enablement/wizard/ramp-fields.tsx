"use client";

import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { useFieldArray, useFormContext } from "react-hook-form";
import { Button } from "@/components/ui/button";
import { Figure } from "@/components/ui/figure";
import { FieldRow } from "@/components/ui/form/field";
import { QuantityField } from "@/components/ui/form/quantity-field";
import { useT } from "@/components/ui/locale";
import type { StoredDossier } from "@/db/schema/enablement";
import { labels } from "@/lib/enablement/labels";
import { defineMessages } from "@/lib/i18n/text";
import type { DeclaredTest, TelemetryPoint } from "@/lib/market/enablement/dossier";
import type { TestResult } from "@/lib/market/enablement/judge-test";
import { POWER } from "@/lib/market/quantities";
import { DIRECTIONS, directionWords } from "@/lib/market/terms";
import { TelemetryPlot } from "../telemetry-plot";
import { useDraft } from "./draft";
import { TelemetryDialog } from "./telemetry-dialog";

const m = defineMessages({
  change: ["Variación {number} {direction}", "Change {number} {direction}"],
  add: ["Otra variación {direction}", "Another change {direction}"],
  clear: ["Quitar la telemedida", "Remove the telemetry"],
});

/** The ramp test, as figures or as telemetry, and the capacity that it proves. */
export function RampFields({
  index,
  test,
  result,
}: {
  index: number;
  test: DeclaredTest;
  result: TestResult;
}): ReactNode {
  const t = useT();
  const { dossier } = useDraft();
  const form = useFormContext<StoredDossier>();
  const { fields, append } = useFieldArray<StoredDossier, `tests.${number}.ramps`>({ name: `tests.${index}.ramps` });
  const setTelemetry = (points: TelemetryPoint[]): void => form.setValue(`tests.${index}.telemetry`, points);
  const measured = test.telemetry.length > 0;
  return (
    <>
      {measured && <TelemetryPlot points={test.telemetry} kind={dossier.unit.kind} />}
      <FieldRow>
        {DIRECTIONS.map((each) => {
          const direction = directionWords[each];
          const own = measured ? [] : fields.filter((field) => field.direction === each);
          return (
            <div key={each} className="flex flex-col gap-2">
              {own.map((field, position) => (
                <QuantityField
                  key={field.id}
                  name={`tests.${index}.ramps.${fields.indexOf(field)}.changeTenths`}
                  label={t(m.change, { number: position + 1, direction })}
                  scale={POWER}
                />
              ))}
              {!measured && (
                <Button
                  small
                  variant="ghost"
                  className="self-start"
                  onClick={() => append({ direction: each, changeTenths: null })}
                >
                  <Plus />
                  {t(m.add, { direction })}
                </Button>
              )}
              <p className="flex justify-between gap-2 rounded-md bg-sunken px-2.5 py-1.5 font-medium">
                {t(each === "up" ? labels.capacityUp : labels.capacityDown)}{" "}
                <Figure value={result.capacityTenths[each]} scale={POWER} unit />
              </p>
            </div>
          );
        })}
      </FieldRow>
      <div className="flex flex-wrap gap-2">
        <TelemetryDialog onRead={setTelemetry} />
        {measured && (
          <Button small onClick={() => setTelemetry([])}>
            {t(m.clear)}
          </Button>
        )}
      </div>
    </>
  );
}
