import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Say } from "@/components/ui/locale";
import type { Role } from "@/db/schema/accounts";
import { roleNames } from "@/lib/verbs/actor";

export function RoleBadges({ roles }: { roles: readonly Role[] }): ReactNode {
  return (
    <span className="inline-flex gap-1">
      {roles.map((role) => (
        <Badge key={role} tone="accent">
          <Say text={roleNames[role]} />
        </Badge>
      ))}
    </span>
  );
}
