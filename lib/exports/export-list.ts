import { ADMINISTRATION_EXPORTS } from "./administration";
import { CLAIM_EXPORTS } from "./claims";
import { DESK_EXPORTS } from "./desk";
import { ENABLEMENT_EXPORTS } from "./enablement";
import type { Export } from "./export";
import { HISTORY_EXPORTS } from "./history";
import { OFFER_EXPORTS } from "./offers";
import { OPERATION_EXPORTS } from "./operations";
import { REGISTER_EXPORTS } from "./register";
import { RESULT_EXPORTS } from "./results";
import { SETTLEMENT_EXPORTS } from "./settlement";
import { TEMPLATES } from "./templates";

/** Every download, by the name in its address: `/exports/NAME.csv`. */
export const EXPORTS = {
  ...TEMPLATES,
  ...ADMINISTRATION_EXPORTS,
  ...CLAIM_EXPORTS,
  ...DESK_EXPORTS,
  ...HISTORY_EXPORTS,
  ...ENABLEMENT_EXPORTS,
  ...OFFER_EXPORTS,
  ...OPERATION_EXPORTS,
  ...REGISTER_EXPORTS,
  ...RESULT_EXPORTS,
  ...SETTLEMENT_EXPORTS,
} satisfies Record<string, Export>;

export type ExportName = keyof typeof EXPORTS;
