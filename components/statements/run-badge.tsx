import type { ReactNode } from "react";
import { Badge, type Tone } from "@/components/ui/badge";
import { Say } from "@/components/ui/locale";
import type { RunKind } from "@/db/schema/settlement";
import { runKindNames } from "@/lib/settlement/labels";

const TONES: Record<RunKind, Tone> = { provisional: "warn", final: "good", correction: "accent" };

export function RunBadge({ kind }: { kind: RunKind }): ReactNode {
  return (
    <Badge tone={TONES[kind]}>
      <Say text={runKindNames[kind]} />
    </Badge>
  );
}
