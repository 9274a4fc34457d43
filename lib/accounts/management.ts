import { type Column, type SQL, eq, isNull, sql } from "drizzle-orm";
import type { Role } from "@/db/schema/accounts";
import { defineMessages } from "@/lib/i18n/text";
import { PORTAL_RULES, refuse } from "@/lib/market/fault";
import { type Access, type Actor, OWNER, authorise, isOperator, may, refuseAsMissing } from "@/lib/verbs/actor";
import type { Work } from "@/lib/verbs/verb";
import { type User, userById } from "./user";

const m = defineMessages({
  notSelf: ["Para su propia cuenta, vaya a «Mi cuenta».", "For your own account, go to “My account”."],
  operatorRoles: [
    "El personal del operador solo tiene el perfil de operador.",
    "The operator's staff hold the operator's role alone.",
  ],
  companyRoles: ["En una empresa, los perfiles son titular y trader.", "In a company, the roles are owner and trader."],
});

export const MANAGER: Access = ["operator", "owner"];

/** A team is a participant's people or, with `null`, the operator's staff. */
export type TeamCode = string | null;

export function inTeam(participantCode: Column, team: TeamCode): SQL {
  return team === null ? isNull(participantCode) : eq(participantCode, team);
}

/** The operator manages every team, and an owner their own. */
export function authoriseTeam(actor: Actor, team: TeamCode): void {
  authorise(actor, MANAGER);
  if (!isOperator(actor) && !(may(actor, OWNER) && team !== null && actor.participantCode === team)) refuseAsMissing();
}

export function checkRolesFit(team: TeamCode, roles: readonly Role[]): void {
  if (roles.some((role) => (role === "operator") !== (team === null)))
    refuse(PORTAL_RULES.input, team === null ? m.operatorRoles : m.companyRoles, undefined, ["roles"]);
}

/** Changes to people go one at a time, so that two owners cannot each remove the other. */
export async function lockPeople({ tx }: Work): Promise<void> {
  await tx.execute(sql`select pg_advisory_xact_lock(hashtextextended('people', 0))`);
}

export async function managedUser(work: Work, userId: number): Promise<User> {
  await lockPeople(work);
  const user = await userById(work.tx, userId);
  // The command line can make one person both an operator and a company's; no owner may get at that account.
  authoriseTeam(work.actor, user.roles.includes("operator") ? null : user.participantCode);
  return user;
}

/** For what one may do to others only: on one's own account, the same asks for the password. */
export async function managedColleague(work: Work, userId: number): Promise<User> {
  if (userId === work.actor.userId) refuse(PORTAL_RULES.conflict, m.notSelf);
  return managedUser(work, userId);
}
