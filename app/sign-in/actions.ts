"use server";

import { acceptInvitation } from "@/lib/accounts/invitations";
import { askForReset, resetPassword } from "@/lib/accounts/passwords";
import { type AccessRequestInput, requestAccess } from "@/lib/accounts/request-access";
import type { Outcome } from "@/lib/market/fault";
import { queryActionOf } from "@/lib/web/action";
import { callerAddress } from "@/lib/web/session";

export async function requestAccessAction(input: AccessRequestInput): Promise<Outcome<void>> {
  return requestAccess(await callerAddress(), input);
}

export async function askForResetAction(input: { email: string }): Promise<Outcome<void>> {
  return askForReset(await callerAddress(), input);
}

export const resetPasswordAction = queryActionOf(resetPassword);
export const acceptInvitationAction = queryActionOf(acceptInvitation);
