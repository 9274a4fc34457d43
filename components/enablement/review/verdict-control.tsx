"use client";

import clsx from "clsx";
import { type ReactNode, useId } from "react";
import { TONES } from "@/components/ui/badge";
import { useT } from "@/components/ui/locale";
import { defineMessages } from "@/lib/i18n/text";
import { type Requirement, requirementNames } from "@/lib/market/enablement/requirements";
import type { Verdict } from "@/lib/market/enablement/workflow";
import { m as shared } from "../messages";

const m = defineMessages({
  verdict: ["Valoración de {name}", "Verdict on {name}"],
  comment: ["Comentario", "Comment"],
  earlier: ["En el envío anterior: {verdict}.", "On the previous submission: {verdict}."],
});

interface VerdictControlProps {
  requirement: Requirement;
  verdict: Verdict;
  /** The verdict on the submission before this one. */
  earlier?: Verdict;
  disabled: boolean;
  onChange: (verdict: Verdict) => void;
  onSettle: (verdict: Verdict) => void;
}

export function VerdictControl({
  requirement,
  verdict,
  earlier,
  disabled,
  onChange,
  onSettle,
}: VerdictControlProps): ReactNode {
  const t = useT();
  const name = useId();
  return (
    <fieldset
      disabled={disabled}
      aria-label={t(m.verdict, { name: requirementNames[requirement] })}
      className="flex min-w-0 flex-col gap-2"
    >
      <div className="grid grid-cols-[auto_auto] gap-1.5">
        {[true, false].map((met) => (
          <label
            key={String(met)}
            className={clsx(
              "flex h-8 items-center gap-1.5 rounded-md border px-2 font-medium whitespace-nowrap",
              verdict.met === met && ["border-current", TONES[met ? "good" : "danger"]],
            )}
          >
            <input
              type="radio"
              name={name}
              checked={verdict.met === met}
              onChange={() => onSettle({ ...verdict, met })}
            />
            {t(met ? shared.met : shared.unmet)}
          </label>
        ))}
      </div>
      {(!disabled || verdict.comment) && (
        <textarea
          className="control field-sizing-content w-full"
          rows={1}
          maxLength={2000}
          aria-label={t(m.comment)}
          placeholder={t(m.comment)}
          value={verdict.comment}
          onChange={({ target }) => onChange({ ...verdict, comment: target.value })}
          onBlur={() => onSettle(verdict)}
        />
      )}
      {earlier && earlier.met !== null && (
        <p className={clsx("text-xs wrap-anywhere", earlier.met ? "text-muted" : "text-warn")}>
          {t(m.earlier, { verdict: t(earlier.met ? shared.met : shared.unmet).toLowerCase() })} {earlier.comment}
        </p>
      )}
    </fieldset>
  );
}
