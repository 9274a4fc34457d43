import { and, arrayContains, asc, desc, eq, inArray, ne, or } from "drizzle-orm";
import { db } from "@/db/client";
import { accessRequests, users } from "@/db/schema/accounts";
import { participants } from "@/db/schema/register";
import { defineMessages, fill } from "@/lib/i18n/text";
import { DAY_MS } from "@/lib/market/periods";
import type { TodoSource } from "@/lib/todos/todo";
import { type Actor, OPERATOR, authorise } from "@/lib/verbs/actor";
import type { AccessRequest } from "./decide-access";
import { isPresent } from "./user";

const m = defineMessages({
  todo: [
    "{count, plural, one {Verificar la solicitud de acceso de {company}} other {Verificar # solicitudes de acceso}}.",
    "{count, plural, one {Verify the access request of {company}} other {Verify # access requests}}.",
  ],
});

const SHOWN = 100;

const pending = (): Promise<AccessRequest[]> =>
  db()
    .select()
    .from(accessRequests)
    .where(eq(accessRequests.state, "pending"))
    .orderBy(asc(accessRequests.id))
    .limit(SHOWN);

/** A request beside what the portal already knows, for the operator to compare. */
export interface PendingRequest extends AccessRequest {
  /** The participant with that code. */
  registered: typeof participants.$inferSelect | null;
  /** Other participants with the same NIF or EIC. */
  lookalikes: string[];
  owners: string[];
  emailTaken: boolean;
}

/** Oldest first. */
export async function pendingRequests(actor: Actor): Promise<PendingRequest[]> {
  authorise(actor, OPERATOR);
  const requests = await pending();
  if (requests.length === 0) return [];
  const [codes, emails] = [requests.map((each) => each.companyCode), requests.map((each) => each.email)];
  const ownsOne = and(inArray(users.participantCode, codes), arrayContains(users.roles, ["owner"]));
  const [register, people] = await Promise.all([
    db().select().from(participants),
    db()
      .select({ email: users.email, participantCode: users.participantCode, roles: users.roles })
      .from(users)
      .where(and(isPresent, or(inArray(users.email, emails), ownsOne))),
  ]);
  return requests.map((request) => ({
    ...request,
    registered: register.find(({ code }) => code === request.companyCode) ?? null,
    lookalikes: register
      .filter(
        ({ code, nif, eic }) => code !== request.companyCode && (nif === request.nif || (eic && eic === request.eic)),
      )
      .map(({ code }) => code),
    owners: people
      .filter(({ participantCode, roles }) => participantCode === request.companyCode && roles.includes("owner"))
      .map(({ email }) => email),
    emailTaken: people.some(({ email }) => email === request.email),
  }));
}

export type DecidedRequest = AccessRequest & { decider: string | null };

/** The latest decisions. */
export async function decidedRequests(actor: Actor): Promise<DecidedRequest[]> {
  authorise(actor, OPERATOR);
  const rows = await db()
    .select({ request: accessRequests, decider: users.name })
    .from(accessRequests)
    .leftJoin(users, eq(users.id, accessRequests.decidedBy))
    .where(ne(accessRequests.state, "pending"))
    .orderBy(desc(accessRequests.decidedAt))
    .limit(SHOWN);
  return rows.map(({ request, decider }) => ({ ...request, decider }));
}

export const accessTodos: TodoSource = {
  access: OPERATOR,
  async list(_actor, now) {
    const requests = await pending();
    const [oldest] = requests;
    if (!oldest) return [];
    const text = fill(m.todo, { count: requests.length, company: oldest.companyName });
    return [{ text, href: "/operator/accounts", urgency: now - oldest.requestedAt > DAY_MS ? "soon" : "later" }];
  },
};
