import type { z } from "zod";

export type JsonSchema = z.core.JSONSchema.JSONSchema;

const LINE_WIDTH = 72;
const NAMED_FORMATS: Record<string, string> = { "date-time": "instant", date: "date", uuid: "uuid" };

/** A JSON schema as a short outline, such as `{ unit: string, up?: [{ price: number }] }`. */
export function outline(schema: JsonSchema, named: Record<string, JsonSchema>, indent = ""): string {
  const inner = (part: unknown, depth = indent): string => outline(part as JsonSchema, named, depth);
  if (schema.$ref) return inner(named[schema.$ref.replace(/.*\//, "")]);
  if (schema.anyOf) return schema.anyOf.map((option) => inner(option)).join(" | ");
  if (schema.enum) return schema.enum.map((value) => JSON.stringify(value)).join(" | ");
  if (Array.isArray(schema.type)) return schema.type.join(" | ");
  if (schema.type === "array") return `[${inner(schema.items)}]`;
  if (schema.type !== "object") return NAMED_FORMATS[schema.format ?? ""] ?? String(schema.type);

  const fields = Object.entries(schema.properties ?? {}).map(
    ([name, field]) => `${name}${schema.required?.includes(name) ? "" : "?"}: ${inner(field, `${indent}  `)}`,
  );
  const flat = `{ ${fields.join(", ")} }`;
  if (indent.length + flat.length <= LINE_WIDTH && !flat.includes("\n")) return flat;
  return `{\n${fields.map((field) => `${indent}  ${field}`).join(",\n")}\n${indent}}`;
}
