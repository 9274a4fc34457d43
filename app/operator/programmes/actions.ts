"use server";

import { loadPrices } from "@/lib/operations/load-prices";
import { loadProgramme } from "@/lib/operations/load-programme";
import { actionOf } from "@/lib/web/action";

export const loadProgrammeAction = actionOf(loadProgramme);
export const loadPricesAction = actionOf(loadPrices);
