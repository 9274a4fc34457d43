import type { ReactNode } from "react";
import { Card, Empty } from "@/components/ui/layout";
import { getT } from "@/lib/web/page";
import { m } from "./messages";

export async function NoUnits(): Promise<ReactNode> {
  const t = await getT();
  return (
    <Card>
      <Empty title={t(m.noUnits)}>{t(m.noUnitsHint)}</Empty>
    </Card>
  );
}
