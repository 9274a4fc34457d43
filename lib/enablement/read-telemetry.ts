import { z } from "zod";
import { DIRECTION_ALIASES } from "@/lib/formats/headings";
import { clockTimeIn, spreadsheetClock } from "@/lib/formats/table/dates";
import { choiceField, field, optional, quantityField } from "@/lib/formats/table/fields";
import { readTable } from "@/lib/formats/table/read-table";
import { instantField } from "@/lib/formats/table/time-fields";
import { defineMessages } from "@/lib/i18n/text";
import { MAX_READINGS, type TelemetryPoint } from "@/lib/market/enablement/dossier";
import { RAMP_SECONDS } from "@/lib/market/enablement/ramps";
import { type Outcome, PORTAL_RULES, attempt, refuse } from "@/lib/market/fault";
import { parseInput } from "@/lib/market/input";
import { DAY_MS } from "@/lib/market/periods";
import { POWER } from "@/lib/market/quantities";
import { directionNames } from "@/lib/market/terms";
import { type Actor, OWNER, authorise } from "@/lib/verbs/actor";

const MOST_DAYS = 3;

const m = defineMessages({
  time: ["Hora", "Time"],
  power: ["Potencia", "Power"],
  order: ["Orden", "Order"],
  tooMany: [
    "La tabla tiene {count} lecturas y se admiten {limit}. Una por minuto es suficiente.",
    "The table has {count} readings and {limit} are allowed. One a minute is enough.",
  ],
  span: [
    "Las lecturas deben abarcar entre 30 minutos y {days} días. Escriba todas las horas con fecha, o todas sin ella.",
    "The readings must span between 30 minutes and {days} days. Write every time with its date, or every one without.",
  ],
  backwards: [
    "Las horas no van en orden. Si la prueba cruza la medianoche, escriba también la fecha.",
    "The times are not in order. If the test crosses midnight, write the date too.",
  ],
});

const TIME = {
  name: m.time,
  aliases: ["instante", "fecha y hora", "timestamp", "date and time", "hour"],
  isTime: true,
};

/** An instant, or a time of day alone, as milliseconds from midnight. */
const timeField = field(TIME, (cell, clues) => {
  // A spreadsheet holds a time with no date as a moment of its day zero, in 1899.
  const clock =
    cell instanceof Date && cell.getTime() < 0 ? spreadsheetClock(cell.getTime()).clock : clockTimeIn(String(cell));
  return clock ? Date.parse(`1970-01-01T${clock.time}Z`) : instantField(TIME).reader(clues)([cell]);
});

const FIELDS = {
  at: timeField,
  powerTenths: quantityField({ name: m.power, aliases: ["potencia activa", "active power", "MW"] }, POWER),
  order: optional(choiceField({ name: m.order, aliases: ["sentido", "direction"] }, directionNames, DIRECTION_ALIASES)),
};

async function readingsIn(content: Uint8Array): Promise<TelemetryPoint[]> {
  const { rows } = await readTable(content, FIELDS, { key: ["at"] });
  if (rows.length > MAX_READINGS) refuse(PORTAL_RULES.file, m.tooMany, { count: rows.length, limit: MAX_READINGS });
  const sorted = rows.toSorted((a, b) => a.at - b.at);
  const [first = 0, last = 0] = [sorted[0]?.at, sorted.at(-1)?.at];
  if (last - first < RAMP_SECONDS * 1000 || last - first > MOST_DAYS * DAY_MS)
    refuse(PORTAL_RULES.file, m.span, { days: MOST_DAYS });
  if (last < DAY_MS && rows.some((row, index) => row !== sorted[index])) refuse(PORTAL_RULES.file, m.backwards);
  return sorted.map(({ at, ...reading }) => ({ ...reading, second: Math.round((at - first) / 1000) }));
}

/** A ramp test's telemetry, pasted or uploaded. It stores nothing: the readings go into the draft. */
export function readTelemetry(actor: Actor, input: { content: Uint8Array }): Promise<Outcome<TelemetryPoint[]>> {
  return attempt(() => {
    authorise(actor, OWNER);
    return readingsIn(parseInput(z.object({ content: z.instanceof(Uint8Array) }), input).content);
  });
}
