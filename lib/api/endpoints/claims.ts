import { z } from "zod";
import { type Claim, claimNumber } from "@/lib/claims/claim";
import { claimInput, claimText, fileClaim } from "@/lib/claims/file-claim";
import { withdrawClaim, writeToClaim } from "@/lib/claims/handle-claim";
import { listClaims, readClaim } from "@/lib/claims/read-claims";
import { defineMessages } from "@/lib/i18n/text";
import { CLAIM_KINDS, CLAIM_STATES, GROUNDS, isOutOfTime } from "@/lib/market/claims";
import { code, jsonPeriodStart } from "@/lib/market/input";
import { toIso } from "@/lib/market/periods";
import { PARTICIPANT, SIGNED_IN } from "@/lib/verbs/actor";
import { defineEndpoint } from "../endpoint";
import { withPaths } from "../errors";
import { attachmentJson, idParams, instantJson, isoOrNull } from "../json";
import { fetchPage, nextPageJson, pageParam } from "../paging";

const m = defineMessages({
  list: ["Reclamaciones, de la última a la primera", "Claims, newest first"],
  one: ["Una reclamación, con su hilo", "One claim, with its thread"],
  file: ["Presentar una reclamación", "File a claim"],
  fileMore: [
    "Contra el resultado de un periodo o, con «runId», contra su liquidación. Fuera de plazo se registra igualmente, marcada (CLAIM-1).",
    "Against a period's result or, with “runId”, its statement. Past the window it is still taken, and marked (CLAIM-1).",
  ],
  write: ["Escribir en el hilo, o responder al operador", "Write in the thread, or answer the operator"],
  withdraw: ["Retirar una reclamación", "Withdraw a claim"],
});

const claimJson = z
  .object({
    id: z.int(),
    number: z.string(),
    kind: z.enum(CLAIM_KINDS),
    state: z.enum(CLAIM_STATES),
    participant: z.string().nullable(),
    periodStart: instantJson,
    version: z.int().nullable(),
    unit: z.string().nullable(),
    block: z.int().nullable(),
    runId: z.int().nullable(),
    concept: z.string().nullable(),
    ground: z.enum(GROUNDS),
    filedAt: instantJson,
    outOfTime: z.boolean(),
    closedAt: instantJson.nullable(),
    rerunVersion: z.int().nullable(),
  })
  .meta({ id: "Claim" });

function claimToJson(claim: Claim): z.input<typeof claimJson> {
  const { id, kind, state, block, runId, concept, ground, rerunVersion } = claim;
  return {
    id,
    number: claimNumber(claim),
    kind,
    state,
    participant: claim.participantCode,
    periodStart: toIso(claim.periodStart),
    version: claim.resultVersion,
    unit: claim.unitCode,
    block,
    runId,
    concept,
    ground,
    filedAt: toIso(claim.filedAt),
    outOfTime: isOutOfTime(claim),
    closedAt: isoOrNull(claim.closedAt),
    rerunVersion,
  };
}

export const getClaims = defineEndpoint({
  method: "GET",
  path: "/claims",
  summary: m.list,
  access: SIGNED_IN,
  scope: "read",
  query: z.object({
    state: z.enum(["open", "closed"]).optional(),
    periodStart: jsonPeriodStart.optional(),
    page: pageParam,
  }),
  reply: z.object({ claims: z.array(claimJson), nextPage: nextPageJson }),
  async handle({ actor, query: { state, periodStart, page } }) {
    const open = state && state === "open";
    const { rows, nextPage } = await fetchPage(page, (window) => listClaims(actor, { open, periodStart, ...window }));
    return { claims: rows.map(claimToJson), nextPage };
  },
});

const eventJson = z.object({
  kind: z.string(),
  at: instantJson,
  author: z.string(),
  byOperator: z.boolean(),
  text: z.string(),
  attachments: z.array(attachmentJson),
});

export const getClaim = defineEndpoint({
  method: "GET",
  path: "/claims/{id}",
  summary: m.one,
  access: SIGNED_IN,
  scope: "read",
  params: idParams,
  reply: z.object({ claim: claimJson, lastRunAt: instantJson, events: z.array(eventJson) }),
  async handle({ actor, params }) {
    const claim = await readClaim(actor, params.id);
    const events = claim.events.map(({ kind, at, authorName: author, byOperator, text, attachments }) => ({
      kind,
      at: toIso(at),
      author,
      byOperator,
      text,
      attachments,
    }));
    return { claim: claimToJson(claim), lastRunAt: toIso(claim.lastRunAt), events };
  },
});

const attachments = z.array(z.object({ id: z.uuid() })).nullish();
const claiming = {
  method: "POST",
  access: PARTICIPANT,
  scope: "claims",
  reply: z.object({ claim: claimJson }),
} as const;

export const postClaim = defineEndpoint({
  ...claiming,
  path: "/claims",
  summary: m.file,
  description: m.fileMore,
  status: 201,
  body: claimInput.omit({ unitCode: true }).extend({ periodStart: jsonPeriodStart, unit: code.nullish(), attachments }),
  async handle({ body, perform }) {
    const input = { ...body, unitCode: body.unit, attachments: body.attachments ?? [] };
    return { claim: claimToJson(await withPaths(perform(fileClaim, input), { unitCode: "unit" })) };
  },
});

export const postClaimMessage = defineEndpoint({
  ...claiming,
  path: "/claims/{id}/messages",
  summary: m.write,
  status: 201,
  params: idParams,
  body: z.object({ text: claimText.min(1), attachments }),
  async handle({ params, body, perform }) {
    const input = { claimId: params.id, text: body.text, attachments: body.attachments ?? [] };
    return { claim: claimToJson(await perform(writeToClaim, input)) };
  },
});

export const postClaimWithdrawal = defineEndpoint({
  ...claiming,
  path: "/claims/{id}/withdrawal",
  summary: m.withdraw,
  params: idParams,
  body: z.object({ reason: claimText.nullish() }),
  async handle({ params, body, perform }) {
    return { claim: claimToJson(await perform(withdrawClaim, { claimId: params.id, reason: body.reason ?? "" })) };
  },
});
