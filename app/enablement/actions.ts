"use server";

import { writeToNotice } from "@/lib/enablement/handle-notice";
import { readTelemetry } from "@/lib/enablement/read-telemetry";
import { saveDraft } from "@/lib/enablement/save-draft";
import { startApplication } from "@/lib/enablement/start-application";
import { submitApplication, withdrawApplication } from "@/lib/enablement/submit-application";
import { writeToApplication } from "@/lib/enablement/write-message";
import { actionOf, queryActionOf } from "@/lib/web/action";

export const startApplicationAction = actionOf(startApplication);
export const saveDraftAction = actionOf(saveDraft);
export const readTelemetryAction = queryActionOf(readTelemetry);
export const submitApplicationAction = actionOf(submitApplication);
export const withdrawApplicationAction = actionOf(withdrawApplication);
export const writeToApplicationAction = actionOf(writeToApplication);
export const writeToNoticeAction = actionOf(writeToNotice);
