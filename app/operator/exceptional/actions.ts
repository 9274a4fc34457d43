"use server";

import { assignExceptional, cancelExceptional } from "@/lib/operations/assign-exceptional";
import { justifyExceptional, recordRegulatorReport } from "@/lib/operations/justify-exceptional";
import { previewOf } from "@/lib/verbs/verb";
import { actionOf, queryActionOf } from "@/lib/web/action";

export const assignExceptionalAction = actionOf(assignExceptional);
export const previewExceptionalAction = queryActionOf(previewOf(assignExceptional));
export const cancelExceptionalAction = actionOf(cancelExceptional);
export const justifyExceptionalAction = actionOf(justifyExceptional);
export const recordRegulatorReportAction = actionOf(recordRegulatorReport);
