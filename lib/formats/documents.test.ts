import { validateXML } from "xmllint-wasm";
import { describe, expect, test } from "vitest";
import { fault } from "@/lib/market/fault";
import { spanOfDay } from "@/lib/market/periods";
import { faultsOf, hasRealFiles, p48, realFile, reserveBid, rowsOf } from "@/test/files";
import { at } from "./reading";
import { writeAcknowledgement, writeAllocationResult } from "./write-iec";
import { writeP48 } from "./write-p48";

const start = Date.parse("2026-03-02T10:00Z");
const TWO_HOURS = "2026-03-02T10:00Z/2026-03-02T12:00Z";
const energies = async (file) =>
  (await rowsOf("programme", file)).map((row) => [row.unit, row.periodStart.slice(11, 16), row.energyMWh]);

describe("P48", () => {
  test("UPEntrada is positive, UPSalida negative, and a unit's series add up", async () => {
    const file = p48(TWO_HOURS, [
      ["N", "UPEntrada", [10.5, 0]],
      ["B", "UPSalida", [0, 7]],
      ["N", "UPSalida", [0.5, 2]],
    ]);
    expect(await energies(file)).toEqual([
      ["N", "11:00", 10],
      ["N", "12:00", -2],
      ["B", "11:00", 0],
      ["B", "12:00", -7],
    ]);
  });

  test("quarters add up to their hour", async () => {
    const file = p48(TWO_HOURS, [["N", "UPEntrada", [1.025, 1.025, 1.025, 1.025, 2, 2, 2, 2]]], {
      root: "P48",
      resolution: "PT15M",
    });
    expect(await energies(file)).toEqual([
      ["N", "11:00", 4.1],
      ["N", "12:00", 8],
    ]);
  });

  const one = (values) => p48(TWO_HOURS, [["N", "UPEntrada", values]]);
  test.each([
    ["NUM-1: an hour with two decimals", one([1.25]), /Series “S0”, position 1.*too many decimals/],
    ["NUM-1: a decimal comma", one(["1,250"]), /not an XML number/],
    ["a signed quantity", one([-1]), /takes no sign/],
    ["a position past the interval", one([1, 2, 3]), /not between 1 and 2/],
    ["a position given twice", one([1, 2]).replace('Pos v="2"', 'Pos v="1"'), /already has a value/],
    ["another unit of measure", one([1]).replace("MWH", "KWH"), /must be MWH/],
    ["a document cut short", one([1]).slice(0, -30), /malformed/],
    ["another document", reserveBid([{ start }]), /Expected a P48/],
  ])("%s is refused", async (_, file, expected) => {
    expect(await faultsOf("programme", file)).toEqual([expect.stringMatching(expected)]);
  });

  test.skipIf(!hasRealFiles).each([
    ["p48cierre_20200329.xml", 23],
    ["p48cierre_20200915.xml", 24],
  ])("%s is read whole", async (name, hours) => {
    const file = realFile(`programmes/${name}`);
    const series = file.toString().split("<SeriesTemporales>").slice(1);
    const written = series.flatMap((each) =>
      [...each.matchAll(/Ctd v="(.*?)"/g)].map(([, figure]) =>
        each.includes("UPSalida") ? 0 - figure : Number(figure),
      ),
    );
    const rows = await rowsOf("programme", file);
    expect(new Set(rows.map((row) => row.periodStart)).size).toBe(hours);
    expect(rows.map((row) => row.energyMWh).join()).toBe(written.join());
  });
});

const bid = { unit: "NORTE1", start, direction: "up", energy: 10, price: 50 };

describe("ReserveBid", () => {
  const ladder = [
    { ...bid, group: "g", indivisible: true },
    { ...bid, direction: "down", price: -5.5 },
    { ...bid, group: "g", energy: 2.5, price: 60 },
  ];
  const common = { unit: "NORTE1", periodStart: "2026-03-02T11:00:00+01:00" };
  const version76 = (xml) =>
    xml
      .replaceAll("_Measure_", "_Measurement_")
      .replace(
        /<registeredResource.mRID(.*?)<\/registeredResource.mRID>/g,
        "<RegisteredResource><mRID$1</mRID></RegisteredResource>",
      );

  test.each([
    ["version 7.2", reserveBid(ladder)],
    ["version 7.6", version76(reserveBid(ladder))],
    [
      "a namespace prefix",
      reserveBid(ladder)
        .replace(/<(\/?)(?=\w)/g, "<$1b:")
        .replace("xmlns=", "xmlns:b="),
    ],
  ])("a multipart bid is a ladder, with %s", async (_, file) => {
    expect(await rowsOf("offers", file)).toEqual([
      { ...common, direction: "up", block: 1, energyMWh: 10, price: 50, indivisible: true },
      { ...common, direction: "down", block: 1, energyMWh: 10, price: -5.5, indivisible: false },
      { ...common, direction: "up", block: 2, energyMWh: 2.5, price: 60, indivisible: false },
    ]);
  });

  test("a document for another reserve is refused by name", async () => {
    expect(await faultsOf("offers", reserveBid([bid]).replace("<type>A37", "<type>B40"))).toEqual([
      expect.stringMatching(/type B40.*bids for other reserves/),
    ]);
  });

  const withElement = (name, text) => reserveBid([{ ...bid, extra: `<${name}>${text}</${name}>` }]);
  test.each([
    ["linked bids", withElement("linkedBidsIdentification", "x")],
    ["linked bids", withElement("Linked_BidTimeSeries", "<mRID>x</mRID>")],
    ["exclusive bids", withElement("exclusiveBidsIdentification", "x")],
    ["inclusive bids", withElement("inclusiveBidsIdentification", "x")],
    ["block bids", withElement("blockBid", "A01")],
    ["conditional or unavailable bids", withElement("status", "<value>A65</value>")],
    ["resting constraints", withElement("resting_ConstraintDuration.duration", "PT30M")],
    ["quantity steps", withElement("stepIncrementQuantity", "1")],
    ["minimum quantities", reserveBid([{ ...bid, point: "<minimum_Quantity.quantity>5</minimum_Quantity.quantity>" }])],
    ["capacity prices", reserveBid([{ ...bid, point: "<price.amount>5</price.amount>" }])],
    ["resolution other than 60 minutes", reserveBid([bid]).replace("PT60M", "PT15M")],
    ["must be EUR", reserveBid([bid]).replace(">EUR<", ">NOK<")],
    [
      "one unit and one direction",
      reserveBid([
        { ...bid, group: "g" },
        { ...bid, group: "g", direction: "down" },
      ]),
    ],
    [
      "Another multipart bid",
      reserveBid([
        { ...bid, group: "g" },
        { ...bid, group: "h" },
      ]),
    ],
  ])("is refused by name: %s", async (name, file) => {
    expect(await faultsOf("offers", file)).toEqual([expect.stringMatching(new RegExp(`Series “bid-.*${name}`))]);
  });

  test.skipIf(!hasRealFiles).each([
    ["Simple", /PT15M/],
    ["Complex_Multipart", /PT15M/],
    ["Complex_Exclusive", /exclusive bids/],
  ])("the %s example is refused", (name, expected) =>
    expect(rowsOf("offers", realFile(`iec62325/examples/SN_${name}_ReserveBid_MarketDocument.xml`))).rejects.toThrow(
      expected,
    ),
  );
});

