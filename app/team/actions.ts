"use server";

import { cancelInvitation, invite } from "@/lib/accounts/invitations";
import { removePerson, resetTwoStep, setRoles } from "@/lib/accounts/manage-people";
import { issueReset } from "@/lib/accounts/passwords";
import { actionOf } from "@/lib/web/action";

export const inviteAction = actionOf(invite);
export const cancelInvitationAction = actionOf(cancelInvitation);
export const setRolesAction = actionOf(setRoles);
export const removePersonAction = actionOf(removePerson);
export const issueResetAction = actionOf(issueReset);
export const resetTwoStepAction = actionOf(resetTwoStep);
