import { priceText } from "@/lib/i18n/format";
import { type Text, fill, inEachLocale } from "@/lib/i18n/text";
import { PERCENT, formatQuantity } from "@/lib/market/quantities";
import { directionOf, directionWords } from "@/lib/market/terms";
import type { ExceptionalView } from "@/lib/operations/list-exceptional";
import { m } from "./messages";

/** `1,15 × marginal a subir, 60,00 €/MWh` */
export function priceBasis({ value, signedTenths }: ExceptionalView): Text {
  if (!value) return m.noPrice;
  return fill(m[value.basis], {
    factor: inEachLocale((locale) => formatQuantity(value.percent, PERCENT, locale)),
    direction: directionWords[directionOf(signedTenths)],
    price: priceText(value.baseCents),
  });
}
