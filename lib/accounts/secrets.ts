import { createHash, randomBytes } from "node:crypto";

export function newSecret(): string {
  return randomBytes(32).toString("base64url");
}

/** Enough for a random secret, which no dictionary holds. Passwords get Argon2. */
export function hashSecret(secret: string): string {
  return createHash("sha256").update(secret).digest("base64url");
}
