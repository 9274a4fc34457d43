import { z } from "zod";
import { defineMessages } from "@/lib/i18n/text";
import { PORTAL_RULES } from "@/lib/market/fault";
import { isValidEic, isValidNif, tidyIdentifier } from "@/lib/market/identifiers";
import { because } from "@/lib/market/input";

const m = defineMessages({
  code: [
    "Use de 2 a 16 letras, cifras o guiones, sin espacios.",
    "Use 2 to 16 letters, digits or hyphens, with no spaces.",
  ],
  nif: [
    "No es un NIF válido: compruebe sus nueve caracteres, incluido el de control.",
    "This is not a valid NIF: check its nine characters, the check one included.",
  ],
  eic: [
    "No es un EIC válido: compruebe sus 16 caracteres, incluido el de control.",
    "This is not a valid EIC: check its 16 characters, the check one included.",
  ],
  phone: ["No parece un número de teléfono.", "This does not look like a phone number."],
});

const capitals = z.string().trim().toUpperCase();

export const companyCode = capitals.refine(
  (text) => /^[A-Z0-9][\w-]{1,15}$/.test(text),
  because(PORTAL_RULES.input, m.code),
);
export const companyNif = capitals.refine(isValidNif, because(PORTAL_RULES.input, m.nif)).transform(tidyIdentifier);
export const companyEic = capitals.refine(isValidEic, because(PORTAL_RULES.input, m.eic));
export const phoneNumber = z
  .string()
  .trim()
  .refine((text) => /^\+?[\d ().-]{6,24}$/.test(text), because(PORTAL_RULES.input, m.phone));
