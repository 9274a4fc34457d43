"use server";

import { cancelSecurityLimit } from "@/lib/operations/cancel-security-limit";
import { saveSecurityLimits } from "@/lib/operations/save-security-limits";
import { previewOf } from "@/lib/verbs/verb";
import { actionOf, forOneRow, queryActionOf, rowActionOf } from "@/lib/web/action";

export const saveLimitAction = rowActionOf(saveSecurityLimits);
export const previewLimitAction = queryActionOf(forOneRow(previewOf(saveSecurityLimits)));
export const cancelLimitAction = actionOf(cancelSecurityLimit);
export const previewCancelLimitAction = queryActionOf(previewOf(cancelSecurityLimit));
