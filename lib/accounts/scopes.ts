import { SCOPES, type Scope } from "@/db/schema/accounts";
import { defineMessages } from "@/lib/i18n/text";
import { type Access, type Actor, OPERATOR, PARTICIPANT, SIGNED_IN, TRADER, may } from "@/lib/verbs/actor";

const USABLE_BY: Record<Scope, Access> = {
  read: SIGNED_IN,
  offers: TRADER,
  outages: SIGNED_IN,
  claims: PARTICIPANT,
  operate: OPERATOR,
};

/** A scope only narrows what its holder's roles allow, so these are the ones worth offering. */
export function scopesFor(actor: Actor): Scope[] {
  return SCOPES.filter((scope) => may(actor, USABLE_BY[scope]));
}

export const scopeNames = defineMessages<Scope>({
  read: ["Consultar", "Read"],
  offers: ["Enviar ofertas", "Send offers"],
  outages: ["Comunicar indisponibilidades y desvíos", "Report unavailabilities and deviations"],
  claims: ["Presentar reclamaciones", "File claims"],
  operate: ["Operar el mercado", "Operate the market"],
});
