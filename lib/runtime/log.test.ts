import { sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { db } from "@/db/client";
import { useDatabase } from "@/test/database";
import { createLog } from "./log";

useDatabase();

function logged(fields, message) {
  let line = "";
  createLog({ write: (text) => void (line += text) }, "info").error(fields, message);
  return line;
}

test("passwords, tokens and credentials in addresses stay out of the log", () => {
  const fields = {
    password: "hunter2",
    request: { headers: { authorization: "Bearer hunter2", cookie: "hunter2" } },
    err: new Error("cannot reach postgres://desvios:hunter2@db.example/market"),
  };
  const line = logged(fields, "refused Bearer hunter2");
  expect(line).not.toContain("hunter2");
  expect(JSON.parse(line)).toMatchObject({
    level: "error",
    err: { message: "cannot reach postgres://desvios:[redacted]@db.example/market" },
  });
});

test("a failed query is logged with its cause but without its values", async () => {
  const insert = sql`insert into generated_secrets values (${"hunter2"}, ${"first line\nhunter2"})`;
  await db().execute(insert);
  const err = await db()
    .execute(insert)
    .catch((error) => error);
  expect(err.message).toContain("hunter2");

  const line = logged({ err }, "failed");
  expect(line).not.toContain("hunter2");
  expect(JSON.parse(line).err.cause.code).toBe("23505");
});
