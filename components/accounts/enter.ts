import { signIn } from "next-auth/react";
import { type SignInFailure, signInFailureIn } from "@/lib/accounts/sign-in-failures";

export interface Credentials {
  email: string;
  password: string;
  code?: string;
}

/** Signs in and loads `next` afresh, so that nothing of the last person's pages is kept; or says why not. */
export async function enter({ email, password, code = "" }: Credentials, next: string): Promise<SignInFailure | null> {
  const reply = await signIn("credentials", { email, password, code, redirect: false });
  if (!reply?.ok || reply.error) return signInFailureIn(reply?.error);
  location.assign(next);
  return null;
}
