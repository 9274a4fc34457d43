import fc from "fast-check";
import { expect, test } from "vitest";
import { bookToJson, clearBookJson } from "./book-json";
import { clear } from "./clear";
import { PRIORITIES } from "./terms";
import { proofOf, repriced, resultAt, verify } from "./verification";

// Few prices and sizes, so that ties at the margin are the rule.
const some = (...values) => fc.constantFrom(...values);
const limit = fc.option(fc.integer({ min: 0, max: 400 }), { freq: 2 });
const unit = fc.record({
  kind: some("generation", "pumping"),
  priority: some(...PRIORITIES),
  order: fc.nat(),
  programmeTenths: fc.integer({ min: 0, max: 300 }),
  maxTenths: fc.integer({ min: 200, max: 600 }),
  availableTenths: limit,
  securityMinTenths: limit,
  securityMaxTenths: limit,
  capacityTenths: limit,
  blocks: fc.array(
    fc.record({
      energyTenths: some(10, 35, 35, 100),
      priceCents: some(-500, 0, 5000, 5000),
      indivisible: fc.boolean(),
    }),
    { minLength: 1, maxLength: 3 },
  ),
});
const books = fc
  .record({
    periodStart: fc.constant(Date.parse("2026-03-02T11:00:00+01:00")),
    direction: some("up", "down"),
    requirementTenths: fc.integer({ min: 1, max: 400 }),
    parameters: fc.record({
      overshootHundredths: some(null, 0, 1000),
      divisibleTies: some("pro-rata", "smallest-first"),
    }),
    units: fc.array(unit, { minLength: 1, maxLength: 9, size: "max" }),
  })
  .map((book) => ({
    ...book,
    units: book.units.map(({ order, blocks, ...figures }, index) => ({
      ...figures,
      code: `UNIT${index}`,
      arrival: order * 10 + index,
      blocks: blocks.map((block, position) => ({ ...block, indivisible: block.indivisible && position === 0 })),
    })),
  }));

const forAll = (...property) => fc.assert(fc.property(...property), { seed: 33, numRuns: 300 });
const everyone = () => true;
const named = (book, clearing, { unitCode, block }) =>
  clearing.units[book.units.findIndex(({ code }) => code === unitCode)][block - 1];

test("RESULT-2: the anonymous book, as a file, gives the same price and every block the same assignment", () => {
  forAll(books, (book) => {
    const whole = clear(book);
    const proof = proofOf(book, whole, everyone);
    const { blocks, ...totals } = clearBookJson(JSON.parse(JSON.stringify(bookToJson(proof.book))));
    expect(clearBookJson(bookToJson(book))).toMatchObject(totals);
    expect(proof.own).toHaveLength(whole.units.flat().filter((block) => block.admittedTenths > 0).length);
    for (const own of proof.own) {
      const { assignedTenths, outcome } = named(book, whole, own);
      expect(blocks[own.index]).toMatchObject({ assignedMWh: assignedTenths / 10, outcome, limitedBy: null });
    }
    expect(verify(proof).matches).toBe(true);
  });
});

test("RESULT-2: it gives nothing away: other names, powers, programmes, limits and ladders leave it the same", () => {
  forAll(books, (book) => {
    const whole = clear(book);
    // Each admitted block goes to a huge generator of its own, with no limits and nothing cut.
    const strangers = book.units.flatMap((real, index) =>
      real.blocks.flatMap((block, position) => {
        const { admittedTenths } = whole.units[index][position];
        if (admittedTenths === 0) return [];
        return {
          code: `OTHER${index}-${position}`,
          kind: "generation",
          priority: real.kind === "pumping" ? "other" : real.priority,
          arrival: real.arrival * 10 + position,
          programmeTenths: 50_000,
          maxTenths: 99_000,
          availableTenths: null,
          securityMinTenths: null,
          securityMaxTenths: null,
          capacityTenths: null,
          blocks: [{ ...block, energyTenths: admittedTenths }],
        };
      }),
    );
    const disguised = { ...book, units: strangers.reverse() };
    const nobody = () => false;
    expect(proofOf(disguised, clear(disguised), nobody)).toEqual(proofOf(book, whole, nobody));
  });
});

test("RESULT-2: verification fails on a published price, total or assignment that the book does not give", () => {
  forAll(books, fc.nat(), (book, pick) => {
    const proof = proofOf(book, clear(book), everyone);
    fc.pre(proof.own.length > 0);
    const { published } = proof;
    const told = (lie) => verify({ ...proof, published: { ...published, ...lie } });
    const index = pick % proof.own.length;
    expect(told({ assignments: published.assignments.with(index, published.assignments[index] + 1) })).toMatchObject({
      matches: false,
      differing: [index],
    });
    expect(told({ assignments: [...published.assignments, 0] }).matches).toBe(false);
    for (const total of ["marginalPriceCents", "assignedTenths", "uncoveredTenths"])
      expect(told({ [total]: published[total] + 1 }).matches).toBe(false);
  });
});

test("RESULT-2: a what-if at a price that no other block has gives what the real book would have given", () => {
  forAll(books, fc.nat(), some(-900, -1, 2500, 9000), (book, pick, priceCents) => {
    const proof = proofOf(book, clear(book), everyone);
    fc.pre(proof.own.length > 0);
    const moved = proof.own[pick % proof.own.length];
    const real = structuredClone(book);
    real.units.find(({ code }) => code === moved.unitCode).blocks[moved.block - 1].priceCents = priceCents;
    const [expected, tried] = [clear(real), clear(repriced(proof.book, new Map([[moved.index, priceCents]])))];
    expect(tried.marginalPriceCents).toBe(expected.marginalPriceCents);
    for (const own of proof.own)
      expect(resultAt(tried, own.index).assignedTenths).toBe(named(real, expected, own).assignedTenths);
  });
});
