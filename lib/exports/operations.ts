import { and, eq, getTableColumns, isNull } from "drizzle-orm";
import { db } from "@/db/client";
import { within } from "@/db/helpers";
import { dayAheadPrices, exceptionalAssignments, forecasts, programmes, requirements } from "@/db/schema/operations";
import { units } from "@/db/schema/register";
import { cellKey, groupBy } from "@/lib/collections";
import { FORECAST_COLUMNS, PRICE_COLUMNS, PROGRAMME_COLUMNS, REQUIREMENT_COLUMNS } from "@/lib/formats/layouts";
import { writeP48 } from "@/lib/formats/write-p48";
import { sum } from "@/lib/market/quantities";
import { inOwnSense } from "@/lib/market/terms";
import { unitsByCode } from "@/lib/register/known-units";
import { currentAssignments } from "@/lib/results/current-results";
import { OPERATOR, SIGNED_IN } from "@/lib/verbs/actor";
import { reachedBy } from "@/lib/verbs/scope";
import { type Asked, tableExport, xmlExport } from "./export";
import { PORTAL_PARTY } from "./parties";

/** RESULT-1: the programme, plus exceptional assignments, plus the results in force. */
async function p48Of({ day, span, now }: Asked): Promise<string> {
  const exceptional = exceptionalAssignments;
  const parts = await Promise.all([
    db()
      .select({ ...getTableColumns(programmes), signedTenths: programmes.energyTenths })
      .from(programmes)
      .where(within(programmes.periodStart, span)),
    db()
      .select()
      .from(exceptional)
      .where(and(within(exceptional.periodStart, span), isNull(exceptional.cancelledAt))),
    currentAssignments(db(), span),
  ]);
  const terms = parts.flat().sort((a, b) => a.unitCode.localeCompare(b.unitCode, "en"));
  const known = await unitsByCode(
    db(),
    terms.map((term) => term.unitCode),
  );
  const rows = [...groupBy(terms, cellKey).values()].flatMap((own) =>
    own.slice(0, 1).map(({ unitCode, periodStart }) => ({
      unitCode,
      periodStart,
      energyTenths: sum(own.map((term) => term.signedTenths)),
      consumes: inOwnSense(known.get(unitCode)?.kind ?? "other", 1) < 0,
    })),
  );
  return writeP48({ day, createdAt: now, sender: PORTAL_PARTY.code, rows });
}

export const OPERATION_EXPORTS = {
  programme: tableExport(SIGNED_IN, ({ actor, span }: Asked) =>
      db()
        .select(getTableColumns(programmes))
        .from(programmes)
        .innerJoin(units, eq(units.code, programmes.unitCode))
        .where(and(within(programmes.periodStart, span), reachedBy(actor, units.participantCode)))
        .orderBy(programmes.unitCode, programmes.periodStart), PROGRAMME_COLUMNS),

  p48: xmlExport(OPERATOR, p48Of),

  prices: tableExport("anyone", ({ span }: Asked) =>
      db().select().from(dayAheadPrices).where(within(dayAheadPrices.periodStart, span)).orderBy(dayAheadPrices.periodStart), PRICE_COLUMNS),

  forecasts: tableExport(OPERATOR, ({ span }: Asked) => db().select().from(forecasts).where(within(forecasts.periodStart, span)).orderBy(forecasts.periodStart), FORECAST_COLUMNS),

  requirements: tableExport(OPERATOR, ({ span }: Asked) =>
      db().select().from(requirements).where(within(requirements.periodStart, span)).orderBy(requirements.periodStart), REQUIREMENT_COLUMNS),
};
