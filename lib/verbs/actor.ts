import type { Role } from "@/db/schema/accounts";
import { defineMessages } from "@/lib/i18n/text";
import { PORTAL_RULES, refuse } from "@/lib/market/fault";

export interface Actor {
  /** `null` for the system and for a visitor. */
  userId: number | null;
  name: string;
  roles: readonly Role[];
  participantCode: string | null;
}

/** The worker and the command line, which hold the database itself. */
export const SYSTEM: Actor = { userId: null, name: "desvios", roles: ["operator"], participantCode: null };

/** Someone who has not signed in. */
export const VISITOR: Actor = { userId: null, name: "visitor", roles: [], participantCode: null };

/** Who may do something: anyone at all, or the holder of one of these roles. */
export type Access = "anyone" | readonly Role[];

export const OPERATOR: Access = ["operator"];
export const TRADER: Access = ["trader"];
export const OWNER: Access = ["owner"];
export const PARTICIPANT: Access = ["owner", "trader"];
export const SIGNED_IN: Access = ["operator", "owner", "trader"];

export const roleNames = defineMessages<Role>({
  operator: ["Operador del sistema", "System operator"],
  owner: ["Titular", "Owner"],
  trader: ["Trader", "Trader"],
});

const m = defineMessages({
  signIn: ["Su sesión ha caducado o no se ha iniciado.", "You are not signed in, or your sign-in has expired."],
  forbidden: ["Su perfil no permite esta operación.", "Your role does not allow this."],
  notFound: ["No existe, o no pertenece a su empresa.", "It does not exist, or it is not your company's."],
});

export function may(actor: Actor, access: Access): boolean {
  return access === "anyone" || access.some((role) => actor.roles.includes(role));
}

export function isOperator(actor: Actor): boolean {
  return may(actor, OPERATOR);
}

export function authorise(actor: Actor, access: Access): void {
  if (may(actor, access)) return;
  if (actor.userId === null) refuse(PORTAL_RULES.signIn, m.signIn);
  refuse(PORTAL_RULES.access, m.forbidden);
}

/** What names a unit is for its participant and the operator alone (RESULT-2). */
export function reaches(actor: Actor, participantCode: string): boolean {
  return isOperator(actor) || (may(actor, PARTICIPANT) && actor.participantCode === participantCode);
}

export function refuseAsMissing(): never {
  return refuse(PORTAL_RULES.notFound, m.notFound);
}

/** The row, if the actor reaches it. A rival's row and a missing one are refused alike. */
export function reachable<Row extends { participantCode: string }>(actor: Actor, row: Row | undefined): Row {
  return row && reaches(actor, row.participantCode) ? row : refuseAsMissing();
}

/** The person and company of an actor who must have both. */
export function memberOf({ userId, participantCode }: Actor): { userId: number; participantCode: string } {
  if (userId === null || participantCode === null) refuse(PORTAL_RULES.access, m.forbidden);
  return { userId, participantCode };
}
