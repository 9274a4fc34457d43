import { and, eq, getTableColumns } from "drizzle-orm";
import { db } from "@/db/client";
import { within } from "@/db/helpers";
import { dayAheadPrices, forecasts, programmes, requirements } from "@/db/schema/operations";
import { units } from "@/db/schema/register";
import { FORECAST_COLUMNS, PRICE_COLUMNS, PROGRAMME_COLUMNS, REQUIREMENT_COLUMNS } from "@/lib/formats/layouts";
import { writeP48 } from "@/lib/formats/write-p48";
import { inOwnSense } from "@/lib/market/terms";
import { operatingProgramme } from "@/lib/operations/operating-programme";
import { OPERATOR, SIGNED_IN } from "@/lib/verbs/actor";
import { reachedBy } from "@/lib/verbs/scope";
import { type Asked, tableExport, xmlExport } from "./export";
import { PORTAL_PARTY } from "./parties";

async function p48Of({ actor, day, span, now }: Asked): Promise<string> {
  const rows = (await operatingProgramme(actor, span)).map(({ unit, unitCode, periodStart, operatingTenths }) => ({
    unitCode,
    periodStart,
    energyTenths: operatingTenths,
    consumes: inOwnSense(unit.kind, 1) < 0,
  }));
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
