import { settlePeriodJson } from "@/lib/market/settlement/period-json";
import { type Call, parseCall } from "../call";
import { mapJsonFile } from "../files";

export function run(call: Call): Promise<void> {
  return mapJsonFile(parseCall(call, ["file"]).file, settlePeriodJson);
}
