import type { Text, Translate } from "@/lib/i18n/text";
import type { Option } from "./navigation";

/** A catalogue of names as the options of a select, in its order. */
export function optionsOf(t: Translate, names: Record<string, Text>): Option[] {
  return Object.entries(names).map(([value, name]) => ({ value, label: t(name) }));
}
