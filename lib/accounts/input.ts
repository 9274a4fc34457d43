import { z } from "zod";
import { defineMessages } from "@/lib/i18n/text";
import { PORTAL_RULES } from "@/lib/market/fault";
import { because, freeText } from "@/lib/market/input";

const m = defineMessages({
  plain: [
    "Es demasiado fácil de adivinar: use más caracteres distintos.",
    "It is too easy to guess: use more different characters.",
  ],
});

export const SHORTEST_PASSWORD = 12;

export const emailAddress = z.string().trim().toLowerCase().max(254).pipe(z.email());
export const personName = freeText(120).min(1);
export const linkSecret = z.string().max(100);
export const givenPassword = z.string().min(1).max(200);

export const newPassword = z
  .string()
  .min(SHORTEST_PASSWORD)
  .max(200)
  .refine((text) => text.length < SHORTEST_PASSWORD || new Set(text).size >= 5, because(PORTAL_RULES.input, m.plain));
