import { z } from "zod";
import { type Outcome, attempt } from "@/lib/market/fault";
import { freeText, parseInput } from "@/lib/market/input";
import { PROVIDER_KINDS } from "@/lib/market/terms";
import type { Actor } from "@/lib/verbs/actor";
import { listInstallations, listParticipants, listUnits } from "./list-register";

/** `units` and `installations` are those that generate or pump. */
const LISTS = {
  participants: listParticipants,
  units: listUnits,
  installations: listInstallations,
  "all-units": listUnits,
};
type Source = keyof typeof LISTS;

/** What a form offers for a code. When they are too many to list, `complete` is false and the form searches. */
export interface CodeChoices {
  source: Source;
  options: { value: string; label: string }[];
  complete: boolean;
}

const MOST_CHOICES = 60;

export async function codeChoices(actor: Actor, source: Source, search?: string): Promise<CodeChoices> {
  const kinds = source === "all-units" ? undefined : PROVIDER_KINDS;
  const rows = await LISTS[source](actor, { search, kinds, window: { offset: 0, limit: MOST_CHOICES + 1 } });
  const options = rows.slice(0, MOST_CHOICES).map(({ code, name }) => ({ value: code, label: `${code} · ${name}` }));
  return { source, options, complete: rows.length <= MOST_CHOICES };
}

const searchInput = z.object({ source: z.enum(Object.keys(LISTS) as Source[]), search: freeText(200) });

export function searchCodes(actor: Actor, input: z.input<typeof searchInput>): Promise<Outcome<CodeChoices>> {
  return attempt(() => {
    const { source, search } = parseInput(searchInput, input);
    return codeChoices(actor, source, search);
  });
}
