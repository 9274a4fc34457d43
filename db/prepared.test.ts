import { asc } from "drizzle-orm";
import { expect, test } from "vitest";
import { useDatabase } from "@/test/database";
import { db } from "./client";
import { insertRows } from "./insert-rows";
import { prepared } from "./prepared";
import { auditEntries } from "./schema/audit";

useDatabase("each");

const readEntries = prepared((query) => query.select().from(auditEntries).orderBy(asc(auditEntries.id)));
const entry = (subject, details) => ({
  at: Date.parse("2026-10-25T00:30:00.123Z"),
  actorName: 'Ñ "€" \\ {a,b}',
  action: "test",
  subject,
  summary: { es: "uno", en: "one" },
  details,
});

test("prepared statements belong to the transaction that runs them", async () => {
  const undone = db().transaction(async (tx) => {
    await insertRows(tx, auditEntries, [entry("inside")]);
    expect([(await readEntries(tx)).length, (await readEntries(db())).length]).toEqual([1, 0]);
    throw new Error("undo");
  });
  await expect(undone).rejects.toThrow("undo");
  expect(await readEntries(db())).toEqual([]);
});

test("insertRows stores, in order, just what drizzle's own insert would", async () => {
  const rows = [entry("absent"), entry("nested", { list: [1, null] }), { ...entry("zero", false), userId: 0 }];
  await insertRows(db(), auditEntries, rows);
  await db().insert(auditEntries).values(rows);

  const stored = (await readEntries(db())).map(({ id: _, ...row }) => row);
  expect(stored.slice(0, 3)).toEqual(stored.slice(3));
});
