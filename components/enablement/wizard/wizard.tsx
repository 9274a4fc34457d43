"use client";

import clsx from "clsx";
import { ArrowLeft, ArrowRight, Check } from "lucide-react";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { FormProvider, useForm, useWatch } from "react-hook-form";
import { UploadWatcher } from "@/components/attachments/attachments-field";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/layout";
import { useT } from "@/components/ui/locale";
import { common } from "@/components/ui/messages";
import type { StoredDossier } from "@/db/schema/enablement";
import type { ApplicationView } from "@/lib/enablement/read-application";
import { defineMessages } from "@/lib/i18n/text";
import { REQUIREMENTS, assess } from "@/lib/market/enablement/requirements";
import type { Fault } from "@/lib/market/fault";
import { DossierCards } from "../dossier-cards";
import { Checklist } from "./checklist";
import { DraftContext, tidyDossier } from "./draft";
import { InstallationsStep, UnitStep } from "./identity-steps";
import { AptitudeStep, CentreStep, RaipeeStep, TechnicalStep } from "./requirement-steps";
import { SaveTrouble } from "./save-trouble";
import { SendForm } from "./send-form";
import { STEPS, STEP_OF_REQUIREMENT, type Step, stepHelp, stepNames, stepOf } from "./steps";
import { TestsStep } from "./tests-step";
import { useAutosave } from "./use-autosave";

const m = defineMessages({
  steps: ["Pasos de la solicitud", "Steps of the application"],
  complete: ["completo", "complete"],
  saved: ["Borrador guardado", "Draft saved"],
  saving: ["Guardando…", "Saving…"],
});

const FIELDS: Record<Exclude<Step, "review">, () => ReactNode> = {
  unit: UnitStep,
  installations: InstallationsStep,
  raipee: RaipeeStep,
  aptitude: AptitudeStep,
  centre: CentreStep,
  technical: TechnicalStep,
  tests: TestsStep,
};

function holdsNaN(value: unknown): boolean {
  return Number.isNaN(value) || (typeof value === "object" && value !== null && Object.values(value).some(holdsNaN));
}

function StepNav({
  current,
  lacking,
  onGo,
}: {
  current: Step;
  lacking: Step[];
  onGo: (step: Step) => void;
}): ReactNode {
  const t = useT();
  return (
    <nav aria-label={t(m.steps)} className="flex flex-wrap gap-1">
      {STEPS.map((step, index) => {
        const complete = !lacking.includes(step);
        return (
          <button
            key={step}
            type="button"
            aria-current={step === current ? "step" : undefined}
            onClick={() => onGo(step)}
            className={clsx(
              "flex h-8 items-center gap-1.5 rounded-md border pr-2.5 pl-1.5 font-medium",
              step === current ? "border-accent bg-surface" : "border-transparent text-muted hover:text-ink",
            )}
          >
            <span
              aria-hidden
              className={clsx(
                "grid size-5 place-items-center rounded-full text-xs",
                complete ? "bg-good-soft text-good" : "border border-edge",
              )}
            >
              {complete ? <Check className="size-3.5" /> : index + 1}
            </span>
            {t(stepNames[step])}
            {complete && <span className="sr-only">, {t(m.complete)}</span>}
          </button>
        );
      })}
    </nav>
  );
}

/** The application step by step, saved as it is typed, with the seven requirements beside it. */
export function Wizard({ view, below }: { view: ApplicationView; below?: ReactNode }): ReactNode {
  const t = useT();
  const { application, setting } = view;
  const form = useForm<StoredDossier>({ defaultValues: application.dossier, mode: "onTouched" });
  const dossier = tidyDossier(useWatch({ control: form.control }));
  const assessment = assess(dossier, setting);
  const autosave = useAutosave(application.id, application.revision, dossier);
  const objected = REQUIREMENTS.filter((each) => application.verdicts[each]?.met === false);
  const lacking = [
    ...[...assessment.identity, ...Object.values(assessment.gaps).flat()].map(stepOf),
    ...objected.map((each) => STEP_OF_REQUIREMENT[each]),
    ...(dossier.installations.some((each) => each.maxTenths === null) ? (["installations"] as const) : []),
  ];
  const [message, setMessage] = useState("");

  // It opens where the work was left: at the first step that lacks something.
  const [place, setPlace] = useState<{ step: Step; focus?: string }>(() => ({
    step: application.revision === 0 ? "unit" : (STEPS.find((step) => lacking.includes(step)) ?? "review"),
  }));
  const uploads = useRef<Promise<void>[]>([]);
  const panel = useRef<HTMLDivElement>(null);

  async function go(step: Step, focus = ""): Promise<void> {
    await Promise.all(uploads.current.splice(0));
    // A figure that could not be read would leave with its field.
    const unreadable = step !== place.step && holdsNaN(form.getValues());
    if (unreadable) return panel.current?.querySelector<HTMLElement>("[aria-invalid=true]")?.focus();
    if (step !== place.step) form.reset(tidyDossier(form.getValues()));
    setPlace({ step, focus });
  }
  const pick = (fault: Fault): void => void go(stepOf(fault), fault.path.join("."));

  useEffect(() => {
    if (place.focus === undefined) return;
    const field = place.focus && panel.current?.querySelector<HTMLElement>(`[name^="${place.focus}"]`);
    (field || panel.current)?.focus({ preventScroll: !field });
    if (!field) window.scrollTo({ top: 0 });
  }, [place]);

  const { step } = place;
  const index = STEPS.indexOf(step);
  const [previous, next] = [STEPS[index - 1], STEPS[index + 1]];
  const Fields = step === "review" ? null : FIELDS[step];
  const status = autosave.saved ? t(m.saved) : autosave.faults.length === 0 && t(m.saving);
  return (
    <FormProvider {...form}>
      <DraftContext value={{ dossier, setting, assessment }}>
        <StepNav current={step} lacking={lacking} onGo={go} />
        <SaveTrouble autosave={autosave} onPick={pick} />
        <div className="grid items-start gap-4 lg:grid-cols-[minmax(0,1fr)_20rem] xl:grid-cols-[minmax(0,1fr)_23rem]">
          <div ref={panel} tabIndex={-1} className="flex min-w-0 flex-col gap-3 outline-none">
            <Card
              title={`${index + 1}. ${t(stepNames[step])}`}
              actions={
                <span role="status" className="text-xs text-muted">
                  {status}
                </span>
              }
            >
              <p className="text-muted">{t(stepHelp[step])}</p>
              <UploadWatcher value={(upload) => uploads.current.push(upload)}>
                {Fields ? (
                  <Fields />
                ) : (
                  <SendForm
                    id={application.id}
                    flush={autosave.flush}
                    objected={objected}
                    message={message}
                    onMessage={setMessage}
                  />
                )}
              </UploadWatcher>
              {next && (
                <div className="flex gap-2 border-t pt-3">
                  {previous && (
                    <Button onClick={() => go(previous)}>
                      <ArrowLeft />
                      {t(common.previous)}
                    </Button>
                  )}
                  <Button variant="primary" className="ml-auto" onClick={() => go(next)}>
                    {t(common.next)}
                    <ArrowRight />
                  </Button>
                </div>
              )}
            </Card>
            {step === "review" && <DossierCards view={view} draft={dossier} />}
          </div>
          <div className="flex min-w-0 flex-col gap-4 lg:sticky lg:top-18 lg:max-h-[calc(100dvh-5.5rem)] lg:overflow-y-auto *:shrink-0">
            <Checklist verdicts={application.verdicts} onPick={pick} />
            {below}
          </div>
        </div>
      </DraftContext>
    </FormProvider>
  );
}
