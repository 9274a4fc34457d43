import { and, asc, desc, eq, sql } from "drizzle-orm";
import { db } from "@/db/client";
import { matching, windowed } from "@/db/paging";
import { type Role, invitations, users } from "@/db/schema/accounts";
import { participants } from "@/db/schema/register";
import type { RegisterFilter } from "@/lib/register/list-register";
import { type Actor, OPERATOR, authorise, refuseAsMissing } from "@/lib/verbs/actor";
import type { Instant } from "@/lib/market/periods";
import { type TeamCode, authoriseTeam, inTeam } from "./management";
import { isPresent } from "./user";

export interface Person {
  id: number;
  name: string;
  email: string;
  roles: Role[];
}

export interface Team {
  code: TeamCode;
  name: string | null;
  members: (Person & { twoStep: boolean; createdAt: Instant })[];
  invitations: (Person & { expiresAt: Instant; expired: boolean })[];
}

export async function readTeam(actor: Actor, code: TeamCode): Promise<Team> {
  authoriseTeam(actor, code);
  const [[company], members, invited] = await Promise.all([
    db()
      .select()
      .from(participants)
      .where(eq(participants.code, code ?? "")),
    db()
      .select({
        id: users.id,
        name: users.name,
        email: users.email,
        roles: users.roles,
        createdAt: users.createdAt,
        twoStep: sql<boolean>`${users.totpLastStep} is not null`,
      })
      .from(users)
      .where(and(inTeam(users.participantCode, code), isPresent))
      .orderBy(asc(users.name)),
    db()
      .select({
        id: invitations.id,
        name: invitations.name,
        email: invitations.email,
        roles: invitations.roles,
        expiresAt: invitations.expiresAt,
        expired: sql<boolean>`${invitations.expiresAt} <= now()`,
      })
      .from(invitations)
      .where(inTeam(invitations.participantCode, code))
      .orderBy(asc(invitations.id)),
  ]);
  if (code !== null && !company) refuseAsMissing();
  return { code, name: company?.name ?? null, members, invitations: invited };
}

export interface TeamSummary {
  code: string;
  name: string;
  owners: number;
  people: number;
  invited: number;
}

/** Participants with people first. `search` matches a code, a name, or one of its people's e-mails. */
export async function listTeams(actor: Actor, { search, window }: RegisterFilter = {}): Promise<TeamSummary[]> {
  authorise(actor, OPERATOR);
  const people = sql<number>`count(${users.id})::int`;
  const query = db()
    .select({
      code: participants.code,
      name: participants.name,
      people,
      owners: sql<number>`(count(*) filter (where 'owner' = any(${users.roles})))::int`,
      invited: db().$count(invitations, eq(invitations.participantCode, participants.code)),
    })
    .from(participants)
    .leftJoin(users, and(eq(users.participantCode, participants.code), isPresent))
    .groupBy(participants.code)
    .having(matching(search, participants.code, participants.name, sql`string_agg(${users.email}, ' ')`))
    .orderBy(desc(sql`${people} > 0`), asc(participants.code));
  return windowed(query.$dynamic(), window);
}
