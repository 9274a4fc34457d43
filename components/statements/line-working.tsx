"use client";

import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { LinkButton } from "@/components/ui/button";
import { Figure } from "@/components/ui/figure";
import { Table } from "@/components/ui/layout";
import { useT } from "@/components/ui/locale";
import { common } from "@/components/ui/messages";
import { energyText } from "@/lib/i18n/format";
import { ENERGY, METERED } from "@/lib/market/quantities";
import { CONCEPT_RULES, type Member, lineKey, shortNoticeOf } from "@/lib/market/settlement/lines";
import { gapThousandths } from "@/lib/market/settlement/period";
import { claimHref, claimPageHref, resultHref } from "@/lib/routes";
import type { StatementLine } from "@/lib/settlement/differences";
import { explainLine } from "@/lib/settlement/explain-line";
import { labels } from "@/lib/settlement/labels";
import { m } from "./messages";

function Members({ members }: { members: Member[] }): ReactNode {
  const t = useT();
  return (
    <Table
      exportable={false}
      label={t(m.members)}
      className="max-h-72 max-w-3xl rounded-md border bg-surface print:max-h-none"
    >
      <thead>
        <tr>
          <th>{t(common.unit)}</th>
          {[m.programme, m.net, m.metered, m.gap].map((name) => (
            <th key={name.en} className="num">
              {t(name)} (MWh)
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {members.map((member) => (
          <tr key={member.code ?? ""}>
            <th scope="row" className="whitespace-nowrap">
              {member.code ?? t(m.otherUnits)} {member.estimated && <Badge tone="warn">{t(labels.estimated)}</Badge>}
            </th>
            <td className="num">
              <Figure value={member.programmeTenths} scale={ENERGY} />
            </td>
            <td className="num">
              <Figure value={member.netTenths} scale={ENERGY} signed />
            </td>
            <td className="num">
              <Figure value={member.meteredThousandths} scale={METERED} />
            </td>
            <td className="num">
              <Figure value={gapThousandths(member)} scale={METERED} signed />
            </td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

export interface LineContext {
  runId: number;
  /** The operator opens an anomaly where a participant would claim. */
  operator: boolean;
}

/** What a line opens to: its figures, the steps of its rule, and the way to dispute it. */
export function LineWorking({ line, runId, operator }: LineContext & { line: StatementLine }): ReactNode {
  const t = useT();
  const { periodStart, unitCode, working } = line;
  const { steps, formula } = explainLine(line);
  const claimId = working.concept === "adjustment" ? working.claimId : null;
  return (
    // No width of its own, so that opening a line never widens the table.
    <div className="flex w-0 min-w-full flex-col gap-2 py-1.5 wrap-anywhere">
      {"members" in working && <Members members={working.members} />}
      <ul className="flex flex-col gap-0.5">
        {steps.map((step) => (
          <li key={step.en}>{t(step)}</li>
        ))}
        {shortNoticeOf(line) > 0 && <li>{t(m.shortNoticeNote, { energy: energyText(shortNoticeOf(line)) })}</li>}
      </ul>
      <p className="font-semibold">
        {t(formula)}{" "}
        <span className="ml-1.5 font-mono text-xs font-normal text-muted">{CONCEPT_RULES[working.concept]}</span>
      </p>
      <div className="flex flex-wrap gap-2 print:hidden">
        <LinkButton
          small
          prefetch={false}
          href={claimHref({ periodStart, runId, unitCode, concept: working.concept, lineKey: lineKey(line) })}
        >
          {t(operator ? m.anomaly : m.claim)}
        </LinkButton>
        {working.concept === "market" && (
          <LinkButton small prefetch={false} href={resultHref(periodStart)}>
            {t(m.seeResult)}
          </LinkButton>
        )}
        {claimId !== null && (
          <LinkButton small href={claimPageHref(claimId)}>
            {t(m.seeClaim)}
          </LinkButton>
        )}
      </div>
    </div>
  );
}
