"use server";

import { rename, signOutEverywhere } from "@/lib/accounts/own-account";
import { changePassword } from "@/lib/accounts/passwords";
import { createToken, revokeToken } from "@/lib/accounts/tokens";
import { beginTwoStep, confirmTwoStep, endTwoStep, renewRecoveryCodes } from "@/lib/accounts/two-step";
import { actionOf, queryActionOf } from "@/lib/web/action";

export const renameAction = actionOf(rename);
export const changePasswordAction = queryActionOf(changePassword);
export const signOutEverywhereAction = queryActionOf(signOutEverywhere);
export const beginTwoStepAction = actionOf(beginTwoStep);
export const confirmTwoStepAction = actionOf(confirmTwoStep);
export const renewRecoveryCodesAction = actionOf(renewRecoveryCodes);
export const endTwoStepAction = actionOf(endTwoStep);
export const createTokenAction = actionOf(createToken);
export const revokeTokenAction = actionOf(revokeToken);
