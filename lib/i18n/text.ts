import { IntlMessageFormat } from "intl-messageformat";

export const LOCALES = ["es", "en"] as const;
export type Locale = (typeof LOCALES)[number];
export const DEFAULT_LOCALE: Locale = "es";

/** Words in both languages. Plain data, so it can be stored, or sent to a browser, before the reader is known. */
export type Text = Readonly<Record<Locale, string>>;
export type Values = Readonly<Record<string, string | number | Text>>;
export type Translate = ((text: Text, values?: Values) => string) & { locale: Locale };

export function isLocale(value: unknown): value is Locale {
  return LOCALES.includes(value as Locale);
}

/** A feature's catalogue: `[Spanish, English]` pairs in ICU syntax, side by side so that neither can go missing. */
export function defineMessages<Key extends string>(
  pairs: Record<Key, readonly [es: string, en: string]>,
): Record<Key, Text> {
  const entries = Object.entries<readonly [string, string]>(pairs).map(([key, [es, en]]) => [key, { es, en }]);
  return Object.fromEntries(entries) as Record<Key, Text>;
}

export function inEachLocale(write: (locale: Locale) => string): Text {
  return { es: write("es"), en: write("en") };
}

const compiled = new WeakMap<Text, Partial<Record<Locale, IntlMessageFormat>>>();

function render(locale: Locale, text: Text, values: Values): string {
  const formats = compiled.get(text) ?? {};
  compiled.set(text, formats);
  const format = (formats[locale] ??= new IntlMessageFormat(text[locale], locale, undefined, { ignoreTag: true }));
  const plain: Record<string, string | number> = {};
  for (const [name, value] of Object.entries(values)) plain[name] = typeof value === "object" ? value[locale] : value;
  return String(format.format(plain));
}

/** Fills a catalogue message in both languages. Values are inserted as text and never parsed. */
export function fill(text: Text, values: Values): Text {
  return inEachLocale((locale) => render(locale, text, values));
}

export function joinTexts(texts: readonly Text[], separator = " "): Text {
  return inEachLocale((locale) => texts.map((text) => text[locale]).join(separator));
}

/** `a, b y c` */
export function listOf(texts: readonly Text[]): Text {
  return inEachLocale((locale) =>
    new Intl.ListFormat(locale === "en" ? "en-GB" : locale).format(texts.map((text) => text[locale])),
  );
}

export function translator(locale: Locale): Translate {
  const translate = (text: Text, values?: Values): string => (values ? render(locale, text, values) : text[locale]);
  return Object.assign(translate, { locale });
}
