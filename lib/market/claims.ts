import { defineMessages } from "@/lib/i18n/text";
import type { Parameters } from "./parameters";
import { DAY_MS, type Instant, MINUTE_MS } from "./periods";

/** A participant claims against a result or a statement; an anomaly is the operator's own, with no claimant. */
export const CLAIM_KINDS = ["result", "statement", "anomaly"] as const;
export type ClaimKind = (typeof CLAIM_KINDS)[number];

export const OPEN_STATES = ["filed", "under-review", "awaiting-information"] as const;
export const CLAIM_STATES = [...OPEN_STATES, "upheld", "rejected", "withdrawn"] as const;
export type ClaimState = (typeof CLAIM_STATES)[number];

export const GROUNDS = [
  "security",
  "unavailability",
  "programme",
  "capacity",
  "offer",
  "requirement",
  "clearing",
  "metering",
  "amount",
  "other",
] as const;
export type Ground = (typeof GROUNDS)[number];

const RESULT_GROUNDS = GROUNDS.filter((ground) => ground !== "metering" && ground !== "amount");

export const GROUNDS_OF: Record<ClaimKind, readonly Ground[]> = {
  result: RESULT_GROUNDS,
  statement: ["amount", "metering", "programme", "other"],
  anomaly: GROUNDS,
};

export function isOpen(state: ClaimState): boolean {
  return OPEN_STATES.some((open) => open === state);
}

/** CLAIM-1: the first instant at which a claim against that publication is out of time. */
export function windowEndsAt(kind: "result" | "statement", publishedAt: Instant, parameters: Parameters): Instant {
  const length = kind === "result" ? parameters.resultClaimMinutes * MINUTE_MS : parameters.statementClaimDays * DAY_MS;
  return publishedAt + length;
}

export interface ClaimStanding {
  kind: ClaimKind;
  state: ClaimState;
  filedAt: Instant;
  /** `null` for an anomaly. */
  windowEndsAt: Instant | null;
  admittedAt: Instant | null;
}

export function isOutOfTime(claim: Pick<ClaimStanding, "filedAt" | "windowEndsAt">): boolean {
  return claim.windowEndsAt !== null && claim.filedAt >= claim.windowEndsAt;
}

export function awaitsAdmission(claim: ClaimStanding): boolean {
  return isOpen(claim.state) && isOutOfTime(claim) && claim.admittedAt === null;
}

export const CLAIM_STEPS = ["admit", "review", "ask", "answer", "uphold", "reject", "withdraw"] as const;
export type ClaimStep = (typeof CLAIM_STEPS)[number];

const STEPS: Record<ClaimStep, { from: readonly ClaimState[]; to: ClaimState }> = {
  admit: { from: ["filed"], to: "under-review" },
  review: { from: ["filed"], to: "under-review" },
  ask: { from: ["filed", "under-review"], to: "awaiting-information" },
  answer: { from: ["awaiting-information"], to: "under-review" },
  uphold: { from: OPEN_STATES, to: "upheld" },
  reject: { from: OPEN_STATES, to: "rejected" },
  withdraw: { from: OPEN_STATES, to: "withdrawn" },
};

/** CLAIM-2: the state to which a step leads, or `null` if it cannot be taken now. */
export function stateAfter(claim: ClaimStanding, step: ClaimStep): ClaimState | null {
  if (claim.kind === "anomaly" && step !== "uphold" && step !== "reject") return null;
  // CLAIM-1: a late claim goes no further until it is admitted; rejecting it is how the operator declines to.
  if (step !== "reject" && step !== "withdraw" && awaitsAdmission(claim) !== (step === "admit")) return null;
  return STEPS[step].from.includes(claim.state) ? STEPS[step].to : null;
}

export const claimStateNames = defineMessages<ClaimState>({
  filed: ["Presentada", "Filed"],
  "under-review": ["En revisión", "Under review"],
  "awaiting-information": ["Pendiente de información", "Awaiting information"],
  upheld: ["Estimada", "Upheld"],
  rejected: ["Desestimada", "Rejected"],
  withdrawn: ["Retirada", "Withdrawn"],
});

export const groundNames = defineMessages<Ground>({
  security: ["Límite de seguridad erróneo", "Wrong security limit"],
  unavailability: ["Indisponibilidad errónea", "Wrong unavailability"],
  programme: ["Programa erróneo", "Wrong programme"],
  capacity: ["Potencia o capacidad erróneas", "Wrong power or capacity"],
  offer: ["Oferta no considerada", "Offer not taken into account"],
  requirement: ["Requerimiento erróneo", "Wrong requirement"],
  clearing: ["Asignación o precio erróneos", "Wrong assignment or price"],
  metering: ["Medida errónea", "Wrong meter reading"],
  amount: ["Importe erróneo", "Wrong amount"],
  other: ["Otra causa", "Another cause"],
});
