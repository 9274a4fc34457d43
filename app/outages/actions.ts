"use server";

import { cancelDeviation, saveDeviation } from "@/lib/operations/save-deviation";
import { cancelUnavailability, saveUnavailability } from "@/lib/operations/save-unavailability";
import { previewOf } from "@/lib/verbs/verb";
import { actionOf, queryActionOf } from "@/lib/web/action";

export const saveUnavailabilityAction = actionOf(saveUnavailability);
export const previewUnavailabilityAction = queryActionOf(previewOf(saveUnavailability));
export const cancelUnavailabilityAction = actionOf(cancelUnavailability);
export const previewCancelUnavailabilityAction = queryActionOf(previewOf(cancelUnavailability));

export const saveDeviationAction = actionOf(saveDeviation);
export const previewDeviationAction = queryActionOf(previewOf(saveDeviation));
export const cancelDeviationAction = actionOf(cancelDeviation);
export const previewCancelDeviationAction = queryActionOf(previewOf(cancelDeviation));
