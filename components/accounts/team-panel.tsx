import { UserPlus } from "lucide-react";
import type { ReactNode } from "react";
import { cancelInvitationAction } from "@/app/team/actions";
import { Badge } from "@/components/ui/badge";
import { DialogButton } from "@/components/ui/dialog";
import { ActionButton } from "@/components/ui/form/action-form";
import { Card, Empty, Table } from "@/components/ui/layout";
import { common } from "@/components/ui/messages";
import type { Role } from "@/db/schema/accounts";
import type { Person, Team } from "@/lib/accounts/read-teams";
import { formatDateTime, formatDay } from "@/lib/i18n/format";
import type { Text, Translate } from "@/lib/i18n/text";
import { dayOf } from "@/lib/market/periods";
import type { Actor } from "@/lib/verbs/actor";
import { getT } from "@/lib/web/page";
import { Deliveries } from "./delivery";
import { words } from "./messages";
import { RoleBadges } from "./role-badges";
import { InviteForm, MemberActions } from "./team-forms";
import { m } from "./team-messages";

function Head({ t, more }: { t: Translate; more: Text[] }): ReactNode {
  return (
    <thead>
      <tr>
        {[words.name, words.email, words.roles, ...more].map((column) => (
          <th key={column.en}>{t(column)}</th>
        ))}
        <th className="num">{t(common.actions)}</th>
      </tr>
    </thead>
  );
}

function PersonCells({ person, note }: { person: Person; note?: string }): ReactNode {
  return (
    <>
      <th scope="row" className="whitespace-nowrap">
        {person.name} {note && <span className="font-normal text-muted">({note})</span>}
      </th>
      <td>{person.email}</td>
      <td>
        <RoleBadges roles={person.roles} />
      </td>
    </>
  );
}

function Invitations({ t, team }: { t: Translate; team: Team }): ReactNode {
  return (
    <Card flush title={t(m.invitations)}>
      <Table label={t(m.invitations)}>
        <Head t={t} more={[words.expires]} />
        <tbody>
          {team.invitations.map((invitation) => (
            <tr key={invitation.id}>
              <PersonCells person={invitation} />
              <td className="whitespace-nowrap">
                {invitation.expired ? <Badge tone="warn">{t(m.expired)}</Badge> : formatDateTime(invitation.expiresAt)}
              </td>
              <td>
                <div className="flex justify-end gap-1.5">
                  <DialogButton small label={t(m.renew)} title={t(m.renewTitle, { email: invitation.email })}>
                    <InviteForm team={team.code} person={invitation} />
                  </DialogButton>
                  <ActionButton small variant="danger" action={cancelInvitationAction} input={{ id: invitation.id }}>
                    {t(m.cancel)}
                  </ActionButton>
                </div>
              </td>
            </tr>
          ))}
        </tbody>
      </Table>
    </Card>
  );
}

/** One team's people and invitations, for its owners and for the operator. */
export async function TeamPanel({ actor, team }: { actor: Actor; team: Team }): Promise<ReactNode> {
  const t = await getT();
  const empty = team.members.length === 0;
  const roles: Role[] = team.code === null ? ["operator"] : empty ? ["owner", "trader"] : ["trader"];
  const inviteLabel = (
    <>
      <UserPlus />
      {t(m.invite)}
    </>
  );
  return (
    <Deliveries>
      <Card
        flush
        title={t(m.people)}
        actions={
          <DialogButton variant="primary" label={inviteLabel} title={t(m.inviteTitle)}>
            <InviteForm team={team.code} person={{ roles }} />
          </DialogButton>
        }
      >
        {empty ? (
          <Empty title={t(m.nobody)}>{t(m.firstOwner)}</Empty>
        ) : (
          <Table label={t(m.people)}>
            <Head t={t} more={[m.twoStep, m.since]} />
            <tbody>
              {team.members.map((member) => (
                <tr key={member.id}>
                  <PersonCells person={member} note={member.id === actor.userId ? t(m.you) : undefined} />
                  <td>
                    <Badge tone={member.twoStep ? "good" : "neutral"}>{t(member.twoStep ? m.on : m.off)}</Badge>
                  </td>
                  <td>{formatDay(dayOf(member.createdAt))}</td>
                  <td>
                    <MemberActions team={team.code} member={member} self={member.id === actor.userId} />
                  </td>
                </tr>
              ))}
            </tbody>
          </Table>
        )}
      </Card>
      {team.invitations.length > 0 && <Invitations t={t} team={team} />}
    </Deliveries>
  );
}
