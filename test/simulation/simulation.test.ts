import { expect, test } from "vitest";
import { useDatabase } from "../database";
import { simulate } from "./simulate";

useDatabase("each");

test.each([
  [23, "2026-03-29", 1],
  [25, "2026-10-25", 2],
])("the %i periods of %s keep every rule through races, re-runs and crashes", async (periods, day, seed) => {
  const story = await simulate(seed, day, 1);

  expect(story.periods).toBe(periods);
  for (const event of ["accepted", "refused", "crashes", "missed", "reruns"])
    expect(story[event], event).toBeGreaterThan(0);
});
