import type { Priority, Technology, UnitKind } from "@/lib/market/terms";
import { fold } from "./source";

// eSIOS words each class differently in its Spanish and English exports, and for units and installations.
// The patterns match folded text, the portal's own names included, and the first that matches wins.

const PRODUCTION: readonly (readonly [RegExp, Technology, Priority])[] = [
  [/^(?:hibridarenovable|renewablehybrid)$/, "other", "renewable"],
  [/^hib|hybrid/, "other", "other"],
  [/cogenera/, "cogeneration", "cogeneration"],
  [/bombeo|pump/, "pumping", "other"],
  [/eolic|wind/, "wind", "renewable"],
  [/solar|fotovolt|photovolt/, "solar", "renewable"],
  [/hidraul|hydro(?!gen)|embalse|fluyente|runofriver/, "hydro", "renewable"],
  [/biomas|biogas/, "biomass", "renewable"],
  [/ocean|geot/, "other", "renewable"],
  [/ciclocombinado|combinedcycle/, "combined-cycle", "other"],
  [/nuclear/, "nuclear", "other"],
  [/almacena|storage|bater|battery/, "storage", "other"],
  [/carbon|coal|hulla|fuel|gas|vapor|steam|residu|waste|miner|mining|termica|thermal/, "thermal", "other"],
];

const KINDS: readonly (readonly [RegExp, UnitKind])[] = [
  [/^genera[ct]ion$|hibrida|hybrid/, "generation"],
  [/^(?:consumo(?:de)?bombeo|pumpconsumption|bombeo|pumping)$/, "pumping"],
  [/interna[ct]ional|enlace|link|saldo|coupling|almacena|storage|generic|port?folio|^otra$|^other$/, "other"],
  [/comercializador|trader|consum|auxiliar|^demanda?$/, "demand"],
];

export function classOfProduction(productionType: string): { technology: Technology; priority: Priority } {
  const folded = fold(productionType);
  const [, technology = "other", priority = "other"] = PRODUCTION.find(([pattern]) => pattern.test(folded)) ?? [];
  return { technology, priority };
}

/** `null` for a type that eSIOS has not been seen to use. Its English export leaves that of hybrids and portfolios blank. */
export function kindOfUnit(unitType: string | null, productionType: string): UnitKind | null {
  const folded = fold(unitType ?? productionType);
  return KINDS.find(([pattern]) => pattern.test(folded))?.[1] ?? null;
}
