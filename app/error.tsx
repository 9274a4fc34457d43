"use client";

import type { ReactNode } from "react";
import { m } from "@/components/shell/messages";
import { Button } from "@/components/ui/button";
import { Page } from "@/components/ui/layout";
import { useT } from "@/components/ui/locale";

export default function Failure({ error }: { error: { digest?: string } }): ReactNode {
  const t = useT();
  return (
    <Page narrow title={t(m.failed)} description={`${t(m.failedHint)} ${error.digest ?? "—"}`}>
      <Button variant="primary" className="self-start" onClick={() => location.reload()}>
        {t(m.retry)}
      </Button>
    </Page>
  );
}
