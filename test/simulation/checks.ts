import assert from "node:assert/strict";
import { asc, eq, getTableColumns } from "drizzle-orm";
import { db } from "@/db/client";
import { offers, receipts } from "@/db/schema/offers";
import { results } from "@/db/schema/results";
import { cellKey, groupBy, keyBy } from "@/lib/collections";
import { MINUTE_MS, toIso } from "@/lib/market/periods";
import { storedBook } from "@/lib/results/read-result";
import { replayResults } from "@/lib/results/replay-results";
import type { World } from "./world";

function storedOffers() {
  return db()
    .select({ ...getTableColumns(offers), receivedAt: receipts.receivedAt })
    .from(offers)
    .innerJoin(receipts, eq(receipts.id, offers.receiptId))
    .orderBy(asc(offers.version));
}

/** TIME-2, OFFER-1 and OFFER-8: what was acknowledged is stored, in order, and nothing late or refused is. */
export async function checkOffers({ submissions }: World) {
  const stored = keyBy(await storedOffers(), (offer) => offer.up[0].priceCents);
  for (const { tag, answer, surelyLate, periodStart } of submissions) {
    const offer = stored.get(tag);
    const which = `offer ${tag} for ${toIso(periodStart)}`;
    if (answer !== "lost") assert.equal(Boolean(offer), answer === "accepted", `${which} was ${answer}`);
    if (offer) assert(!surelyLate && offer.receivedAt < periodStart - 55 * MINUTE_MS, `${which} was taken late`);
  }

  const accepted = submissions.filter(({ answer }) => answer === "accepted");
  for (const rivals of groupBy(accepted, ({ unit, periodStart }) => `${unit} ${periodStart}`).values()) {
    for (const first of rivals) {
      for (const later of rivals.filter(({ sentAtStep }) => sentAtStep > first.answeredAtStep)) {
        assert(
          stored.get(later.tag).version > stored.get(first.tag).version,
          `offer ${later.tag} did not replace ${first.tag}`,
        );
      }
    }
  }
}

/** TIME-3, TIME-4, CLAIM-3 and RESULT-1: one result a version, each on the offers that stood at the gate. */
export async function checkResults({ plans }: World) {
  const standing = groupBy([...keyBy(await storedOffers(), cellKey).values()], (offer) => offer.periodStart);
  const published = groupBy(
    await db().select().from(results).orderBy(asc(results.version)),
    (each) => each.periodStart,
  );
  assert.equal(published.size, plans.length, "periods with a result");

  for (const { periodStart, workers, reruns } of plans) {
    const period = toIso(periodStart);
    const versions = published.get(periodStart) ?? [];
    const expected = Array.from({ length: reruns + 1 }, (_, index) => index + 1);
    assert.deepEqual(
      versions.map(({ version }) => version),
      expected,
      `versions of ${period}`,
    );
    assert.equal(versions[0].status === "missed", workers === "away", `${period} missed, with workers ${workers}`);
    if (workers === "late") assert(versions[0].late, `${period} is not marked late`);

    for (const result of versions.filter(({ status }) => status === "cleared")) {
      const { book } = await storedBook(db(), result);
      const inBook = Object.fromEntries(book.units.map((unit) => [unit.code, unit.blocks]));
      const atGate = Object.fromEntries(
        (standing.get(periodStart) ?? []).map((offer) => [offer.unitCode, offer[book.direction]]),
      );
      assert.deepEqual(inBook, atGate, `the book of ${period}, version ${result.version}`);
    }
  }
  assert.deepEqual((await replayResults()).differing, []);
}

/** SETTLE-1, SETTLE-6 and SETTLE-7: one run a day, which pays the results in force and leaves no cent over. */
export async function checkMoney({ plans }: World, days: string[]) {
  const sql = db().$client;
  const runs = await sql`select day, number from settlement_runs order by day`;
  assert.deepEqual(
    [...runs],
    days.map((day) => ({ day, number: 1 })),
  );

  const totals = await sql`select sum(amount_cents)::int as cents from statement_lines group by period_start`;
  assert.deepEqual(
    totals.map(({ cents }) => cents),
    plans.map(() => 0),
    "what each period adds up to",
  );

  // PostgreSQL rounds a numeric half away from zero, as NUM-1 does.
  const owed = await sql`
    select period_start, unit_code, round(signed_tenths::numeric * marginal_price_cents / 10)::int as cents
    from (select distinct on (period_start) * from results order by period_start, version desc) in_force
    join result_units on result_id = in_force.id where signed_tenths <> 0 order by 1, 2`;
  const paid = await sql`
    select period_start, unit_code, amount_cents::int as cents from statement_lines where concept = 'market' order by 1, 2`;
  assert.notEqual(owed.length, 0);
  assert.deepEqual([...paid], [...owed]);
}
