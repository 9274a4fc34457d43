import type { ReactNode } from "react";
import { DialogButton } from "@/components/ui/dialog";
import type { Instant } from "@/lib/market/periods";
import type { ExceptionalInput } from "@/lib/operations/assign-exceptional";
import { codeChoices } from "@/lib/register/code-choices";
import { getT } from "@/lib/web/page";
import { currentActor } from "@/lib/web/session";
import { AssignForm } from "./assign-form";
import { m } from "./messages";

interface AssignButtonProps {
  defaults: Partial<ExceptionalInput> & { periodStart: Instant };
  primary?: boolean;
}

export async function AssignButton({ defaults, primary }: AssignButtonProps): Promise<ReactNode> {
  const [t, actor] = await Promise.all([getT(), currentActor()]);
  return (
    <DialogButton wide variant={primary ? "primary" : undefined} label={t(m.assign)} title={t(m.assign)}>
      <AssignForm defaults={defaults} choices={await codeChoices(actor, "units")} />
    </DialogButton>
  );
}
