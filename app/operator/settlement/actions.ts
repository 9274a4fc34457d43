"use server";

import { enterUnitDay } from "@/lib/settlement/enter-unit-day";
import { dismissStoppedRun, requestRuns } from "@/lib/settlement/request-runs";
import { waivePenalty } from "@/lib/settlement/waive-penalty";
import { placeUnits, saveZoneOwners } from "@/lib/settlement/zones";
import { actionOf, rowActionOf } from "@/lib/web/action";

export const requestRunsAction = actionOf(requestRuns);
export const dismissStoppedRunAction = actionOf(dismissStoppedRun);
export const waivePenaltyAction = actionOf(waivePenalty);
export const enterUnitDayAction = actionOf(enterUnitDay);
export const saveZoneOwnersAction = actionOf(saveZoneOwners);
export const saveZoneOwnerAction = rowActionOf(saveZoneOwners);
export const placeUnitAction = rowActionOf(placeUnits);
