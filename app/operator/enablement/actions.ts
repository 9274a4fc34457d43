"use server";

import { approveApplication, rejectApplication, requestChanges } from "@/lib/enablement/decide-application";
import { closeNotice, extendNotice } from "@/lib/enablement/handle-notice";
import { assignApplication, saveVerdicts } from "@/lib/enablement/review-application";
import { revokeEnablement } from "@/lib/enablement/revoke-enablement";
import { serveNotice } from "@/lib/enablement/serve-notice";
import { actionOf } from "@/lib/web/action";

export const assignApplicationAction = actionOf(assignApplication);
export const saveVerdictsAction = actionOf(saveVerdicts);
export const approveApplicationAction = actionOf(approveApplication);
export const requestChangesAction = actionOf(requestChanges);
export const rejectApplicationAction = actionOf(rejectApplication);
export const serveNoticeAction = actionOf(serveNotice);
export const extendNoticeAction = actionOf(extendNotice);
export const closeNoticeAction = actionOf(closeNotice);
export const revokeEnablementAction = actionOf(revokeEnablement);
