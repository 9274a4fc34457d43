import { formatDay, formatPeriod } from "@/lib/i18n/format";
import { defineMessages, fill } from "@/lib/i18n/text";
import { type Instant, PERIOD_MS, dayOf } from "@/lib/market/periods";
import { GATE_NEAR_MS, nextDeadline } from "@/lib/market/schedule";
import { parameterHistory } from "@/lib/operations/parameter-history";
import { editorHref, withQuery } from "@/lib/routes";
import type { Todo, TodoSource } from "@/lib/todos/todo";
import { TRADER } from "@/lib/verbs/actor";
import { type BoardCell, readBoardOver } from "./read-board";

const m = defineMessages({
  missing: [
    "{count, plural, one {{unit} no tiene} other {# unidades no tienen}} oferta para {period} del {day}.",
    "{count, plural, one {{unit} has} other {# units have}} no offer for {period} on {day}.",
  ],
  cut: [
    "{count, plural, one {La oferta de {unit}} other {Las ofertas de # unidades}} para {period} del {day} {count, plural, one {se recortaría} other {se recortarían}}.",
    "{count, plural, one {The offer of {unit}} other {The offers of # units}} for {period} on {day} would be cut.",
  ],
});

const PERIODS_AHEAD = 8;

/** The first of the coming periods with a unit that has no offer, and the first with an offer that would be cut. */
export const offerTodos: TodoSource = {
  access: TRADER,
  async list(actor, now: Instant) {
    const startsAt = nextDeadline(await parameterHistory(), now, "gateAt").periodStart;
    const board = await readBoardOver(actor, { startsAt, endsAt: startsAt + PERIODS_AHEAD * PERIOD_MS });
    const first = (state: keyof typeof m, matches: (cell: NonNullable<BoardCell>) => boolean): Todo[] => {
      for (const [index, { periodStart, deadlines }] of board.periods.entries()) {
        const [unit, ...others] = board.units.filter(({ cells }) => cells[index] && matches(cells[index]));
        if (!unit) continue;
        const day = dayOf(periodStart);
        return [
          {
            text: fill(m[state], {
              count: others.length + 1,
              unit: unit.code,
              period: formatPeriod(periodStart),
              day: formatDay(day),
            }),
            href: others.length === 0 ? editorHref(unit.code, periodStart) : withQuery("/offers", { day, state }),
            urgency: deadlines.gateAt - now <= GATE_NEAR_MS ? "now" : index === 0 ? "soon" : "later",
            dueAt: deadlines.gateAt,
          },
        ];
      }
      return [];
    };
    return [...first("missing", ([up, down]) => up + down === 0), ...first("cut", ([, , cut]) => cut)];
  },
};
