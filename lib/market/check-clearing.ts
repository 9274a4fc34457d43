import type { Book, Clearing } from "./book";
import { roomOf } from "./limits";
import { comparePrices } from "./merit-order";

/** What is wrong with a clearing, judged from its book alone. The worker publishes only when nothing is. */
export function clearingDefects(book: Book, clearing: Clearing): string[] {
  const defects: string[] = [];
  const price = clearing.marginalPriceCents;
  let total = 0;
  let priceIsOffered = false;

  book.units.forEach((unit, index) => {
    let unitTotal = 0;
    unit.blocks.forEach((block, position) => {
      const flag = (defect: string): number => defects.push(`${unit.code} block ${position + 1} ${defect}`);
      const result = clearing.units[index]?.[position];
      if (!result) return flag("has no outcome");
      const { admittedTenths: admitted, assignedTenths: assigned } = result;
      const merit = price === null ? 1 : comparePrices(book.direction, block.priceCents, price);
      if (assigned < 0 || assigned > admitted || admitted > block.energyTenths) flag("is given more than it offers");
      if (block.indivisible && assigned !== 0 && assigned !== block.energyTenths) flag("is indivisible and was split");
      if (assigned > 0 && merit > 0) flag("is assigned beyond the marginal price");
      const wasNeeded = merit < 0 || clearing.uncoveredTenths > 0;
      if (wasNeeded && assigned < admitted && result.outcome !== "skipped") flag("was passed over");
      priceIsOffered ||= assigned > 0 && merit === 0;
      unitTotal += assigned;
    });
    if (unitTotal > roomOf(unit, book.direction).tenths) defects.push(`${unit.code} is assigned past its room`);
    total += unitTotal;
  });

  if (total !== clearing.assignedTenths) defects.push("the blocks do not add up to the total");
  if (clearing.uncoveredTenths !== Math.max(0, book.requirementTenths - total))
    defects.push("the uncovered energy is wrong");
  if (priceIsOffered !== (price !== null)) defects.push("the marginal price is not that of an assigned block");
  return defects;
}
