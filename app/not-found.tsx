import type { ReactNode } from "react";
import { m } from "@/components/shell/messages";
import { LinkButton } from "@/components/ui/button";
import { Page } from "@/components/ui/layout";
import { getT } from "@/lib/web/page";

export default async function NotFound(): Promise<ReactNode> {
  const t = await getT();
  return (
    <Page narrow title={t(m.notFound)} description={t(m.notFoundHint)}>
      <LinkButton href="/" className="self-start">
        {t(m.home)}
      </LinkButton>
    </Page>
  );
}
