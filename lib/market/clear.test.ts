import { readFileSync } from "node:fs";
import fc from "fast-check";
import loadHighs from "highs";
import { describe, expect, test } from "vitest";
import { clearBookJson } from "./book-json";
import { clearingDefects } from "./check-clearing";
import { clear } from "./clear";

const total = (values) => values.reduce((a, b) => a + b, 0);

describe.each(["clearing-worked", "clearing-mixed"])("%s", (file) => {
  const cases = readFileSync(`test/cases/${file}.jsonl`, "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  test.each(cases)("$name", ({ book, result }) => {
    expect(clearBookJson(book)).toEqual(result);
  });
});

test("a pump's programme written as a negative is refused, not given more room than its power", () => {
  const pump = {
    code: "B",
    kind: "pumping",
    priority: "other",
    arrival: 1,
    programmeMWh: -100,
    maxMWh: 130,
    blocks: [],
  };
  const book = { periodStart: "2026-03-02T10:00:00Z", direction: "down", requirementMWh: 25, units: [pump] };
  expect(() => clearBookJson(book)).toThrow(
    expect.objectContaining({ faults: [expect.objectContaining({ path: ["units", 0, "programmeMWh"] })] }),
  );
});

function books({ indivisible }) {
  const figure = fc.integer({ min: 0, max: 600 });
  const limit = fc.option(figure, { freq: 2 });
  // Few prices and sizes, so that ties are common.
  const block = fc.record({
    energyTenths: fc.oneof(fc.constantFrom(50, 100), fc.integer({ min: 1, max: 300 })),
    priceCents: fc.integer({ min: -2, max: 4 }).map((step) => step * 1001),
    indivisible: indivisible ? fc.boolean() : fc.constant(false),
  });
  const unit = fc.record({
    kind: fc.constantFrom("generation", "pumping"),
    priority: fc.constantFrom("renewable", "cogeneration", "other"),
    programmeTenths: figure,
    maxTenths: fc.integer({ min: 0, max: 1200 }),
    availableTenths: limit,
    securityMinTenths: limit,
    securityMaxTenths: limit,
    capacityTenths: limit,
    blocks: fc
      .array(block, { maxLength: 4 })
      .map((blocks) => blocks.map((each, index) => ({ ...each, indivisible: each.indivisible && index === 0 }))),
  });
  return fc.record({
    periodStart: fc.constant(0),
    direction: fc.constantFrom("up", "down"),
    requirementTenths: fc.integer({ min: 0, max: 900 }),
    parameters: fc.record({
      overshootHundredths: fc.constantFrom(null, 0, 1000),
      divisibleTies: fc.constantFrom("pro-rata", "smallest-first"),
    }),
    units: fc
      .array(unit, { minLength: 1, maxLength: 12, size: "max" })
      .map((units) => units.map((each, index) => ({ ...each, code: `U${index}`, arrival: index }))),
  });
}

const holds = (arbitrary, check, numRuns = 500) => fc.assert(fc.property(arbitrary, check), { seed: 33, numRuns });

describe("for any book", () => {
  test("CLEAR-6 energy is conserved", () =>
    holds(books({ indivisible: true }), (book) => {
      const { assignedTenths, uncoveredTenths, marginalPriceCents, units } = clear(book);
      expect(total(units.flat().map((block) => block.assignedTenths))).toBe(assignedTenths);
      expect(uncoveredTenths).toBe(Math.max(0, book.requirementTenths - assignedTenths));
      expect(marginalPriceCents === null).toBe(assignedTenths === 0);
    }));

  test("LIMIT-1 to 5 no limit is passed", () =>
    holds(books({ indivisible: true }), (book) => {
      clear(book).units.forEach((blocks, index) => {
        const unit = book.units[index];
        const assigned = total(blocks.map((block) => block.assignedTenths));
        if (assigned === 0) return;
        expect(assigned).toBeLessThanOrEqual(unit.capacityTenths ?? Infinity);
        if ((unit.kind === "generation") === (book.direction === "up")) {
          const ceiling = Math.min(
            unit.maxTenths,
            unit.availableTenths ?? Infinity,
            unit.securityMaxTenths ?? Infinity,
          );
          expect(unit.programmeTenths + assigned).toBeLessThanOrEqual(ceiling);
        } else {
          expect(unit.programmeTenths - assigned).toBeGreaterThanOrEqual(unit.securityMinTenths ?? 0);
        }
      });
    }));

  test("CLEAR-3 the order of listing changes nothing", () =>
    holds(
      books({ indivisible: true }).chain((book) =>
        fc.tuple(fc.constant(book), fc.shuffledSubarray(book.units, { minLength: book.units.length })),
      ),
      ([book, shuffled]) => {
        const straight = clear(book);
        expect(clear({ ...book, units: shuffled })).toEqual({
          ...straight,
          units: shuffled.map((unit) => straight.units[unit.arrival]),
        });
      },
    ));

  test("the worker's own check passes a clearing, and catches one that was tampered with", () =>
    holds(books({ indivisible: true }), (book) => {
      const clearing = clear(book);
      expect(clearingDefects(book, clearing)).toEqual([]);
      expect(clearingDefects(book, { ...clearing, assignedTenths: clearing.assignedTenths + 1 })).not.toEqual([]);
      expect(
        clearingDefects(book, { ...clearing, marginalPriceCents: (clearing.marginalPriceCents ?? 0) + 1 }),
      ).not.toEqual([]);
    }));

  test("CLEAR-1 with divisible blocks only, the cost is that of the linear programme", async () => {
    const highs = await loadHighs();
    let solved = 0;
    holds(
      books({ indivisible: false }),
      (book) => {
        const { units } = clear(book);
        const sign = book.direction === "up" ? 1 : -1;
        const blocks = book.units.flatMap((unit, index) =>
          unit.blocks.map((block, position) => ({ cost: sign * block.priceCents, ...units[index][position] })),
        );
        const wanted = Math.min(book.requirementTenths, total(blocks.map((block) => block.admittedTenths)));
        if (wanted === 0) return;
        const solution = highs.solve(`Minimize
          cost: ${blocks.map(({ cost }, index) => `${cost < 0 ? "-" : "+"} ${Math.abs(cost)} x${index}`).join(" ")}
          Subject To
          cover: ${blocks.map((_, index) => `x${index}`).join(" + ")} = ${wanted}
          Bounds
          ${blocks.map((block, index) => `0 <= x${index} <= ${block.admittedTenths}`).join("\n")}
          End`);
        expect(solution.Status).toBe("Optimal");
        expect(total(blocks.map((block) => block.cost * block.assignedTenths))).toBeCloseTo(solution.ObjectiveValue, 3);
        solved += 1;
      },
      150,
    );
    expect(solved).toBeGreaterThan(100);
  });
});
