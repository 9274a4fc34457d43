import { type SQL, sql } from "drizzle-orm";
import type { Executor } from "@/db/client";
import { prepared, preparedSql } from "@/db/prepared";
import { units } from "@/db/schema/register";
import { cellKey, groupBy, keyBy, unique } from "@/lib/collections";
import type { ParameterHistory } from "@/lib/market/parameters";
import { type Instant, PERIOD_MS } from "@/lib/market/periods";
import { dayAheadPricesIn } from "@/lib/operations/day-ahead-prices";
import { parameterHistory } from "@/lib/operations/parameter-history";
import { type StateOf, loadUnitStates } from "@/lib/operations/unit-states";
import type { Unit } from "@/lib/register/known-units";
import { marketNow } from "@/lib/runtime/clock";
import type { Submission } from "./submission";

/** All that submissions are judged by. */
export interface Circumstances {
  now: Instant;
  history: ParameterHistory;
  /** Of the units named, those that are their sender's: by participant, then by code. */
  units: Map<string, Map<string, Unit>>;
  stateOf: StateOf;
  dayAhead: Map<Instant, number>;
  /** The last version stored, by `cellKey`. */
  latest: Map<string, { version: number; sender: string | null }>;
}

const given = (name: string, type: string): SQL => sql`${sql.placeholder(name)}::${sql.raw(type)}[]`;

const namedAndOwn = sql`(${units.code}, ${units.participantCode})
  in (select * from unnest(${given("codes", "text")}, ${given("senders", "text")}))`;

const READ_UNITS = {
  none: prepared((query) => query.select().from(units).where(namedAndOwn)),
  wait: prepared((query) => query.select().from(units).where(namedAndOwn).orderBy(units.code).for("no key update")),
  fail: prepared((query) => query.select().from(units).where(namedAndOwn).for("no key update", { noWait: true })),
};

/** Whether the units are locked, and if so what to do when another transaction has one. */
export type Locking = keyof typeof READ_UNITS;

// One look-up in the index for each offer, however many versions it has had.
const readLatest = preparedSql<{ version: number; sender: string | null }>(sql`
  select coalesce(version, 0) as version, participant_code as sender
  from unnest(${given("unitCodes", "text")}, ${given("periods", "float8")}) with ordinality sent (unit, period, place)
  left join lateral (
    select version, participant_code from offers
    where unit_code = unit and period_start = to_timestamp(period / 1000) order by version desc limit 1
  ) latest on true
  order by place`);

/** The caller has authorised. */
export async function loadCircumstances(
  tx: Executor,
  submissions: readonly Submission[],
  locking: Locking,
): Promise<Circumstances> {
  const named = submissions.flatMap(({ participantCode, sent }) =>
    unique(sent.map((offer) => offer.unitCode)).map((code) => ({ code, participantCode })),
  );
  const own = await READ_UNITS[locking](tx, {
    codes: named.map((each) => each.code),
    senders: named.map((each) => each.participantCode),
  });
  // TIME-2: the time that counts is read with the locks held.
  const now = await marketNow(tx);

  const sent = submissions.flatMap((submission) =>
    submission.sent.flatMap(({ unitCode, periodStart }) => (periodStart === null ? [] : { unitCode, periodStart })),
  );
  const periods = sent.map((offer) => offer.periodStart);
  // A period that has begun is refused whatever its data, so a mistyped year reads no history.
  const ahead = unique(periods)
    .filter((period) => period >= now)
    .sort((a, b) => a - b);
  const span = { startsAt: ahead[0] ?? now, endsAt: (ahead.at(-1) ?? now) + PERIOD_MS };
  const [history, stateOf, dayAhead, latest] = await Promise.all([
    parameterHistory(tx),
    loadUnitStates(
      tx,
      own.map((unit) => unit.code),
      span,
    ),
    dayAheadPricesIn(tx, span),
    readLatest(tx, { unitCodes: sent.map((offer) => offer.unitCode), periods }),
  ]);
  const byParticipant = [...groupBy(own, (unit) => unit.participantCode)];
  return {
    now,
    history,
    units: new Map(byParticipant.map(([code, held]) => [code, keyBy(held, (unit) => unit.code)])),
    stateOf,
    dayAhead,
    latest: new Map(sent.map((offer, index) => [cellKey(offer), latest[index] ?? { version: 0, sender: null }])),
  };
}
