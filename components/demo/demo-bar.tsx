"use client";

import { FastForward } from "lucide-react";
import type { ReactNode } from "react";
import { skipAhead } from "@/app/actions";
import { ActionButton } from "@/components/ui/form/action-form";
import { useT } from "@/components/ui/locale";
import { defineMessages } from "@/lib/i18n/text";

const m = defineMessages({
  demo: ["Demostración", "Demo"],
  short: ["Demo", "Demo"],
  clock: ["Reloj de demostración", "Demo clock"],
  gate: ["Próximo cierre", "Next gate"],
  results: ["Próximos resultados", "Next results"],
});

export function DemoBar({ signedIn }: { signedIn: boolean }): ReactNode {
  const t = useT();
  return (
    <div
      role="group"
      aria-label={t(m.clock)}
      className="order-last flex flex-wrap items-center gap-1.5 rounded-lg border border-dashed border-edge p-1 text-xs md:order-none"
    >
      <span className="px-1.5 font-medium text-muted max-sm:hidden">{t(signedIn ? m.clock : m.demo)}</span>
      <span className="px-1.5 font-medium text-muted sm:hidden">{t(m.short)}</span>
      {signedIn &&
        (["gateAt", "resultsAt"] as const).map((deadline) => (
          <ActionButton key={deadline} small action={skipAhead} input={{ deadline }}>
            <FastForward className="max-sm:hidden" />
            {t(deadline === "gateAt" ? m.gate : m.results)}
          </ActionButton>
        ))}
    </div>
  );
}
