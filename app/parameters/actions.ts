"use server";

import { setParameters } from "@/lib/operations/set-parameters";
import { actionOf } from "@/lib/web/action";

export const setParametersAction = actionOf(setParameters);
