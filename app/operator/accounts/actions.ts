"use server";

import { approveAccess, rejectAccess } from "@/lib/accounts/decide-access";
import { setTwoStepPolicy } from "@/lib/accounts/two-step-policy";
import { actionOf } from "@/lib/web/action";

export const approveAccessAction = actionOf(approveAccess);
export const rejectAccessAction = actionOf(rejectAccess);
export const setTwoStepPolicyAction = actionOf(setTwoStepPolicy);
