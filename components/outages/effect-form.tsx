"use client";

import type { ReactNode } from "react";
import { PreviewForm } from "@/components/ui/form/preview-form";
import { useT } from "@/components/ui/locale";
import type { Effects } from "@/lib/operations/watch-offers";
import type { Action } from "@/lib/web/action";
import { m } from "./messages";
import { OfferEffects } from "./offer-effects";

interface EffectFormProps<Input> {
  preview: Action<Input, Effects>;
  action: Action<Input, Effects>;
  defaults: Partial<Input>;
  /** It cancels something. */
  cancels?: boolean;
  children: ReactNode;
}

/** A form that shows its effect on standing offers before it is confirmed. */
export function EffectForm<Input>({ cancels, ...props }: EffectFormProps<Input>): ReactNode {
  const t = useT();
  return (
    <PreviewForm
      {...props}
      variant={cancels ? "danger" : undefined}
      previewLabel={t(m.seeEffect)}
      confirmLabel={t(cancels ? m.confirmCancel : m.confirm)}
      show={({ effects }) => <OfferEffects effects={effects} />}
    />
  );
}
