import { XMLBuilder, XMLParser, XMLValidator } from "fast-xml-parser";
import { defineMessages } from "@/lib/i18n/text";
import { PORTAL_RULES, fault, refuse } from "@/lib/market/fault";
import { type Instant, type Span, toIso } from "@/lib/market/periods";
import { enforceLimit } from "./limits";
import { excerpt, refuseAt } from "./reading";

const m = defineMessages({
  doctype: [
    "No se admiten declaraciones DOCTYPE ni entidades XML.",
    "DOCTYPE declarations and XML entities are not accepted.",
  ],
  malformed: ["El XML está mal formado o incompleto ({detail}).", "The XML is malformed or incomplete ({detail})."],
  root: [
    "Se esperaba un documento {expected} y este es «{found}».",
    "Expected a {expected} document, and this one is “{found}”.",
  ],
  repeated: ["Aparece más de una vez donde solo cabe uno.", "It appears more than once where only one is allowed."],
});

/** An element, without its namespace prefix. */
export interface XmlElement {
  name: string;
  attributes: Record<string, string>;
  text: string;
  children: XmlElement[];
}

type ParsedNode = Record<string, unknown>;

export function refuseDoctype(xml: string): void {
  if (/<!(?:DOCTYPE|ENTITY)/i.test(xml)) refuse(PORTAL_RULES.file, m.doctype);
}

function malformed(detail: string, line?: number): never {
  return refuseAt({ line }, fault(PORTAL_RULES.file, m.malformed, { detail: excerpt(detail) }));
}

const SKIPPED = [
  ["<!--", "-->"],
  ["<![CDATA[", "]]>"],
  ["<?", "?>"],
] as const;
const LONGEST_TAG = 8192;

/** One quick pass, before a tree is built. */
function checkSize(xml: string): void {
  let [depth, elements] = [0, 0];
  for (let start = xml.indexOf("<"); start >= 0;) {
    const closer = SKIPPED.find(([opener]) => xml.startsWith(opener, start))?.[1];
    const end = xml.indexOf(closer ?? ">", start);
    if (end < 0 || (!closer && end - start > LONGEST_TAG)) malformed(xml.slice(start, start + 30));
    if (xml[start + 1] === "/") depth--;
    else enforceLimit("elements", ++elements);
    if (!closer && xml[start + 1] !== "/" && xml[end - 1] !== "/") enforceLimit("nesting", ++depth);
    start = xml.indexOf("<", end);
  }
}

function toElements(nodes: ParsedNode[]): XmlElement[] {
  return nodes.flatMap((node) => {
    const name = Object.keys(node).find((key) => key !== ":@");
    if (name === undefined || name === "#text") return [];
    const content = node[name] as ParsedNode[];
    const text = content.map((child) => child["#text"] ?? "").join("");
    const attributes = (node[":@"] ?? {}) as Record<string, string>;
    return [{ name, attributes, text: text.trim(), children: toElements(content) }];
  });
}

const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: "",
  removeNSPrefix: true,
  parseTagValue: false,
  ignoreDeclaration: true,
  ignorePiTags: true,
  htmlEntities: true,
});

function parseNodes(xml: string): ParsedNode[] {
  try {
    return parser.parse(xml) as ParsedNode[];
  } catch (error) {
    return malformed(error instanceof Error ? error.message : "");
  }
}

/** The root of a well-formed document, which must have one of these names. */
export function parseXml(text: string, rootNames: readonly string[]): XmlElement {
  const xml = text.trimStart();
  refuseDoctype(xml);
  checkSize(xml);
  const verdict = XMLValidator.validate(xml);
  if (verdict !== true) malformed(verdict.err.msg, verdict.err.line);
  const [root, second] = toElements(parseNodes(xml));
  if (!root || second) malformed(second?.name ?? "");
  if (!rootNames.includes(root.name)) {
    refuse(PORTAL_RULES.file, m.root, { expected: rootNames.join(" / "), found: excerpt(root.name) });
  }
  return root;
}

export function childrenOf(parent: XmlElement | undefined, name: string): XmlElement[] {
  return parent?.children.filter((child) => child.name === name) ?? [];
}

/** The only child of that name: to take one of two would be a guess. */
export function childOf(parent: XmlElement | undefined, name: string): XmlElement | undefined {
  const [first, second] = childrenOf(parent, name);
  return second ? refuseAt({ element: `${parent?.name}/${name}` }, fault(PORTAL_RULES.file, m.repeated)) : first;
}

/** That child's text; `undefined` when it is absent or empty. */
export function textOf(parent: XmlElement | undefined, name: string): string | undefined {
  return childOf(parent, name)?.text || undefined;
}

/** Elements by name, attributes as `@name` and text as `#text`. A list repeats its element; `undefined` leaves it out. */
export interface XmlContent {
  [name: string]: string | number | undefined | XmlContent | XmlContent[];
}

export function writeXml(root: string, namespace: string, content: XmlContent): string {
  const builder = new XMLBuilder({
    ignoreAttributes: false,
    attributeNamePrefix: "@",
    format: true,
    suppressEmptyNode: true,
  });
  const body: string = builder.build({ [root]: { "@xmlns": namespace, ...content } });
  return `<?xml version="1.0" encoding="UTF-8"?>\n${body.replace(/[^\P{Cc}\t\n]|[\p{Cs}\ufffe\uffff]/gu, " ")}`;
}

/** `2026-03-02T10:00:00Z` */
export function xmlSecond(instant: Instant): string {
  return `${toIso(instant).slice(0, 19)}Z`;
}

/** `2026-03-02T10:00Z`, as both families of documents write the ends of an interval. */
export function xmlInterval({ startsAt, endsAt }: Span): { start: string; end: string } {
  return { start: `${toIso(startsAt).slice(0, 16)}Z`, end: `${toIso(endsAt).slice(0, 16)}Z` };
}
