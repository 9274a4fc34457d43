import { headers } from "next/headers";
import { notFound, redirect } from "next/navigation";
import { getServerSession } from "next-auth";
import { cache } from "react";
import { type SessionHolder, sessionHolder } from "@/lib/accounts/session-holder";
import { withQuery } from "@/lib/routes";
import { type Access, type Actor, VISITOR, may } from "@/lib/verbs/actor";
import { authOptions } from "./auth-options";

export const currentSession = cache(async (): Promise<SessionHolder> => {
  const claims = (await getServerSession(authOptions()))?.claims;
  return (claims && (await sessionHolder(claims))) ?? { actor: VISITOR, mustEnrol: false };
});

/** Who is making this request; `VISITOR` if nobody is signed in. */
export async function currentActor(): Promise<Actor> {
  return (await currentSession()).actor;
}

/** For a page: sends a visitor to sign in, and shows the wrong role nothing. Its queries still authorise. */
export async function requireActor(access: Access): Promise<Actor> {
  const { actor, mustEnrol } = await currentSession();
  if (may(actor, access)) return actor;
  if (mustEnrol) redirect("/account");
  if (actor.userId !== null) notFound();
  redirect(withQuery("/sign-in", { next: (await headers()).get("x-page-address") }));
}

/** The web server has reduced this header to the one address that it trusts. */
export async function callerAddress(): Promise<string> {
  return (await headers()).get("x-forwarded-for") ?? "";
}
