"use server";

import { cookies } from "next/headers";
import { setLocale } from "@/lib/accounts/set-locale";
import { skipToDeadline } from "@/lib/demo/skip-ahead";
import { type Locale, isLocale } from "@/lib/i18n/text";
import { actionOf } from "@/lib/web/action";
import { currentActor } from "@/lib/web/session";

const YEAR_SECONDS = 365 * 24 * 60 * 60;

export const skipAhead = actionOf(skipToDeadline);

/** A visitor's choice is kept in the cookie alone. */
export async function chooseLocale(locale: Locale): Promise<void> {
  if (!isLocale(locale)) return;
  (await cookies()).set("locale", locale, { maxAge: YEAR_SECONDS, sameSite: "lax" });
  await setLocale(await currentActor(), { locale });
}
