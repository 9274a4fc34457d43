import { verify } from "@node-rs/argon2";
import { and, eq, isNull } from "drizzle-orm";
import type { NextAuthOptions } from "next-auth";
import Credentials from "next-auth/providers/credentials";
import { db } from "@/db/client";
import { users } from "@/db/schema/accounts";

const SHIFT_SECONDS = 12 * 60 * 60;

export const authOptions: NextAuthOptions = {
  session: { strategy: "jwt", maxAge: SHIFT_SECONDS },
  pages: { signIn: "/sign-in", error: "/sign-in" },
  providers: [
    Credentials({
      credentials: { email: {}, password: {} },
      async authorize(given) {
        if (!given?.email || !given.password) return null;
        const [user] = await db()
          .select()
          .from(users)
          .where(and(eq(users.email, given.email.trim().toLowerCase()), isNull(users.removedAt)));
        return user?.passwordHash && (await verify(user.passwordHash, given.password)) ? { id: String(user.id) } : null;
      },
    }),
  ],
  callbacks: { session: ({ session, token }) => ({ expires: session.expires, userId: Number(token.sub) }) },
};

declare module "next-auth" {
  interface Session {
    userId: number;
  }
}
