import { and, eq, sql } from "drizzle-orm";
import { db } from "@/db/client";
import { enablements } from "@/db/schema/enablement";
import { units } from "@/db/schema/register";
import type { FileKind } from "@/lib/formats/kinds";
import * as layouts from "@/lib/formats/layouts";
import type { Column } from "@/lib/formats/table/write-table";
import { defineMessages } from "@/lib/i18n/text";
import { type ChangeSample, sampleOf } from "@/lib/imports/report";
import { type Instant, PERIOD_MS, addDays, dayOf, startOfDay } from "@/lib/market/periods";
import { SIGNED_IN } from "@/lib/verbs/actor";
import { reachedBy } from "@/lib/verbs/scope";
import { type Asked, type Export, tableExport } from "./export";

const m = defineMessages({ code: ["EJEMPLO", "EXAMPLE"], words: ["Ejemplo", "Example"] });

/** What the example rows are made of: tomorrow, and one of the user's own generators if there is one. */
interface Example {
  code: string;
  words: string;
  unitCode: string;
  periodStart: Instant;
}

type Viewer = Pick<Asked, "actor" | "now" | "locale">;

interface Template extends Export {
  /** The same rows, for a page. */
  sample: (viewer: Viewer) => Promise<ChangeSample>;
}

async function exampleFor({ actor, now, locale }: Viewer): Promise<Example> {
  const [unit] = await db()
    .select({ code: units.code })
    .from(units)
    .leftJoin(enablements, eq(enablements.unitCode, units.code))
    .where(and(eq(units.kind, "generation"), reachedBy(actor, units.participantCode)))
    .orderBy(sql`${enablements.id} is null`, units.code)
    .limit(1);
  const periodStart = startOfDay(addDays(dayOf(now), 1)) + 11 * PERIOD_MS;
  return { code: m.code[locale], words: m.words[locale], unitCode: unit?.code ?? m.code[locale], periodStart };
}

function template<Row>(columns: readonly Column<Row>[], rows: (example: Example) => Row[]): Template {
  const rowsFor = async (viewer: Viewer): Promise<Row[]> => rows(await exampleFor(viewer));
  return {
    ...tableExport(SIGNED_IN, rowsFor, columns),
    sample: async (viewer) =>
      sampleOf(
        (await rowsFor(viewer)).map((after) => ({ before: null, after })),
        columns,
      ),
  };
}

export const TEMPLATES = {
  "participants-template": template(layouts.PARTICIPANT_COLUMNS, ({ code, words }) => [{ code, name: words }]),
  "units-template": template(layouts.UNIT_COLUMNS, ({ code, words }) => [
    {
      code,
      name: words,
      participantCode: code,
      kind: "generation",
      technology: "wind",
      priority: "renewable",
      maxTenths: 495,
    } as const,
  ]),
  "installations-template": template(layouts.INSTALLATION_COLUMNS, ({ code, words }) => [
    { code, name: words, unitCode: code, technology: "wind", maxTenths: 495 } as const,
  ]),
  "enablements-template": template(layouts.ENABLEMENT_COLUMNS, ({ unitCode, periodStart }) => [
    { unitCode, capacityUpTenths: 205, capacityDownTenths: 250, effectiveAt: startOfDay(dayOf(periodStart)) },
  ]),
  "programme-template": template(layouts.PROGRAMME_COLUMNS, (example) => [{ ...example, energyTenths: 305 }]),
  "prices-template": template(layouts.PRICE_COLUMNS, (example) => [{ ...example, priceCents: 5250 }]),
  "forecasts-template": template(layouts.FORECAST_COLUMNS, ({ periodStart }) => [
    {
      periodStart,
      demandForecastTenths: 285_005,
      demandScheduledTenths: 282_000,
      renewableForecastTenths: 120_000,
      renewableScheduledTenths: 121_500,
      crossBorderTenths: 500,
    },
  ]),
  "requirements-template": template(layouts.REQUIREMENT_COLUMNS, ({ periodStart, words }) => [
    { periodStart, signedTenths: 3505, reason: words },
  ]),
  "security-limits-template": template(layouts.SECURITY_LIMIT_COLUMNS, ({ unitCode, periodStart, words }) => [
    {
      unitCode,
      startsAt: periodStart,
      endsAt: periodStart + 2 * PERIOD_MS,
      minTenths: null,
      maxTenths: 405,
      reason: words,
    },
  ]),
  "readings-template": template(layouts.READING_COLUMNS, (example) => [
    { ...example, energyThousandths: 30_125 },
    { ...example, periodStart: example.periodStart + PERIOD_MS, energyThousandths: 875 },
  ]),
  "tertiary-template": template(layouts.TERTIARY_COLUMNS, (example) => [
    { ...example, energyTenths: 125, priceCents: 7140 },
  ]),
  "offers-template": template(layouts.OFFER_COLUMNS, (example) =>
    layouts.linesOfOffer({
      ...example,
      up: [
        { energyTenths: 100, priceCents: 5250, indivisible: true },
        { energyTenths: 55, priceCents: 6000, indivisible: false },
      ],
      down: [{ energyTenths: 80, priceCents: 3125, indivisible: false }],
    }),
  ),
} satisfies Record<`${FileKind}-template`, Export>;
