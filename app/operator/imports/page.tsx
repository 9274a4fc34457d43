import Link from "next/link";
import type { ReactNode } from "react";
import { ExportLinks } from "@/components/files/export-links";
import { fileKindHints, fileKindNames, m } from "@/components/files/messages";
import { Card, Page } from "@/components/ui/layout";
import type { FileKind } from "@/lib/formats/kinds";
import type { Text } from "@/lib/i18n/text";
import { OPERATOR } from "@/lib/verbs/actor";
import { getT, titled } from "@/lib/web/page";
import { requireActor } from "@/lib/web/session";

export const generateMetadata = titled(m.imports);

const GROUPS: [title: Text, kinds: FileKind[]][] = [
  [m.register, ["participants", "units", "installations", "enablements"]],
  [m.operation, ["programme", "prices", "forecasts", "requirements", "security-limits"]],
  [m.settlement, ["readings", "tertiary"]],
];

export default async function Imports(): Promise<ReactNode> {
  await requireActor(OPERATOR);
  const t = await getT();
  return (
    <Page narrow title={t(m.imports)} description={t(m.importsLead)}>
      {GROUPS.map(([title, kinds]) => (
        <Card flush key={title.en} title={t(title)}>
          <ul className="divide-y">
            {kinds.map((kind) => (
              <li key={kind} className="flex flex-wrap items-center justify-between gap-x-6 gap-y-1 px-4 py-2.5">
                <div className="flex-1 basis-64">
                  <Link href={`/operator/imports/${kind}`} className="link font-medium">
                    {t(fileKindNames[kind])}
                  </Link>
                  <p className="text-xs text-muted">{t(fileKindHints[kind])}</p>
                </div>
                <ExportLinks name={`${kind}-template`} label={t(m.template)} />
              </li>
            ))}
          </ul>
        </Card>
      ))}
    </Page>
  );
}
