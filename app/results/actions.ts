"use server";

import { readProof } from "@/lib/verification/read-proof";
import { queryActionOf } from "@/lib/web/action";

export const readProofAction = queryActionOf(readProof);
