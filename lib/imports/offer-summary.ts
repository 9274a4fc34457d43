import { PERIOD_COLUMNS, unitColumn } from "@/lib/formats/layouts";
import { type Column, textColumn } from "@/lib/formats/table/write-table";
import { type Text, defineMessages, inEachLocale } from "@/lib/i18n/text";
import type { Instant } from "@/lib/market/periods";
import { ENERGY, PRICE, formatQuantity } from "@/lib/market/quantities";
import type { Block, Ladders } from "@/lib/market/terms";

const m = defineMessages({
  up: ["A subir (MWh a €/MWh)", "Up (MWh at €/MWh)"],
  down: ["A bajar (MWh a €/MWh)", "Down (MWh at €/MWh)"],
  at: ["a", "at"],
  indivisible: [" (indivisible)", " (indivisible)"],
});

export type OfferSummary = Ladders & { unitCode: string; periodStart: Instant };

/** `10,0 a 52,50 (indivisible) · 5,5 a 60,00` */
function ladderText(blocks: Block[]): Text {
  return inEachLocale((locale) =>
    blocks
      .map(({ energyTenths, priceCents, indivisible }) => {
        const figures = [
          formatQuantity(energyTenths, ENERGY, locale),
          m.at[locale],
          formatQuantity(priceCents, PRICE, locale),
        ];
        return figures.join("\u00a0") + (indivisible ? m.indivisible[locale] : "");
      })
      .join(" · "),
  );
}

/** A whole offer on one line, for a preview. */
export const OFFER_SUMMARY_COLUMNS: Column<OfferSummary>[] = [
  unitColumn,
  ...PERIOD_COLUMNS,
  textColumn(m.up, (offer) => ladderText(offer.up)),
  textColumn(m.down, (offer) => ladderText(offer.down)),
];
