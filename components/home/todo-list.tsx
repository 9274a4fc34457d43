import { ChevronRight } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Card, Empty } from "@/components/ui/layout";
import { Countdown } from "@/components/ui/market-clock";
import { withKeys } from "@/lib/collections";
import { defineMessages } from "@/lib/i18n/text";
import type { Todo } from "@/lib/todos/todo";
import { getT } from "@/lib/web/page";

const m = defineMessages({
  title: ["Pendiente", "To do"],
  none: ["No hay nada pendiente", "Nothing is waiting for you"],
  now: ["Urgente", "Urgent"],
  soon: ["Pronto", "Soon"],
  later: ["Sin prisa", "No rush"],
  overdue: ["Plazo vencido", "Overdue"],
});

const TONES = { now: "danger", soon: "warn", later: "neutral" } as const;

export async function TodoList({ todos }: { todos: Todo[] }): Promise<ReactNode> {
  const t = await getT();
  return (
    <Card flush title={t(m.title)}>
      {todos.length === 0 && <Empty title={t(m.none)} />}
      <ul className="divide-y">
        {withKeys(todos, ({ href }) => href).map(([key, todo]) => (
          <li key={key}>
            <Link
              href={todo.href}
              prefetch={false}
              className="flex items-center gap-x-3 gap-y-1 max-sm:flex-wrap px-4 py-2.5 -outline-offset-2 hover:bg-page"
            >
              <span className="w-16 shrink-0 max-sm:grow">
                <Badge tone={TONES[todo.urgency]}>{t(m[todo.urgency])}</Badge>
              </span>
              <span className="min-w-0 wrap-anywhere max-sm:order-last max-sm:w-full sm:flex-1">{t(todo.text)}</span>
              {todo.dueAt && (
                <span className="text-xs text-muted">
                  <Countdown to={todo.dueAt} passed={t(m.overdue)} />
                </span>
              )}
              <ChevronRight className="size-4 shrink-0 text-muted" />
            </Link>
          </li>
        ))}
      </ul>
    </Card>
  );
}
