"use client";

import { CheckCheck } from "lucide-react";
import { type ReactNode, useState } from "react";
import { assignApplicationAction, saveVerdictsAction } from "@/app/operator/enablement/actions";
import { FaultsAlert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { callAction } from "@/components/ui/form/call-action";
import { Card } from "@/components/ui/layout";
import { useT } from "@/components/ui/locale";
import { listLabels } from "@/lib/enablement/labels";
import type { ApplicationView } from "@/lib/enablement/read-application";
import { defineMessages } from "@/lib/i18n/text";
import { REQUIREMENTS, assess, unmet } from "@/lib/market/enablement/requirements";
import { type Verdict, type Verdicts, WITH_OPERATOR } from "@/lib/market/enablement/workflow";
import type { Fault, Outcome } from "@/lib/market/fault";
import { DossierCards } from "../dossier-cards";
import { m as shared } from "../messages";
import { type Decision, DecisionDialog, decisionNames } from "./decision-dialog";
import { GrantSummary } from "./grant-summary";
import { VerdictControl } from "./verdict-control";

const m = defineMessages({
  decision: ["Decisión", "Decision"],
  confirmAll: ["Dar por cumplidos los comprobados", "Mark those that pass as met"],
  failing: ["No se puede aprobar: falla {letters}.", "It cannot be approved: it fails {letters}."],
  unconfirmed: ["Para aprobar, dé por cumplido {letters}.", "To approve, mark {letters} as met."],
  ready: ["Cumple los siete requisitos.", "It meets all seven requirements."],
});

const NO_VERDICT: Verdict = { met: null, comment: "" };
const lettered = (requirements: string[]): string[] => requirements.map((each) => `${each})`);

interface ReviewProps {
  view: ApplicationView;
  staff: { id: number; name: string }[];
  below: ReactNode;
}

/** One submission, with a verdict beside each requirement's evidence. Give it that submission's number as its key. */
export function Review({ view, staff, below }: ReviewProps): ReactNode {
  const t = useT();
  const { application, setting, events } = view;
  const { id, submission } = application;
  const [edits, setEdits] = useState<Verdicts>({});
  const [faults, setFaults] = useState<Fault[]>([]);
  // Held here, so that the dialog of someone who was beaten to the decision stays, and tells them so.
  const [decision, setDecision] = useState<Decision | null>(null);

  const deciding = WITH_OPERATOR.includes(application.state);
  const verdicts = { ...application.verdicts, ...(deciding && edits) };
  const earlier = deciding ? events.findLast((event) => event.verdicts)?.verdicts : null;
  const assessment = assess(application.dossier, setting);
  const failing = [...(assessment.identity.length > 0 ? [t(shared.identity)] : []), ...lettered(unmet(assessment))];
  const unconfirmed = lettered(REQUIREMENTS.filter((each) => !verdicts[each]?.met));
  const confirmable = REQUIREMENTS.filter(
    (each) => assessment.gaps[each].length === 0 && (verdicts[each]?.met ?? null) === null,
  );

  async function perform(call: () => Promise<Outcome<unknown>>): Promise<void> {
    const outcome = await callAction(call);
    setFaults(outcome.ok ? [] : outcome.faults);
  }
  const edit = (changed: Verdicts): void => setEdits((held) => ({ ...held, ...changed }));
  function settle(changed: Verdicts): void {
    edit(changed);
    void perform(() => saveVerdictsAction({ id, submission, verdicts: changed }));
  }
  const confirmAll = (): void =>
    settle(Object.fromEntries(confirmable.map((each) => [each, { ...NO_VERDICT, ...verdicts[each], met: true }])));

  return (
    <div className="grid items-start gap-4 lg:grid-cols-[minmax(0,1fr)_20rem] xl:grid-cols-[minmax(0,1fr)_23rem]">
      <DossierCards
        view={view}
        beside={(requirement) => (
          <VerdictControl
            requirement={requirement}
            verdict={verdicts[requirement] ?? NO_VERDICT}
            earlier={earlier?.[requirement]}
            disabled={!deciding}
            onChange={(verdict) => edit({ [requirement]: verdict })}
            onSettle={(verdict) =>
              verdict !== (application.verdicts[requirement] ?? NO_VERDICT) && settle({ [requirement]: verdict })
            }
          />
        )}
      />
      <div className="flex min-w-0 flex-col gap-4 lg:sticky lg:top-18 lg:max-h-[calc(100dvh-5.5rem)] lg:overflow-y-auto lg:*:shrink-0">
        {deciding && (
          <Card title={t(m.decision)}>
            <label className="flex items-center justify-between gap-3 text-muted">
              {t(listLabels.assignee)}
              <select
                className="control h-8 min-w-0"
                value={application.assigneeId ?? ""}
                onChange={({ target }) => {
                  const assigneeId = Number(target.value) || null;
                  void perform(() => assignApplicationAction({ id, assigneeId }));
                }}
              >
                <option value="">{t(shared.nobody)}</option>
                {staff.map((person) => (
                  <option key={person.id} value={person.id}>
                    {person.name}
                  </option>
                ))}
              </select>
            </label>
            <GrantSummary view={view} assessment={assessment} />
            <p role="status" className="border-t pt-3 font-medium">
              {failing.length > 0
                ? t(m.failing, { letters: failing.join(", ") })
                : unconfirmed.length > 0
                  ? t(m.unconfirmed, { letters: unconfirmed.join(", ") })
                  : t(m.ready)}
            </p>
            {confirmable.length > 0 && (
              <Button onClick={confirmAll}>
                <CheckCheck />
                {t(m.confirmAll)}
              </Button>
            )}
            <div className="flex flex-wrap gap-2 *:grow">
              <Button
                variant={failing.length + unconfirmed.length === 0 ? "primary" : "secondary"}
                onClick={() => setDecision("approve")}
              >
                {t(decisionNames.approve)}
              </Button>
              <Button onClick={() => setDecision("changes")}>{t(decisionNames.changes)}</Button>
              <Button variant="danger" onClick={() => setDecision("reject")}>
                {t(decisionNames.reject)}
              </Button>
            </div>
          </Card>
        )}
        <FaultsAlert faults={faults} />
        {below}
      </div>
      {decision && (
        <DecisionDialog decision={decision} view={view} verdicts={verdicts} onClose={() => setDecision(null)} />
      )}
    </div>
  );
}
