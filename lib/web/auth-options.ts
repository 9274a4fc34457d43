import type { NextAuthOptions, Profile } from "next-auth";
import type { Provider } from "next-auth/providers/index";
import Credentials from "next-auth/providers/credentials";
import { type SessionClaims, signInFederated, signInWithPassword } from "@/lib/accounts/sign-in";
import type { SignInFailure } from "@/lib/accounts/sign-in-failures";
import { type Config, config } from "@/lib/runtime/config";
import { log } from "@/lib/runtime/log";

const SHIFT_SECONDS = 12 * 60 * 60;

/** next-auth shows the browser the message of whatever is thrown here, so an internal error must not get through. */
function hidden(error: unknown): SignInFailure {
  log.error({ err: error }, "sign-in failed");
  return "failed";
}

const password = Credentials({
  credentials: { email: {}, password: {}, code: {} },
  async authorize(given, { headers }) {
    const claims = await signInWithPassword(given ?? {}, String(headers?.["x-forwarded-for"])).catch(hidden);
    if (typeof claims === "string") throw new Error(claims);
    return { id: String(claims.userId), claims };
  },
});

function openIdConnect({ issuer, clientId, clientSecret }: NonNullable<Config["oidc"]>): Provider {
  return {
    id: "oidc",
    name: "OpenID Connect",
    type: "oauth",
    wellKnown: `${issuer.replace(/\/$/, "")}/.well-known/openid-configuration`,
    clientId,
    clientSecret,
    authorization: { params: { scope: "openid email" } },
    idToken: true,
    checks: ["pkce", "state", "nonce"],
    async profile({ sub: subject = "", email, email_verified }: Profile & { email_verified?: unknown }) {
      const claims = await signInFederated({ issuer, subject, email, emailVerified: email_verified === true });
      return { id: subject, claims };
    },
  };
}

export function authOptions(): NextAuthOptions {
  const { oidc } = config();
  return {
    session: { strategy: "jwt", maxAge: SHIFT_SECONDS },
    pages: { signIn: "/sign-in", error: "/sign-in" },
    providers: oidc ? [password, openIdConnect(oidc)] : [password],
    callbacks: {
      signIn: ({ user }) => user.claims !== null || `/sign-in?error=${"no-account" satisfies SignInFailure}`,
      jwt: ({ token, user }) => (user ? { claims: user.claims } : token),
      session: ({ session, token }) => ({
        expires: session.expires,
        claims: token.claims as SessionClaims | undefined,
      }),
    },
  };
}

declare module "next-auth" {
  interface User {
    claims: SessionClaims | null;
  }
  interface Session {
    claims?: SessionClaims;
  }
}
