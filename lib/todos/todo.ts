import type { Text } from "@/lib/i18n/text";
import type { Instant } from "@/lib/market/periods";
import type { Access, Actor } from "@/lib/verbs/actor";

/** Derived from the state of things, so it goes away when the work is done. */
export interface Todo {
  text: Text;
  href: string;
  urgency: "now" | "soon" | "later";
  dueAt?: Instant;
}

export interface TodoSource {
  access: Access;
  list(actor: Actor, now: Instant): Promise<Todo[]>;
}
