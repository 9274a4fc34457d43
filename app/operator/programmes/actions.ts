"use server";

import { loadPrices } from "@/lib/operations/load-prices";
import { loadProgramme } from "@/lib/operations/load-programme";
import { previewOf } from "@/lib/verbs/verb";
import { actionOf, queryActionOf } from "@/lib/web/action";

export const loadProgrammeAction = actionOf(loadProgramme);
export const previewProgrammeAction = queryActionOf(previewOf(loadProgramme));
export const loadPricesAction = actionOf(loadPrices);
