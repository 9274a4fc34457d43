"use server";

import { readHistory } from "@/lib/audit/read-audit";
import { queryActionOf } from "@/lib/web/action";

export const readHistoryAction = queryActionOf(readHistory);
