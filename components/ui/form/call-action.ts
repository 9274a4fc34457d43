import { unstable_rethrow } from "next/navigation";
import { type Outcome, fault } from "@/lib/market/fault";
import { common } from "../messages";

/** A dropped connection or a server error becomes a fault, so that the form and what was typed stay. */
export async function callAction<Value>(call: () => Promise<Outcome<Value>>): Promise<Outcome<Value>> {
  try {
    return await call();
  } catch (error) {
    unstable_rethrow(error);
    return { ok: false, faults: [fault("NETWORK", common.noAnswer)] };
  }
}
