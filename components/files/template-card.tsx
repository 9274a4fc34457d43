import type { ReactNode } from "react";
import { Card } from "@/components/ui/layout";
import { TEMPLATES } from "@/lib/exports/templates";
import type { FileKind } from "@/lib/formats/kinds";
import type { Actor } from "@/lib/verbs/actor";
import { getT, pageNow } from "@/lib/web/page";
import { ExportLinks } from "./export-links";
import { m } from "./messages";
import { SampleTable } from "./sample-table";

export async function TemplateCard({ actor, kind }: { actor: Actor; kind: FileKind }): Promise<ReactNode> {
  const t = await getT();
  const name = `${kind}-template` as const;
  const sample = await TEMPLATES[name].sample({ actor, now: await pageNow(), locale: t.locale });
  return (
    <Card
      flush
      title={t(m.layout)}
      description={t(m.layoutHint)}
      actions={<ExportLinks name={name} label={t(m.template)} />}
    >
      <SampleTable label={t(m.layout)} sample={sample} />
    </Card>
  );
}
