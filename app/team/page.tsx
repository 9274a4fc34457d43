import type { ReactNode } from "react";
import { TeamPanel } from "@/components/accounts/team-panel";
import { Page } from "@/components/ui/layout";
import { readTeam } from "@/lib/accounts/read-teams";
import { defineMessages } from "@/lib/i18n/text";
import { OWNER } from "@/lib/verbs/actor";
import { getT, titled } from "@/lib/web/page";
import { requireActor } from "@/lib/web/session";

const m = defineMessages({
  title: ["Equipo", "Team"],
  about: [
    "Quién actúa por {company} en el portal. Los cambios rigen de inmediato.",
    "Who acts for {company} in the portal. A change applies at once.",
  ],
});

export const generateMetadata = titled(m.title);

export default async function TeamPage(): Promise<ReactNode> {
  const [t, actor] = await Promise.all([getT(), requireActor(OWNER)]);
  const team = await readTeam(actor, actor.participantCode);
  return (
    <Page title={t(m.title)} description={t(m.about, { company: team.name ?? "" })}>
      <TeamPanel actor={actor} team={team} />
    </Page>
  );
}
