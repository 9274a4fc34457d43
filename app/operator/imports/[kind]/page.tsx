import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { fileKindHints, fileKindNames, m } from "@/components/files/messages";
import { TemplateCard } from "@/components/files/template-card";
import { UploadFlow } from "@/components/files/upload";
import { Page } from "@/components/ui/layout";
import { type FileKind, isFileKind } from "@/lib/formats/kinds";
import { OPERATOR } from "@/lib/verbs/actor";
import { type PageInput, getT } from "@/lib/web/page";
import { requireActor } from "@/lib/web/session";

type Input = PageInput<{ kind: string }>;

async function kindIn({ params }: Input): Promise<FileKind> {
  const { kind } = await params;
  return isFileKind(kind) && kind !== "offers" ? kind : notFound();
}

export async function generateMetadata(input: Input): Promise<Metadata> {
  return { title: (await getT())(m.importKind, { kind: fileKindNames[await kindIn(input)] }) };
}

export default async function ImportKind(input: Input): Promise<ReactNode> {
  const [actor, t, kind] = [await requireActor(OPERATOR), await getT(), await kindIn(input)];
  return (
    <Page
      title={t(m.importKind, { kind: fileKindNames[kind] })}
      description={t(fileKindHints[kind])}
      back={{ href: "/operator/imports", label: t(m.imports) }}
    >
      <UploadFlow key={kind} kind={kind}>
        <TemplateCard actor={actor} kind={kind} />
      </UploadFlow>
    </Page>
  );
}
