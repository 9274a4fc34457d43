import type { ReactNode } from "react";
import { TodoList } from "@/components/home/todo-list";
import { m } from "@/components/shell/messages";
import { Page } from "@/components/ui/layout";
import { listTodos } from "@/lib/todos/list-todos";
import { getT, pageNow } from "@/lib/web/page";
import { currentActor } from "@/lib/web/session";

export default async function Home(): Promise<ReactNode> {
  const [t, actor, now] = await Promise.all([getT(), currentActor(), pageNow()]);
  return (
    <Page title={t(m.tagline)}>
      <TodoList todos={await listTodos(actor, now)} />
    </Page>
  );
}
