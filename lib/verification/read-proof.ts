import { z } from "zod";
import { periodStart } from "@/lib/market/input";
import { type Proof, proofOf } from "@/lib/market/verification";
import { findResult, storedBook } from "@/lib/results/read-result";
import { PARTICIPANT, may, refuseAsMissing } from "@/lib/verbs/actor";
import { defineVerb } from "@/lib/verbs/verb";

/** RESULT-2: anyone may ask. The book is anonymous for all; a participant is also told which blocks are its own. */
export const readProof = defineVerb({
  access: "anyone",
  input: z.object({ periodStart, version: z.int32().positive() }),
  async run({ tx, actor }, input): Promise<Proof> {
    const result = await findResult(tx, input.periodStart, input.version);
    if (result?.status !== "cleared") refuseAsMissing();
    const { book, units } = await storedBook(tx, result);
    const held = units.filter((unit) => may(actor, PARTICIPANT) && unit.participantCode === actor.participantCode);
    const own = new Set(held.map((unit) => unit.unitCode));
    return proofOf(book, { ...result, units: units.map((unit) => unit.blocks) }, (unitCode) => own.has(unitCode));
  },
});
