import type { Access } from "@/lib/verbs/actor";
import type { Ids } from "./world";

/** An address, an action's input, or for the API `[address, body]`. Without one: the row's own name, or `{}`. */
type Given = ((ids: Ids) => unknown) | string | object;

export interface Row {
  who: Access;
  given?: Given;
  /** What is given names something of the company's, so a rival must be refused even with the right role. */
  own?: boolean;
}

export const to = (who: Access, given?: Given): Row => ({ who, given });
export const own = (who: Access, given: Given): Row => ({ who, given, own: true });

export const ANYONE: Access = "anyone";
export const OWNER_OR_OPERATOR: Access = ["owner", "operator"];
