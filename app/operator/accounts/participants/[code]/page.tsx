import type { ReactNode } from "react";
import { words } from "@/components/accounts/messages";
import { m } from "@/components/accounts/operator-messages";
import { TeamPanel } from "@/components/accounts/team-panel";
import { Page } from "@/components/ui/layout";
import { readTeam } from "@/lib/accounts/read-teams";
import { OPERATOR } from "@/lib/verbs/actor";
import { type PageInput, codeIn, getT, orNotFound, titled } from "@/lib/web/page";
import { requireActor } from "@/lib/web/session";

export const generateMetadata = titled(words.accounts);

export default async function ParticipantTeam({ params }: PageInput<{ code: string }>): Promise<ReactNode> {
  const [t, actor, { code }] = await Promise.all([getT(), requireActor(OPERATOR), params]);
  const team = await orNotFound(readTeam(actor, codeIn(code)));
  return (
    <Page
      title={`${team.code} · ${team.name}`}
      back={{ href: "/operator/accounts/participants", label: t(m.participants) }}
    >
      <TeamPanel actor={actor} team={team} />
    </Page>
  );
}
