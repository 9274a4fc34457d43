"use client";

import { Circle, CircleAlert, CircleCheck } from "lucide-react";
import type { ReactNode } from "react";
import { FaultText } from "@/components/ui/alert";
import { Card } from "@/components/ui/layout";
import { useT } from "@/components/ui/locale";
import { defineMessages } from "@/lib/i18n/text";
import { REQUIREMENTS, requirementNames } from "@/lib/market/enablement/requirements";
import type { Verdict, Verdicts } from "@/lib/market/enablement/workflow";
import type { Fault } from "@/lib/market/fault";
import { m as shared } from "../messages";
import { useDraft } from "./draft";

const m = defineMessages({
  title: ["Los siete requisitos", "The seven requirements"],
  progress: ["{met} de 7", "{met} of 7"],
  pending: ["Pendiente", "Pending"],
  more: ["y {count} más", "and {count} more"],
  operator: ["Operador: {comment}", "Operator: {comment}"],
});

const GAPS_SHOWN = 3;

interface ItemProps {
  name: string;
  gaps: Fault[];
  verdict?: Verdict;
  onPick: (fault: Fault) => void;
}

function Item({ name, gaps, verdict, onPick }: ItemProps): ReactNode {
  const t = useT();
  const objected = verdict?.met === false;
  const [Icon, colour] =
    gaps.length > 0 ? [Circle, "text-edge"] : objected ? [CircleAlert, "text-warn"] : [CircleCheck, "text-good"];
  return (
    <li className="flex gap-2 px-4 py-2">
      <Icon className={`mt-0.5 size-4 shrink-0 ${colour}`} />
      <div className="min-w-0 wrap-anywhere">
        <p className="font-medium">
          {name} <span className="sr-only">{t(gaps.length > 0 || objected ? m.pending : shared.met)}</span>
        </p>
        {gaps.slice(0, GAPS_SHOWN).map((gap, index) => (
          <button
            key={index}
            type="button"
            className="block min-h-6 text-left text-xs text-muted hover:text-accent hover:underline"
            onClick={() => onPick(gap)}
          >
            <FaultText fault={gap.rule === "ENABLE-1" ? { ...gap, rule: "" } : gap} />
          </button>
        ))}
        {gaps.length > GAPS_SHOWN && (
          <p className="text-xs text-muted">{t(m.more, { count: gaps.length - GAPS_SHOWN })}</p>
        )}
        {objected && <p className="text-xs text-warn">{t(m.operator, { comment: verdict.comment || shared.unmet })}</p>}
      </div>
    </li>
  );
}

/** ENABLE-1 as it stands after each keystroke. Each thing missing leads to its field. */
export function Checklist({ verdicts, onPick }: { verdicts: Verdicts; onPick: (fault: Fault) => void }): ReactNode {
  const t = useT();
  const { assessment } = useDraft();
  const met = REQUIREMENTS.filter((each) => assessment.gaps[each].length === 0 && verdicts[each]?.met !== false);
  const progress = t(m.progress, { met: met.length });
  return (
    <Card
      flush
      title={t(m.title)}
      description="ENABLE-1"
      actions={
        <span role="status" className="text-muted">
          {progress}
        </span>
      }
    >
      <ul aria-label={t(m.title)} className="divide-y">
        {assessment.identity.length > 0 && (
          <Item name={t(shared.identity)} gaps={assessment.identity} onPick={onPick} />
        )}
        {REQUIREMENTS.map((each) => (
          <Item
            key={each}
            name={t(requirementNames[each])}
            gaps={assessment.gaps[each]}
            verdict={verdicts[each]}
            onPick={onPick}
          />
        ))}
      </ul>
    </Card>
  );
}
