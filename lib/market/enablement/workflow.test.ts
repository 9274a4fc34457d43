import { expect, test } from "vitest";
import { APPLICATION_STATES, canMove, canRevoke } from "./workflow";

test("ENABLE-4: only what was submitted is decided, and a decision is final", () => {
  const next = (from) => APPLICATION_STATES.filter((to) => canMove(from, to));
  expect(Object.fromEntries(APPLICATION_STATES.map((from) => [from, next(from)]))).toEqual({
    draft: ["submitted", "withdrawn"],
    submitted: ["under-review", "changes-requested", "approved", "rejected", "withdrawn"],
    "under-review": ["changes-requested", "approved", "rejected", "withdrawn"],
    "changes-requested": ["submitted", "withdrawn"],
    approved: [],
    rejected: [],
    withdrawn: [],
  });
});

test.each([
  ["open", 1000, false],
  ["open", 1001, true],
  ["answered", 1001, true],
  ["closed", 1001, false],
  ["revoked", 1001, false],
])("ENABLE-5: a notice that is %s, due at 1000, at %i", (state, now, expected) => {
  expect(canRevoke({ state, deadline: 1000 }, now)).toBe(expected);
});
