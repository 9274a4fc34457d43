import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Say } from "@/components/ui/locale";
import { m } from "./messages";

export function ReceiptBadge({ accepted }: { accepted: boolean }): ReactNode {
  return (
    <Badge tone={accepted ? "good" : "danger"}>
      <Say text={accepted ? m.accepted : m.refused} />
    </Badge>
  );
}
