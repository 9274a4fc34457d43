import { claimTodos } from "@/lib/claims/claim-todos";
import { accessTodos } from "@/lib/accounts/read-access-requests";
import { operatorEnablementTodos, ownerEnablementTodos } from "@/lib/enablement/todos";
import type { Instant } from "@/lib/market/periods";
import { offerTodos } from "@/lib/offers/offer-todos";
import { operatorTodos } from "@/lib/operations/operator-todos";
import { settlementTodos, statementTodos } from "@/lib/settlement/settlement-todos";
import { type Actor, may } from "@/lib/verbs/actor";
import type { Todo, TodoSource } from "./todo";

const SOURCES: TodoSource[] = [
  claimTodos,
  operatorTodos,
  accessTodos,
  offerTodos,
  settlementTodos,
  statementTodos,
  ownerEnablementTodos,
  operatorEnablementTodos,
];

const URGENCIES: Todo["urgency"][] = ["now", "soon", "later"];

export async function listTodos(actor: Actor, now: Instant): Promise<Todo[]> {
  const lists = await Promise.all(
    SOURCES.filter((source) => may(actor, source.access)).map((source) => source.list(actor, now)),
  );
  const due = (todo: Todo): number => todo.dueAt ?? Number.MAX_SAFE_INTEGER;
  return lists.flat().sort((a, b) => URGENCIES.indexOf(a.urgency) - URGENCIES.indexOf(b.urgency) || due(a) - due(b));
}
