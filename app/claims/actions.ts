"use server";

import { fileClaim, openAnomaly } from "@/lib/claims/file-claim";
import { handleClaim, reviewClaim, withdrawClaim, writeToClaim } from "@/lib/claims/handle-claim";
import { adjustClaim, upholdClaim } from "@/lib/claims/uphold-claim";
import { actionOf } from "@/lib/web/action";

export const fileClaimAction = actionOf(fileClaim);
export const openAnomalyAction = actionOf(openAnomaly);
export const writeToClaimAction = actionOf(writeToClaim);
export const withdrawClaimAction = actionOf(withdrawClaim);
export const reviewClaimAction = actionOf(reviewClaim);
export const handleClaimAction = actionOf(handleClaim);
export const adjustClaimAction = actionOf(adjustClaim);
export const upholdClaimAction = actionOf(upholdClaim);
