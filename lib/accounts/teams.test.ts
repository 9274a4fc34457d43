import { afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import { db } from "@/db/client";
import { invitations, passwordResets } from "@/db/schema/accounts";
import { jobs } from "@/db/schema/market";
import { unwrap } from "@/lib/market/fault";
import { listParticipants } from "@/lib/register/list-register";
import { VISITOR } from "@/lib/verbs/actor";
import { useDatabase } from "@/test/database";
import { PASSWORD, addCompany, addUser, startMarket } from "@/test/market";
import { actorByEmail } from "./actors";
import { approveAccess, rejectAccess } from "./decide-access";
import { acceptInvitation, invite, readInvitation } from "./invitations";
import { removePerson, setRoles } from "./manage-people";
import { askForReset, issueReset, resetPassword } from "./passwords";
import { accessTodos, pendingRequests } from "./read-access-requests";
import { listTeams } from "./read-teams";
import { requestAccess } from "./request-access";
import { signInWithPassword } from "./sign-in";

useDatabase();

let operator, alfa;
const secretIn = (text) => /\/([\w-]{43})$/.exec(text)?.[1] ?? "";
const accept = (href) =>
  acceptInvitation(VISITOR, { secret: secretIn(href), name: "Nueva", newPassword: PASSWORD, locale: "es" });
const inviteTo = (participantCode, email, by = operator, roles = ["trader"] as never) =>
  invite(by, { participantCode, email, name: "Nueva", roles });
const refused = (rule) => ({ ok: false, faults: [{ rule }] });

beforeAll(async () => {
  operator = await startMarket("2026-03-02T09:10:00+01:00");
  alfa = await addCompany("ALFA");
});
afterEach(() => void vi.unstubAllEnvs());

describe("asking for access", () => {
  const person = {
    companyName: "Sigma Ficticia",
    nif: "a-00000018",
    name: "Titular",
    phone: "000 000 000",
    locale: "es",
  } as const;
  async function ask(companyCode, email) {
    unwrap(await requestAccess("192.0.2.1", { ...person, companyCode, email }));
    return (await pendingRequests(operator)).filter((request) => request.email === email)[0];
  }

  test("nothing exists until the operator approves; then the company does, and its owner is invited", async () => {
    const { id } = await ask("sigma", "a@sigma.example");
    await ask("sigma", "a@sigma.example");
    expect(await pendingRequests(operator)).toHaveLength(1);
    expect(await accessTodos.list(operator, 0)).toHaveLength(1);
    expect(await listParticipants(operator, { search: "sigma" })).toEqual([]);

    const { href } = unwrap(await approveAccess(operator, { id, companyCode: "SIGMA", reason: "Poder" }));
    unwrap(await accept(href));
    expect(await listParticipants(operator, { search: "sigma" })).toMatchObject([{ code: "SIGMA", nif: "A00000018" }]);
    expect(await actorByEmail("a@sigma.example")).toMatchObject({
      participantCode: "SIGMA",
      roles: ["owner", "trader"],
    });
    expect(await accessTodos.list(operator, 0)).toEqual([]);
    expect(await listTeams(operator, { search: "a@sigma" })).toMatchObject([{ code: "SIGMA", owners: 1, invited: 0 }]);
  });

  test("for a registered company the operator is shown its owners, and the register keeps its own data", async () => {
    const request = await ask("ALFA", "b@sigma.example");
    expect(request).toMatchObject({ registered: { code: "ALFA" }, owners: [alfa.owner.email], lookalikes: ["SIGMA"] });
    unwrap(await approveAccess(operator, { id: request.id, companyCode: "ALFA", reason: "Llamada" }));
    expect(await listParticipants(alfa.owner)).toMatchObject([{ name: "ALFA Ficticia", nif: null }]);
  });

  test("of two decisions at once, one wins and the other is told", async () => {
    const { id } = await ask("TAU", "c@tau.example");
    const outcomes = await Promise.all([
      approveAccess(operator, { id, companyCode: "TAU", reason: "Poder" }),
      rejectAccess(operator, { id, reason: "Sin poder" }),
    ]);
    expect(outcomes.filter(({ ok }) => !ok)).toMatchObject([refused("CONFLICT")]);
  });

  test("a wrong NIF is refused at its field, and one address gets ten requests an hour", async () => {
    const request = { ...person, companyCode: "PI", email: "d@pi.example" };
    expect(await requestAccess("192.0.2.9", { ...request, nif: "A00000019" })).toMatchObject({
      faults: [{ path: ["nif"] }],
    });
    for (let sent = 0; sent < 10; sent++) unwrap(await requestAccess("192.0.2.9", request));
    expect(await requestAccess("192.0.2.9", request)).toMatchObject(refused("THROTTLED"));
  });
});

describe("links", () => {
  test("an invitation works once, even when sent twice at once, and is stored hashed", async () => {
    const { href } = unwrap(await inviteTo("ALFA", "e@alfa.example", alfa.owner));
    expect(JSON.stringify(await db().select().from(invitations))).not.toContain(secretIn(href));
    expect((await Promise.all([accept(href), accept(href)])).filter(({ ok }) => ok)).toHaveLength(1);
    expect(await inviteTo("ALFA", "e@alfa.example")).toMatchObject(refused("CONFLICT"));
  });

  test("an invitation dies when replaced, when it expires, and with its sender's role", async () => {
    const sender = await addUser("f@alfa.example", ["owner"], "ALFA");
    const [replaced, orphaned] = [
      unwrap(await inviteTo("ALFA", "g@alfa.example")),
      unwrap(await inviteTo("ALFA", "g@alfa.example", sender)),
    ];
    expect(await accept(replaced.href)).toMatchObject(refused("NOT-FOUND"));
    expect(await readInvitation(secretIn(orphaned.href))).not.toBeNull();
    unwrap(await setRoles(alfa.owner, { userId: sender.userId, roles: ["trader"] }));
    expect(await accept(orphaned.href)).toMatchObject(refused("NOT-FOUND"));

    const old = unwrap(await inviteTo("ALFA", "g@alfa.example"));
    await db()
      .update(invitations)
      .set({ expiresAt: Date.now() - 1000 });
    expect(await accept(old.href)).toMatchObject(refused("NOT-FOUND"));
  });

  test("a password link works once and expires", async () => {
    const person = await addUser("h@alfa.example", ["trader"], "ALFA");
    const reset = ({ href }) => resetPassword(VISITOR, { secret: secretIn(href), newPassword: "a brand new phrase" });
    const old = unwrap(await issueReset(alfa.owner, person));
    await db()
      .update(passwordResets)
      .set({ expiresAt: Date.now() - 1000 });
    expect(await reset(old)).toMatchObject(refused("NOT-FOUND"));
    const link = unwrap(await issueReset(alfa.owner, person));
    unwrap(await reset(link));
    expect(await reset(link)).toMatchObject(refused("NOT-FOUND"));
    expect(await signInWithPassword(person, "")).toBe("wrong");
    expect(await signInWithPassword({ ...person, password: "a brand new phrase" }, "")).toMatchObject({
      userId: person.userId,
    });
  });

  test("with a mail server a link goes to its person alone, and asking tells nothing of who has an account", async () => {
    vi.stubEnv("SMTP_URL", "smtp://mail.example");
    vi.stubEnv("MAIL_FROM", "desvios@example.test");
    vi.stubEnv("PUBLIC_URL", "https://desvios.example");
    expect(unwrap(await inviteTo("ALFA", "i@alfa.example"))).toEqual({ email: "i@alfa.example", href: null });
    expect(await askForReset("", { email: "nobody@alfa.example" })).toEqual(await askForReset("", alfa.trader));
    const mail = (await db().select().from(jobs).orderBy(jobs.id)).map(({ payload }) => payload as { to; text });
    expect(mail).toMatchObject([
      { to: "i@alfa.example", text: expect.stringContaining("https://desvios.example/invitation/") },
      { to: alfa.trader.email, text: expect.stringContaining("https://desvios.example/reset-password/") },
    ]);
    unwrap(await accept(mail[0].text));
  });
});

describe("roles", () => {
  test("an owner can neither make an operator nor reach one's account", async () => {
    const both = await addUser("j@alfa.example", ["operator", "trader"], "ALFA");
    expect(await inviteTo("ALFA", "k@alfa.example", alfa.owner, ["operator"] as never)).toMatchObject(refused("INPUT"));
    expect(await inviteTo(null, "k@alfa.example", alfa.owner, ["operator"] as never)).toMatchObject(
      refused("NOT-FOUND"),
    );
    expect(await setRoles(alfa.owner, { userId: alfa.owner.userId, roles: ["owner", "operator"] })).toMatchObject(
      refused("INPUT"),
    );
    expect(await issueReset(alfa.owner, both)).toMatchObject(refused("NOT-FOUND"));
    unwrap(await removePerson(operator, both));
  });

  test("a company keeps an owner, even when two remove each other at once, and the market an operator", async () => {
    const { owner } = await addCompany("BETA");
    expect(await setRoles(owner, { userId: owner.userId, roles: ["trader"] })).toMatchObject(refused("CONFLICT"));
    const second = await addUser("l@beta.example", ["owner"], "BETA");
    const outcomes = await Promise.all([removePerson(owner, second), removePerson(second, owner)]);
    expect(outcomes.filter(({ ok }) => ok)).toHaveLength(1);
    expect(await removePerson(operator, operator)).toMatchObject(refused("CONFLICT"));
  });

  test("someone removed can be invited again, as a new person", async () => {
    const person = await addUser("m@alfa.example", ["trader"], "ALFA");
    unwrap(await removePerson(alfa.owner, person));
    unwrap(await accept(unwrap(await inviteTo("BETA", person.email)).href));
    expect((await actorByEmail(person.email))?.userId).toBeGreaterThan(person.userId);
  });
});
