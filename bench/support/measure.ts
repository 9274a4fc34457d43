/** One line of the report. `met` is left out where there is no target. */
export interface Finding {
  what: string;
  figure: string;
  target?: string;
  met?: boolean;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

export async function elapsedMs(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Median times of several pieces of work, run in turn so that a busy moment of the machine falls on all alike. */
export async function medianTimes(rounds: number, works: (() => unknown)[], warmUps = 2): Promise<number[]> {
  const times = works.map((): number[] => []);
  for (let round = -warmUps; round < rounds; round++) {
    for (const [index, work] of works.entries()) {
      const time = await elapsedMs(work);
      if (round >= 0) times[index].push(time);
    }
  }
  return times.map(median);
}

export const ms = (time: number): string => `${time.toFixed(time < 100 ? 1 : 0)} ms`;

/** A finding about `measured / baseline`, against a bound on either side. */
export function ratio(
  what: string,
  [measured, baseline]: number[],
  bound: { atMost: number } | { atLeast: number },
  show = ms,
): Finding {
  const value = measured / baseline;
  const [target, met] =
    "atMost" in bound ? [`≤ ${bound.atMost}×`, value <= bound.atMost] : [`≥ ${bound.atLeast}×`, value >= bound.atLeast];
  return { what, figure: `${value.toFixed(2)}× (${show(measured)} / ${show(baseline)})`, target, met };
}
