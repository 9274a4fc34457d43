import Link from "next/link";
import { isValidElement } from "react";
import { db } from "@/db/client";
import { VISITOR } from "@/lib/verbs/actor";
import { rehearse } from "@/lib/verbs/verb";
import { exportsMarked } from "./discover";

export interface Answer {
  /** `invalid` is a refusal of the input, from something that let its caller in. */
  verdict: "done" | "denied" | "invalid";
  /** All that the caller gets to see. */
  shown: string;
}

const DENIALS = ["SIGN-IN", "ACCESS", "NOT-FOUND", "OFFER-2"];
const inBrowser = new Set<unknown>([Link, ...(await exportsMarked("use client")).map(([, component]) => component)]);

/** What a page sends the browser: its server components run, and its client components left as their props. */
export async function payloadOf(node): Promise<unknown> {
  node = await node;
  if (isValidElement(node)) {
    const { type, key, props } = node;
    const onServer = typeof type === "function" && !inBrowser.has(type);
    return [key, await payloadOf(onServer ? (type as (props) => unknown)(props) : props)];
  }
  if (typeof node !== "object" || node === null) return node;
  const parts = [];
  for (const part of Symbol.iterator in node ? node : Object.entries(node)) parts.push(await payloadOf(part));
  return parts;
}

/** Next.js ends a page by throwing, for a 404 and for a redirect. */
export async function unlessTurnedAway(answer: () => Promise<Answer>): Promise<Answer> {
  try {
    return await answer();
  } catch (error) {
    const digest = String((error as { digest?: string }).digest);
    if (/^NEXT_HTTP_ERROR_FALLBACK;404|^NEXT_REDIRECT;\w+;\/sign-in/.test(digest))
      return { verdict: "denied", shown: "" };
    if (digest.startsWith("NEXT_REDIRECT")) return { verdict: "invalid", shown: digest };
    throw error;
  }
}

export function answerOfStatus(status: number, shown: string): Answer {
  if (status >= 500) throw new Error(`Status ${status}: ${shown}`);
  return { verdict: status < 300 ? "done" : [401, 403, 404].includes(status) ? "denied" : "invalid", shown };
}

export async function answerOfOutcome(outcome): Promise<Answer> {
  // A refused submission of offers is a receipt with faults.
  const faults = outcome?.faults ?? outcome?.value?.faults ?? [];
  const denied = faults.some(({ rule }) => DENIALS.includes(rule));
  const verdict = faults.length === 0 ? "done" : denied ? "denied" : "invalid";
  return { verdict, shown: JSON.stringify(await payloadOf(outcome)) ?? "" };
}

/** Runs with the whole portal inside one transaction, which is rolled back, so that each attempt finds the same market. */
export function undone<Value>(run: () => Promise<Value>): Promise<Value> {
  const [shared, pool] = [globalThis as { desviosDatabase?: unknown }, db()];
  return rehearse(VISITOR, ({ tx }) => {
    shared.desviosDatabase = Object.assign(tx, { $client: pool.$client });
    return run().finally(() => (shared.desviosDatabase = pool));
  });
}
