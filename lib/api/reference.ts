import type { Role } from "@/db/schema/accounts";
import { groupBy } from "@/lib/collections";
import type { Locale } from "@/lib/i18n/text";
import { API_ROOT } from "./endpoint";
import { openApiDocument } from "./openapi";
import { type JsonSchema, outline } from "./outline";

type Content = Record<string, { schema: JsonSchema }>;

/** As much of an OpenAPI operation as ours use. */
export interface DocumentedOperation {
  operationId: string;
  tags: string[];
  summary: string;
  description?: string;
  security: Record<string, string[]>[];
  "x-roles"?: Role[];
  parameters?: { name: string; in: string; required?: boolean; schema: JsonSchema }[];
  requestBody?: { content: Content };
  responses: Record<string, { content?: Content }>;
}

export interface ReferenceEntry {
  id: string;
  method: string;
  path: string;
  summary: string;
  description?: string;
  /** None means anyone. */
  roles: Role[];
  scope?: string;
  parameters: { name: string; required: boolean; type: string }[];
  /** An outline of the JSON, or the media types of a file. */
  body: string | null;
  status: string;
  reply: string | null;
  curl: string;
}

function curlFor(origin: string, method: string, path: string, operation: DocumentedOperation): string {
  const { parameters = [], requestBody, security } = operation;
  const needed = parameters.filter((each) => each.in === "query" && each.required);
  const query = needed.map(({ name }, index) => `${index ? "&" : "?"}${name}={${name}}`).join("");
  const sendsJson = requestBody?.content["application/json"];
  return [
    `curl ${method === "GET" ? "" : `-X ${method} `}"${origin}${API_ROOT}${path}${query}"`,
    ...(security.length > 0 ? ['-H "Authorization: Bearer $TOKEN"'] : []),
    ...(sendsJson ? ['-H "Content-Type: application/json" -d @body.json'] : requestBody ? ["--data-binary @FILE"] : []),
  ].join(" \\\n  ");
}

/** The reference page's content, read from the OpenAPI document so that the two cannot differ. */
export function referenceOf(locale: Locale, origin: string): [group: string, entries: ReferenceEntry[]][] {
  const { paths = {}, components } = openApiDocument(locale);
  const named = (components?.schemas ?? {}) as Record<string, JsonSchema>;
  const shapeOf = (content?: Content): string | null => {
    const json = content?.["application/json"];
    return json ? outline(json.schema, named) : content ? Object.keys(content).join("\n") : null;
  };
  const entries = Object.entries(paths).flatMap(([path, item]) =>
    Object.entries(item as Record<string, DocumentedOperation>).map(([verb, operation]) => {
      const { operationId: id, summary, description, parameters = [] } = operation;
      const [status = "200"] = Object.keys(operation.responses);
      const method = verb.toUpperCase();
      return {
        ...{ id, method, path, summary, description, status },
        group: operation.tags.join(),
        roles: operation["x-roles"] ?? [],
        scope: operation.security[0]?.token?.[0],
        parameters: parameters
          .filter((each) => each.in !== "header")
          .map(({ name, required = false, schema }) => ({ name, required, type: outline(schema, named) })),
        body: shapeOf(operation.requestBody?.content),
        reply: shapeOf(operation.responses[status]?.content),
        curl: curlFor(origin, method, path, operation),
      };
    }),
  );
  return [...groupBy(entries, (entry) => entry.group)];
}
