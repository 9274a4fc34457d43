import { and, inArray, isNull } from "drizzle-orm";
import { db } from "@/db/client";
import { type Role, users } from "@/db/schema/accounts";
import { actorByEmail } from "@/lib/accounts/actors";
import { isDemo } from "@/lib/runtime/market-mode";
import type { Actor } from "@/lib/verbs/actor";
import { COMPANIES, OPERATOR_EMAIL, emailOf } from "./cast";

/** No secret: the demo's sign-in page lets anyone in with one click. */
export const DEMO_PASSWORD = "demo-de-desvios";

export interface DemoPerson {
  email: string;
  role: Role;
  participantCode: string | null;
  company: string | null;
}

const PEOPLE: DemoPerson[] = [
  ...COMPANIES.filter((company) => company.playable).flatMap(({ code, name }) =>
    (["trader", "owner"] as const).map((role) => ({
      email: emailOf(role, code),
      role,
      participantCode: code,
      company: name,
    })),
  ),
  { email: OPERATOR_EMAIL, role: "operator", participantCode: null, company: null },
];

/** Those whom a visitor can play; nobody outside a demo. */
export async function demoPeople(): Promise<DemoPerson[]> {
  if (!(await isDemo())) return [];
  const emails = PEOPLE.map((person) => person.email);
  const present = await db()
    .select({ email: users.email })
    .from(users)
    .where(and(inArray(users.email, emails), isNull(users.removedAt)));
  return PEOPLE.filter((person) => present.some(({ email }) => email === person.email));
}

export async function demoActor(email: string): Promise<Actor> {
  const actor = await actorByEmail(email);
  if (!actor) throw new Error(`The demo has no account ${email}`);
  return actor;
}
