import type { ReactNode } from "react";
import { Card, Page } from "@/components/ui/layout";
import { getT } from "@/lib/web/page";
import { words } from "./messages";

/** One short form, for someone who is not signed in yet. */
export async function SmallPage({ title, children }: { title: string; children: ReactNode }): Promise<ReactNode> {
  const t = await getT();
  return (
    <div className="mx-auto max-w-md lg:mt-8">
      <Page title={title} back={{ href: "/sign-in", label: t(words.signIn) }}>
        <Card>{children}</Card>
      </Page>
    </div>
  );
}
