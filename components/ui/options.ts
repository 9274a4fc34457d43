import type { Text, Translate } from "@/lib/i18n/text";

/** A catalogue of names as the options of a select: these keys, or all in its order. */
export function optionsOf<Key extends string>(
  t: Translate,
  names: Record<Key, Text>,
  keys: readonly Key[] = Object.keys(names) as Key[],
): { value: Key; label: string }[] {
  return keys.map((value) => ({ value, label: t(names[value]) }));
}
