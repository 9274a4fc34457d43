import { parse } from "csv-parse/sync";
import { unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { rowsOf } from "@/test/files";
import { PARTICIPANT_COLUMNS, PRICE_COLUMNS, SECURITY_LIMIT_COLUMNS } from "../layouts";
import { writeTable } from "./write-table";

const HOSTILE = ["=1+1", "+34 600", "-2+3", "@SUM(A1)", "'=quoted", 'a;"b",=c', "x\n=y", "<b>&amp;"];
const participants = HOSTILE.map((name, index) => ({ code: `P${index}`, name, eic: null }));

describe.each(["es", "en"])("in %s", (locale) => {
  test("text that starts like a formula stays text in CSV, and a negative figure stays a figure", async () => {
    const cells = async (columns, rows) =>
      parse(Buffer.from(await writeTable(columns, rows, "csv", locale)), {
        bom: true,
        delimiter: locale === "es" ? ";" : ",",
      });
    expect((await cells(PARTICIPANT_COLUMNS, participants)).slice(1, 5).map((row) => row[1])).toEqual([
      "'=1+1",
      "'+34 600",
      "'-2+3",
      "'@SUM(A1)",
    ]);
    const [, row] = await cells(PRICE_COLUMNS, [
      { periodStart: Date.parse("2026-03-02T10:00Z"), priceCents: -125_050 },
    ]);
    expect(row).toEqual(locale === "es" ? ["02/03/2026", "12", "-1250,50"] : ["2026-03-02", "12", "-1250.50"]);
  });

  test("a workbook holds no formula", async () => {
    const sheet = unzipSync(await writeTable(PARTICIPANT_COLUMNS, participants, "xlsx", locale))[
      "xl/worksheets/sheet1.xml"
    ];
    expect(Buffer.from(sheet).toString()).toMatch(/<c r="B2"[^>]* t="s"/);
    expect(Buffer.from(sheet).toString()).not.toMatch(/<f[ >]/);
  });

  test.each(["csv", "xlsx"])("%s reads back unchanged", async (format) => {
    expect(await rowsOf("participants", await writeTable(PARTICIPANT_COLUMNS, participants, format, locale))).toEqual(
      participants,
    );
  });

  test.each(["csv", "xlsx"])("TIME-1: %s keeps October's two 02:00 hours apart", async (format) => {
    const [from, until] = ["2026-10-25T02:00:00+02:00", "2026-10-25T02:00:00+01:00"];
    const limit = {
      unitCode: "N",
      startsAt: Date.parse(from),
      endsAt: Date.parse(until),
      minTenths: null,
      maxTenths: 12_500,
      reason: "Red",
    };
    expect(await rowsOf("security-limits", await writeTable(SECURITY_LIMIT_COLUMNS, [limit], format, locale))).toEqual([
      { unit: "N", from, until, minMW: null, maxMW: 1250, reason: "Red" },
    ]);
  });
});