describe("documents that go out", () => {
  const envelope = {
    id: "r-1",
    createdAt: start + 123,
    sender: { code: "DESVIOS", eic: null },
    receiver: { code: "A&B", eic: null },
  };
  const faulty = (rule, text) => fault(rule, { es: text, en: text });
  const taken = writeAcknowledgement({ ...envelope, faults: [], warnings: [faulty("OFFER-9", "far")] }, "en");
  const faults = [at({ series: "bid-1" }, faulty("OFFER-4", "<late>")), faulty("FILE", "x\u0001".repeat(400))];
  const refused = writeAcknowledgement(
    { ...envelope, received: { id: "doc-1", revision: "0", createdAt: start }, faults, warnings: [] },
    "en",
  );
  const assignments = [{ unitCode: "NORTE1", periodStart: start, signedTenths: -255, priceCents: -450 }];
  const allocation = writeAllocationResult({ ...envelope, span: spanOfDay("2026-03-02"), assignments });
  const second = Date.parse("2026-10-25T02:00+01:00");
  const programme = writeP48({
    ...{ day: "2026-10-25", createdAt: start, sender: "DESVIOS" },
    rows: [
      { unitCode: "MIXTA", periodStart: second, energyTenths: 125, consumes: false },
      { unitCode: "MIXTA", periodStart: second + 3_600_000, energyTenths: -30, consumes: false },
      { unitCode: "BOMBA", periodStart: second, energyTenths: 0, consumes: true },
    ],
  });
  const flat = (xml) => xml.replace(/>\s+</g, "><");

  test("OFFER-8: an acknowledgement says whether, and which bid and rule", () => {
    expect(flat(taken)).toContain("<Reason><code>A01</code></Reason>");
    expect(flat(refused)).toContain("<Reason><code>A02</code></Reason>");
    expect(flat(refused)).toContain(
      "<mRID>bid-1</mRID><Reason><code>A57</code><text>OFFER-4: Series “bid-1”: &lt;late&gt;",
    );
  });

  test("an allocation gives the direction, the energy and the marginal price", () => {
    expect(flat(allocation)).toMatch(
      /direction>A02<.*<start>2026-03-02T10:00Z<.*<quantity>25.5<\/quantity><energy_Price.amount>-4.50</,
    );
  });

  test("TIME-1: a 25-hour P48 reads back", async () => {
    const rows = await rowsOf("programme", programme);
    expect(rows).toHaveLength(50);
    expect(rows.filter((row) => row.energyMWh !== 0)).toEqual([
      { unit: "MIXTA", periodStart: "2026-10-25T02:00:00+01:00", energyMWh: 12.5 },
      { unit: "MIXTA", periodStart: "2026-10-25T03:00:00+01:00", energyMWh: -3 },
    ]);
    expect(programme).toContain('<UPSalida v="BOMBA"');
  });

  const ENTSOE = ["iec62325/schemas", "urn-entsoe-eu-wgedi-codelists.xsd", "urn-entsoe-eu-local-extension-types.xsd"];
  const ESIOS = ["programmes/schemas", "esios-core-cmpts.xsd", "esios-code-lists.xsd"];

  test.skipIf(!hasRealFiles).each([
    ["iec62325-451-1-acknowledgement_v8_1.xsd", ENTSOE, [taken, refused]],
    ["iec62325-451-7-reserveallocationresult_v6_4.xsd", ENTSOE, [allocation]],
    ["iec62325-451-7-reservebiddocument_v7_2.xsd", ENTSOE, [reserveBid([{ ...bid, group: "g" }])]],
    ["P48-esios-MP.xsd", ESIOS, [programme]],
  ])("are valid against %s", async (schema, [folder, ...imported], documents) => {
    const load = (fileName) => ({ fileName, contents: realFile(`${folder}/${fileName}`) });
    const xml = documents.map((contents, index) => ({ fileName: `${index}.xml`, contents }));
    const { valid, errors } = await validateXML({
      xml,
      schema: load(schema),
      preload: imported.map(load),
      maxMemoryPages: 2048,
    });
    expect(errors.map((each) => each.message)).toEqual([]);
    expect(valid).toBe(true);
  });
});
