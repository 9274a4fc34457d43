import type { Participant } from "@/lib/register/list-register";

/** Whom a statement is for, as its heading says it on screen and on paper. */
export function addressee({ name, code, nif }: Participant): string {
  return [name, code, nif && `NIF ${nif}`].filter(Boolean).join(" · ");
}
