import { JSON_READERS } from "@/lib/formats/kinds";
import { faultJson } from "@/lib/formats/reading";
import { type Call, parseCall } from "../call";
import { fileKind, readDataFile } from "../data-files";
import { printJson } from "../output";

export async function run(call: Call): Promise<void> {
  const { kind, file } = parseCall(call, ["kind", "file"]);
  const { rows, warnings } = await JSON_READERS[fileKind(kind)](await readDataFile(file));
  printJson({ rows, warnings: warnings.map((warning) => faultJson(warning, call.t.locale)) });
}
