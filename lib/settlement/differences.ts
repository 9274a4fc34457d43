import { keyBy } from "@/lib/collections";
import type { Instant } from "@/lib/market/periods";
import { type Line, lineKey } from "@/lib/market/settlement/lines";

export interface StatementLine extends Line {
  periodStart: Instant;
}

export interface Difference {
  /** The line as it now stands, or as it stood if it is gone. */
  line: StatementLine;
  beforeCents: number | null;
  afterCents: number | null;
}

export const changeCents = ({ beforeCents, afterCents }: Omit<Difference, "line">): number =>
  (afterCents ?? 0) - (beforeCents ?? 0);

export const statementLineKey = (line: StatementLine): string => `${line.periodStart} ${lineKey(line)}`;

/** SETTLE-7: the lines whose amount changes from one run to the next, in time order. */
export function differencesBetween(before: readonly StatementLine[], after: readonly StatementLine[]): Difference[] {
  const [was, is] = [keyBy(before, statementLineKey), keyBy(after, statementLineKey)];
  return [...new Map([...was, ...is])]
    .map(([key, line]) => ({
      line,
      beforeCents: was.get(key)?.amountCents ?? null,
      afterCents: is.get(key)?.amountCents ?? null,
    }))
    .filter((difference) => changeCents(difference) !== 0)
    .sort((a, b) => a.line.periodStart - b.line.periodStart);
}
