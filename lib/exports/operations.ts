import { and, eq, getTableColumns } from "drizzle-orm";
import { db } from "@/db/client";
import { within } from "@/db/helpers";
import { dayAheadPrices, forecasts, programmes, requirements } from "@/db/schema/operations";
import { units } from "@/db/schema/register";
import {
  FORECAST_COLUMNS,
  PERIOD_COLUMNS,
  PRICE_COLUMNS,
  PROGRAMME_COLUMNS,
  REQUIREMENT_COLUMNS,
  unitColumn,
} from "@/lib/formats/layouts";
import { quantityColumn } from "@/lib/formats/table/write-table";
import { writeP48 } from "@/lib/formats/write-p48";
import { defineMessages } from "@/lib/i18n/text";
import { ENERGY } from "@/lib/market/quantities";
import { inOwnSense } from "@/lib/market/terms";
import { operatingProgramme } from "@/lib/operations/operating-programme";
import { OPERATOR, SIGNED_IN } from "@/lib/verbs/actor";
import { reachedBy } from "@/lib/verbs/scope";
import { type Asked, tableExport, xmlExport } from "./export";
import { PORTAL_PARTY } from "./parties";

const m = defineMessages({
  programme: ["Programa", "Programme"],
  exceptional: ["Excepcional", "Exceptional"],
  market: ["Gestión de desvíos", "This market"],
  operating: ["P48", "P48"],
});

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
  programme: tableExport(
    SIGNED_IN,
    ({ actor, span }: Asked) =>
      db()
        .select(getTableColumns(programmes))
        .from(programmes)
        .innerJoin(units, eq(units.code, programmes.unitCode))
        .where(and(within(programmes.periodStart, span), reachedBy(actor, units.participantCode)))
        .orderBy(programmes.unitCode, programmes.periodStart),
    PROGRAMME_COLUMNS,
  ),

  "operating-programme": tableExport(SIGNED_IN, ({ actor, span }: Asked) => operatingProgramme(actor, span), [
    unitColumn,
    ...PERIOD_COLUMNS,
    quantityColumn(m.programme, ENERGY, (row) => row.programmeTenths),
    quantityColumn(m.exceptional, ENERGY, (row) => row.exceptionalTenths),
    quantityColumn(m.market, ENERGY, (row) => row.marketTenths),
    quantityColumn(m.operating, ENERGY, (row) => row.operatingTenths),
  ]),

  p48: xmlExport(OPERATOR, p48Of),

  prices: tableExport(
    "anyone",
    ({ span }: Asked) =>
      db()
        .select()
        .from(dayAheadPrices)
        .where(within(dayAheadPrices.periodStart, span))
        .orderBy(dayAheadPrices.periodStart),
    PRICE_COLUMNS,
  ),

  forecasts: tableExport(
    OPERATOR,
    ({ span }: Asked) =>
      db().select().from(forecasts).where(within(forecasts.periodStart, span)).orderBy(forecasts.periodStart),
    FORECAST_COLUMNS,
  ),

  requirements: tableExport(
    OPERATOR,
    ({ span }: Asked) =>
      db().select().from(requirements).where(within(requirements.periodStart, span)).orderBy(requirements.periodStart),
    REQUIREMENT_COLUMNS,
  ),
};
