import { clearBookJson } from "@/lib/market/book-json";
import { type Call, parseCall } from "../call";
import { mapJsonFile } from "../files";

export function run(call: Call): Promise<void> {
  return mapJsonFile(parseCall(call, ["file"]).file, clearBookJson);
}
