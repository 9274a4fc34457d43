import { defineMessages } from "@/lib/i18n/text";
import { divideRounded } from "../quantities";
import type { Direction } from "../terms";
import { type Position, type SettledUnit, positionOf } from "./period";

export const CONCEPTS = [
  "market",
  "exceptional",
  "tertiary",
  "non-compliance",
  "imbalance",
  "adjustment",
  "remainder",
] as const;
export type Concept = (typeof CONCEPTS)[number];

export const conceptNames = defineMessages<Concept>({
  market: ["Gestión de desvíos", "Market"],
  exceptional: ["Mecanismo excepcional", "Exceptional"],
  tertiary: ["Regulación terciaria", "Tertiary"],
  "non-compliance": ["Incumplimiento", "Non-compliance"],
  imbalance: ["Desvío", "Imbalance"],
  adjustment: ["Ajuste", "Adjustment"],
  remainder: ["Saldo repartido", "Remainder"],
});

export const CONCEPT_RULES: Record<Concept, string> = {
  market: "SETTLE-1",
  exceptional: "SETTLE-2",
  tertiary: "SETTLE-3",
  "non-compliance": "SETTLE-4",
  imbalance: "SETTLE-5",
  adjustment: "CLAIM-3",
  remainder: "SETTLE-6",
};

/** A unit of a group. With no code it stands for all those that the reader may not see by name. */
export interface Member extends Position {
  code: string | null;
}

export interface ComplianceWorking {
  concept: "non-compliance";
  direction: Direction;
  members: Member[];
  shortfallThousandths: number;
  /** The group's mean up price, or the day-ahead price. */
  baseCents: number;
  shortNoticeTenths: number;
  waivedThousandths: number;
}

export interface ImbalanceWorking {
  concept: "imbalance";
  side: "generation" | "demand";
  members: Member[];
  dayAheadCents: number;
  systemNetTenths: number;
  /** The system's mean price, when its net runs the way that lets it replace the day-ahead price. */
  systemMeanCents: number | null;
}

/** The figures behind a line. */
export type Working =
  | { concept: "market"; shortNoticeTenths: number }
  | {
      concept: "exceptional";
      shortNoticeTenths: number;
      basis: "marginal" | "day-ahead";
      baseCents: number;
      percent: number;
    }
  | { concept: "tertiary" }
  | ComplianceWorking
  | ImbalanceWorking
  | { concept: "adjustment"; adjustmentId: number; claimId: number | null; reason: string }
  | { concept: "remainder"; poolCents: number; systemConsumptionThousandths: number; estimated: boolean };

export interface Line {
  /** A subject's code, `zone:CODE` or `operator`. */
  party: string;
  unitCode: string | null;
  energyThousandths: number | null;
  /** With four decimals, which an exceptional price or a penalty can need. */
  priceTenThousandths: number | null;
  /** Money to collect is positive. */
  amountCents: number;
  working: Working;
}

export interface PricedLine extends Line {
  energyThousandths: number;
  priceTenThousandths: number;
}

export const TEN_THOUSANDTHS_PER_CENT = 100;

/** Energy × price, rounded once (NUM-1). */
export function priced(line: Omit<PricedLine, "amountCents">): PricedLine {
  const product = BigInt(line.energyThousandths) * BigInt(line.priceTenThousandths);
  return { ...line, amountCents: divideRounded(product, 100_000n) };
}

export function memberOf(unit: SettledUnit): Member {
  return { code: unit.code, ...positionOf(unit) };
}

export function shortNoticeOf({ working }: Pick<Line, "working">): number {
  return "shortNoticeTenths" in working ? working.shortNoticeTenths : 0;
}

/** SETTLE-7: whether the line rests on a missing reading. */
export function isEstimated({ working }: Pick<Line, "working">): boolean {
  if (working.concept === "remainder") return working.estimated;
  return "members" in working && working.members.some((member) => member.estimated);
}

/** Tells a line from the others of its period, and is the same in every run. */
export function lineKey({ party, unitCode, energyThousandths, working }: Line): string {
  const key = [working.concept, party, unitCode];
  if (working.concept === "exceptional") key.push(String(Math.sign(energyThousandths ?? 0)));
  if (working.concept === "non-compliance") key.push(working.direction);
  if (working.concept === "imbalance") key.push(working.side);
  if (working.concept === "adjustment") key.push(String(working.adjustmentId));
  return JSON.stringify(key);
}
