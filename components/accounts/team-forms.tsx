"use client";

import type { ReactNode } from "react";
import {
  inviteAction,
  issueResetAction,
  removePersonAction,
  resetTwoStepAction,
  setRolesAction,
} from "@/app/team/actions";
import { DialogButton } from "@/components/ui/dialog";
import { ActionForm } from "@/components/ui/form/action-form";
import { CheckboxField, TextField } from "@/components/ui/form/fields";
import { useT } from "@/components/ui/locale";
import type { TeamCode } from "@/lib/accounts/management";
import type { Person, Team } from "@/lib/accounts/read-teams";
import { roleNames } from "@/lib/verbs/actor";
import { useShowDelivery } from "./delivery";
import { roleDuties, words } from "./messages";
import { m } from "./team-messages";

function RoleFields(): ReactNode {
  const t = useT();
  return (
    <fieldset className="flex flex-col gap-1 [&_p]:pl-6">
      <legend className="mb-1 text-xs font-medium">{t(words.roles)}</legend>
      {(["trader", "owner"] as const).map((role) => (
        <CheckboxField key={role} name="roles" value={role} label={t(roleNames[role])} hint={t(roleDuties[role])} />
      ))}
    </fieldset>
  );
}

export function InviteForm({ team, person }: { team: TeamCode; person: Partial<Person> }): ReactNode {
  const t = useT();
  const { name, email, roles } = person;
  return (
    <ActionForm
      action={inviteAction}
      defaults={{ participantCode: team, locale: t.locale, name, email, roles }}
      submitLabel={t(m.invite)}
      onDone={useShowDelivery()}
    >
      <TextField name="name" label={t(words.fullName)} required />
      <TextField name="email" type="email" label={t(words.email)} required />
      {team !== null && <RoleFields />}
    </ActionForm>
  );
}

interface MemberActionsProps {
  team: TeamCode;
  member: Team["members"][number];
  self: boolean;
}

export function MemberActions({ team, member, self }: MemberActionsProps): ReactNode {
  const t = useT();
  const showDelivery = useShowDelivery();
  const { id: userId, name, roles } = member;
  return (
    <div className="flex justify-end gap-1.5">
      {!self && (
        <DialogButton small label={t(m.access)} title={t(m.accessTitle, { name })}>
          <ActionForm action={issueResetAction} defaults={{ userId }} submitLabel={t(m.reset)} onDone={showDelivery}>
            <p>{t(m.resetHelp)}</p>
          </ActionForm>
          {member.twoStep && (
            <ActionForm
              action={resetTwoStepAction}
              defaults={{ userId }}
              submitLabel={t(m.resetTwoStep)}
              variant="danger"
            >
              <p className="border-t pt-3">{t(m.twoStepHelp)}</p>
            </ActionForm>
          )}
        </DialogButton>
      )}
      {team !== null && (
        <DialogButton small label={t(words.roles)} title={t(m.rolesTitle, { name })}>
          <ActionForm action={setRolesAction} defaults={{ userId, roles }}>
            <RoleFields />
          </ActionForm>
        </DialogButton>
      )}
      <DialogButton small variant="danger" label={t(m.remove)} title={t(m.removeTitle, { name })}>
        <ActionForm action={removePersonAction} defaults={{ userId }} submitLabel={t(m.remove)} variant="danger">
          <p>{t(m.removeHelp)}</p>
        </ActionForm>
      </DialogButton>
    </div>
  );
}
