import type { ReactNode } from "react";
import { applicationHeading } from "@/components/enablement/application-heading";
import { ApplicationStatus } from "@/components/enablement/application-status";
import { DossierCards } from "@/components/enablement/dossier-cards";
import { m as shared } from "@/components/enablement/messages";
import { StartButton, WithdrawButton } from "@/components/enablement/owner-actions";
import { Thread } from "@/components/enablement/thread";
import { Wizard } from "@/components/enablement/wizard/wizard";
import { LinkButton } from "@/components/ui/button";
import { Page } from "@/components/ui/layout";
import { type ApplicationView, readApplication } from "@/lib/enablement/read-application";
import { type Translate, defineMessages } from "@/lib/i18n/text";
import { OPEN_STATES, WITH_OWNER } from "@/lib/market/enablement/workflow";
import { PERIOD_MS } from "@/lib/market/periods";
import { nextDeadline } from "@/lib/market/schedule";
import { parameterHistory } from "@/lib/operations/parameter-history";
import { editorHref } from "@/lib/routes";
import { type Actor, OWNER, TRADER, may } from "@/lib/verbs/actor";
import { type PageInput, getT, idIn, orNotFound, titled } from "@/lib/web/page";
import { requireActor } from "@/lib/web/session";
import { writeToApplicationAction } from "../actions";

const m = defineMessages({
  offer: ["Hacer una oferta", "Make an offer"],
  team: ["Dar a alguien el perfil de trader", "Give someone the trader's role"],
  again: ["Solicitar de nuevo", "Apply again"],
});

export const generateMetadata = titled(shared.application);

/** What follows a decision: trading, or another try. */
async function nextStep(
  t: Translate,
  actor: Actor,
  { application, enablement, setting }: ApplicationView,
): Promise<ReactNode> {
  const { state, unitCode, dossier } = application;
  if (state === "rejected" || state === "withdrawn") return <StartButton unit={dossier.unit}>{t(m.again)}</StartButton>;
  if (!enablement || enablement.revokedAt !== null) return null;
  if (!may(actor, TRADER)) return <LinkButton href="/team">{t(m.team)}</LinkButton>;
  const firstOpen = nextDeadline(await parameterHistory(), setting.now, "gateAt").periodStart;
  const firstEnabled = Math.ceil(enablement.effectiveAt / PERIOD_MS) * PERIOD_MS;
  return (
    <LinkButton variant="primary" href={editorHref(unitCode, Math.max(firstOpen, firstEnabled))}>
      {t(m.offer)}
    </LinkButton>
  );
}

export default async function ApplicationPage({ params }: PageInput<{ id: string }>): Promise<ReactNode> {
  const [t, actor] = await Promise.all([getT(), requireActor(OWNER)]);
  const view = await orNotFound(readApplication(actor, idIn((await params).id)));
  const { id, state, submission } = view.application;
  const thread = <Thread id={id} events={view.events} write={submission > 0 ? writeToApplicationAction : undefined} />;
  return (
    <Page
      {...applicationHeading(t, view)}
      back={{ href: "/enablement", label: t(shared.title) }}
      actions={OPEN_STATES.includes(state) && <WithdrawButton id={id} />}
    >
      <ApplicationStatus view={view} owner next={await nextStep(t, actor, view)} />
      {WITH_OWNER.includes(state) ? (
        <Wizard key={`${id} ${submission}`} view={view} below={submission > 0 && thread} />
      ) : (
        <div className="grid items-start gap-4 lg:grid-cols-[minmax(0,1fr)_20rem] xl:grid-cols-[minmax(0,1fr)_23rem]">
          <DossierCards view={view} />
          {thread}
        </div>
      )}
    </Page>
  );
}
