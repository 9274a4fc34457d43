"use client";

import { Download, FlaskConical, ShieldCheck } from "lucide-react";
import { type ReactNode, useState, useTransition } from "react";
import { readProofAction } from "@/app/results/actions";
import { FaultsAlert } from "@/components/ui/alert";
import { Button, buttonClass } from "@/components/ui/button";
import { callAction } from "@/components/ui/form/call-action";
import { Card } from "@/components/ui/layout";
import { useT } from "@/components/ui/locale";
import type { Outcome } from "@/lib/market/fault";
import type { Instant } from "@/lib/market/periods";
import type { Proof } from "@/lib/market/verification";
import { resultHref, withQuery } from "@/lib/routes";
import { m } from "./messages";
import { Verdict } from "./verdict";
import { WhatIf } from "./what-if";

interface VerificationProps {
  periodStart: Instant;
  version: number;
  operator: boolean;
  /** Whether the viewer has a block in the book. */
  bidder: boolean;
}

type View = "verdict" | "what-if";

/** The book is fetched on request, since it can hold thousands of blocks. Give it a `key` for each version. */
export function Verification({ periodStart, version, operator, bidder }: VerificationProps): ReactNode {
  const t = useT();
  const [view, setView] = useState<View | null>(null);
  const [proof, setProof] = useState<Outcome<Proof> | null>(null);
  const [loading, load] = useTransition();
  const toggle = (chosen: View): void => {
    setView(proof?.ok && chosen === view ? null : chosen);
    if (!proof?.ok) load(async () => setProof(await callAction(() => readProofAction({ periodStart, version }))));
  };
  const book = (label: string, anonymous: 1 | null): ReactNode => (
    <a download href={withQuery(`${resultHref(periodStart)}/book`, { version, anonymous })} className={buttonClass()}>
      <Download />
      {label}
    </a>
  );
  return (
    <Card title={t(m.title)} className="print:hidden">
      <p className="max-w-4xl text-muted">{t(m.hint)}</p>
      <div className="flex flex-wrap gap-2" aria-busy={loading}>
        <Button aria-expanded={view === "verdict"} disabled={loading} onClick={() => toggle("verdict")}>
          <ShieldCheck />
          {t(m.verify)}
        </Button>
        {bidder && (
          <Button aria-expanded={view === "what-if"} disabled={loading} onClick={() => toggle("what-if")}>
            <FlaskConical />
            {t(m.whatIf)}
          </Button>
        )}
        {book(t(m.anonymousBook), 1)}
        {operator && book(t(m.wholeBook), null)}
      </div>
      {proof && !proof.ok && <FaultsAlert faults={proof.faults} />}
      {proof?.ok && view === "verdict" && <Verdict proof={proof.value} />}
      {proof?.ok && view === "what-if" && <WhatIf proof={proof.value} />}
    </Card>
  );
}
