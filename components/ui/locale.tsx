"use client";

import { type ReactNode, createContext, use, useMemo } from "react";
import { DEFAULT_LOCALE, type Locale, type Text, type Translate, translator } from "@/lib/i18n/text";

const Translation = createContext<Translate>(translator(DEFAULT_LOCALE));

export function LocaleProvider({ locale, children }: { locale: Locale; children: ReactNode }): ReactNode {
  return <Translation value={useMemo(() => translator(locale), [locale])}>{children}</Translation>;
}

/** In a server component, use `getT` instead. */
export function useT(): Translate {
  return use(Translation);
}

/** A text, for components that run on both the server and the client. */
export function Say({ text }: { text: Text }): ReactNode {
  return useT()(text);
}
