"use server";

import { saveForecasts } from "@/lib/operations/save-forecasts";
import { removeRequirement, setRequirements } from "@/lib/operations/set-requirements";
import { actionOf, rowActionOf } from "@/lib/web/action";

export const saveForecastAction = rowActionOf(saveForecasts);
export const setRequirementAction = rowActionOf(setRequirements);
export const correctRequirementAction = rowActionOf<Parameters<typeof setRequirementAction>[0], unknown>(
  (actor, { rows }) => setRequirements(actor, { rows, forRerun: true }),
);
export const removeRequirementAction = actionOf(removeRequirement);
