import { eq } from "drizzle-orm";
import { TOTP } from "otpauth";
import { beforeAll, describe, expect, test } from "vitest";
import { db } from "@/db/client";
import { throttles, users } from "@/db/schema/accounts";
import { unwrap } from "@/lib/market/fault";
import { useDatabase } from "@/test/database";
import { PASSWORD, addCompany, addUser, startMarket } from "@/test/market";
import { removePerson, resetTwoStep } from "./manage-people";
import { signOutEverywhere } from "./own-account";
import { changePassword } from "./passwords";
import { sessionHolder } from "./session-holder";
import { signInFederated, signInWithPassword } from "./sign-in";
import { beginTwoStep, confirmTwoStep, endTwoStep, renewRecoveryCodes } from "./two-step";
import { setTwoStepPolicy } from "./two-step-policy";

useDatabase();

let operator;
let people = 0;
const newTrader = () => addUser(`person${++people}@alfa.example.test`, ["trader"], "ALFA");
const signIn = (person, more = {}, address = "192.0.2.1") => signInWithPassword({ ...person, ...more }, address);
const sessionOf = async (person) => {
  const claims = await signIn(person);
  if (typeof claims === "string") throw new Error(claims);
  return claims;
};

async function enrol(person) {
  const app = new TOTP({ secret: unwrap(await beginTwoStep(person, { password: PASSWORD })).secret });
  const code = app.generate();
  return { app, code, recovery: unwrap(await confirmTwoStep(person, { code })) };
}

beforeAll(async () => {
  operator = await startMarket("2026-03-02T09:10:00+01:00");
  await addCompany("ALFA");
});

describe("passwords", () => {
  test("they are stored as Argon2id, and an unknown e-mail is refused like a wrong password", async () => {
    const person = await newTrader();
    const [row] = await db().select().from(users).where(eq(users.id, person.userId));
    expect(row.passwordHash).toMatch(/^\$argon2id\$/);
    expect(await signIn(person, { email: ` ${person.email.toUpperCase()}` })).toMatchObject({ userId: person.userId });
    expect(await signIn(person, { password: "not the password" })).toBe("wrong");
    expect(await signIn(person, { email: "nobody@example.test" })).toBe("wrong");
  });

  test("guesses made all at once are throttled, from that address only and not for ever", async () => {
    const person = await newTrader();
    const guesses = await Promise.all(Array.from({ length: 12 }, () => signIn(person, { password: "a guess" })));
    expect(guesses.toSorted()).toEqual([...Array(4).fill("throttled"), ...Array(8).fill("wrong")]);
    expect(await signIn(person)).toBe("throttled");
    expect(await signIn(person, {}, "192.0.2.2")).toMatchObject({ userId: person.userId });
    await db()
      .update(throttles)
      .set({ expire: Date.now() - 1 });
    expect(await signIn(person)).toMatchObject({ userId: person.userId });
  });

  test.each([
    ["a new password", (person) => changePassword(person, { password: PASSWORD, newPassword: "another long one" })],
    ["signing out everywhere", (person) => signOutEverywhere(person, {})],
    ["removal", ({ userId }) => removePerson(operator, { userId })],
  ])("%s ends the sessions", async (_, act) => {
    const person = await newTrader();
    const session = await sessionOf(person);
    expect(await sessionHolder(session)).not.toBeNull();
    expect((await act(person)).ok).toBe(true);
    expect(await sessionHolder(session)).toBeNull();
  });

  test("changing one needs the current one, and a new one that is long and varied", async () => {
    const person = await newTrader();
    for (const [password, newPassword, field] of [
      ["a guess", "another long one", "password"],
      [PASSWORD, "eleven char", "newPassword"],
      [PASSWORD, "abababababababab", "newPassword"],
    ]) {
      expect(await changePassword(person, { password, newPassword })).toMatchObject({ faults: [{ path: [field] }] });
    }
  });
});

describe("the second step", () => {
  test("it guards sign-in only once confirmed, and no code works twice", async () => {
    const person = await newTrader();
    unwrap(await beginTwoStep(person, { password: PASSWORD }));
    expect((await confirmTwoStep(person, { code: "abcdef" })).ok).toBe(false);
    expect(await signIn(person)).toMatchObject({ userId: person.userId });

    const { app, code } = await enrol(person);
    expect(await signIn(person)).toBe("code-needed");
    expect(await signIn(person, { code })).toBe("wrong-code");
    const next = app.generate({ timestamp: Date.now() + 30_000 });
    expect(await signIn(person, { code: next, password: "a guess" })).toBe("wrong");
    const both = await Promise.all([signIn(person, { code: next }), signIn(person, { code: next })]);
    expect(both.filter((each) => each === "wrong-code")).toHaveLength(1);
  });

  test("a recovery code works once, and renewing voids the rest", async () => {
    const person = await newTrader();
    const [first, second] = (await enrol(person)).recovery;
    expect(await signIn(person, { code: first.toLowerCase() })).toMatchObject({ userId: person.userId });
    expect(await signIn(person, { code: first })).toBe("wrong-code");
    unwrap(await renewRecoveryCodes(person, { password: PASSWORD }));
    expect(await signIn(person, { code: second })).toBe("wrong-code");
  });

  test("giving the right password between guesses at the code does not restart the count", async () => {
    const person = await newTrader();
    await enrol(person);
    for (let guess = 0; guess < 8; guess++) {
      expect(await signIn(person)).toBe("code-needed");
      expect(await signIn(person, { code: "guess" })).toBe("wrong-code");
    }
    expect(await signIn(person, { code: "guess" })).toBe("throttled");
  });

  test("where it is required, a session has no role until it is set up, and it cannot be turned off", async () => {
    const person = await newTrader();
    const [session, operatorSession] = [await sessionOf(person), await sessionOf(operator)];
    unwrap(await setTwoStepPolicy(operator, { twoStepFor: "operators" }));
    expect(await sessionHolder(operatorSession)).toMatchObject({ mustEnrol: true, actor: { roles: [] } });
    expect(await sessionHolder(session)).toMatchObject({ mustEnrol: false });

    unwrap(await setTwoStepPolicy(operator, { twoStepFor: "everyone" }));
    await enrol((await sessionHolder(session))?.actor);
    expect(await sessionHolder(session)).toMatchObject({ mustEnrol: false, actor: { roles: ["trader"] } });
    expect(await endTwoStep(person, { password: PASSWORD })).toMatchObject({ faults: [{ rule: "CONFLICT" }] });

    unwrap(await resetTwoStep(operator, { userId: person.userId }));
    expect(await sessionHolder(await sessionOf(person))).toMatchObject({ mustEnrol: true });
    unwrap(await setTwoStepPolicy(operator, { twoStepFor: "nobody" }));
  });
});

test("OpenID Connect binds an account to the first subject that has its verified e-mail", async () => {
  const { email, userId } = await newTrader();
  const identity = { issuer: "https://id.example", subject: "1", email, emailVerified: true };
  expect(await signInFederated({ ...identity, emailVerified: false })).toBeNull();
  expect(await signInFederated(identity)).toMatchObject({ userId });
  expect(await signInFederated({ ...identity, subject: "2" })).toBeNull();
  expect(await signInFederated({ ...identity, email: "renamed@example.test" })).toMatchObject({ userId });
  unwrap(await removePerson(operator, { userId }));
  expect(await signInFederated(identity)).toBeNull();
});
