import { headers } from "next/headers";
import { notFound, redirect } from "next/navigation";
import { getServerSession } from "next-auth";
import { cache } from "react";
import { actorById } from "@/lib/accounts/actors";
import { withQuery } from "@/lib/routes";
import { type Access, type Actor, VISITOR, may } from "@/lib/verbs/actor";
import { authOptions } from "./auth-options";

/** Who is making this request; `VISITOR` if nobody is signed in. */
export const currentActor = cache(async (): Promise<Actor> => {
  const session = await getServerSession(authOptions);
  return (session && (await actorById(session.userId))) ?? VISITOR;
});

/** For a page: sends a visitor to sign in, and shows the wrong role nothing. Its queries still authorise. */
export async function requireActor(access: Access): Promise<Actor> {
  const actor = await currentActor();
  if (may(actor, access)) return actor;
  if (actor.userId !== null) notFound();
  redirect(withQuery("/sign-in", { next: (await headers()).get("x-page-address") }));
}
