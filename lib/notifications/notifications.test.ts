import { once } from "node:events";
import { createServer } from "node:net";
import { text as readText } from "node:stream/consumers";
import { sql } from "drizzle-orm";
import { SMTPServer } from "smtp-server";
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { db } from "@/db/client";
import { jobs } from "@/db/schema/market";
import { setLocale } from "@/lib/accounts/set-locale";
import { setClock } from "@/lib/demo/set-clock";
import { unwrap } from "@/lib/market/fault";
import { MINUTE_MS } from "@/lib/market/periods";
import { readResult } from "@/lib/results/read-result";
import { SYSTEM } from "@/lib/verbs/actor";
import { transact } from "@/lib/verbs/verb";
import { runNextJob } from "@/lib/worker/queue";
import { runWorker } from "@/lib/worker/run-worker";
import { useDatabase } from "@/test/database";
import { addCompany, addUnit, at, sendOffer, setRequirement, startMarket } from "@/test/market";
import { listNotifications, markRead } from "./inbox";
import { mailJob, queueMail } from "./mail";
import { notify } from "./notify";
import { savePreferences } from "./preferences";

useDatabase("each");

const PERIOD = at("2026-03-02T11:00:00+01:00");
let alfa;

beforeEach(async () => {
  await startMarket("2026-03-02T09:50:00+01:00");
  alfa = await addCompany("ALFA");
});

afterEach(() => vi.unstubAllEnvs());

async function useAsMailServer(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  vi.stubEnv("SMTP_URL", `smtp://127.0.0.1:${server.address().port}`);
  vi.stubEnv("MAIL_FROM", "portal@example.test");
  vi.stubEnv("PUBLIC_URL", "https://portal.example.test");
}

/** A real SMTP server that keeps what it takes, or turns it away while `refusing`. */
async function startMailbox() {
  const mailbox = { received: [], refusing: false };
  const smtp = new SMTPServer({
    disabledCommands: ["STARTTLS", "AUTH"],
    disableReverseLookup: true,
    async onData(stream, { envelope }, done) {
      const message = (await readText(stream)).replaceAll("=\r\n", "");
      if (mailbox.refusing) return done(new Error("Try again later"));
      mailbox.received.push({ to: envelope.rcptTo[0].address, message });
      done();
    },
  });
  await useAsMailServer(smtp.server);
  return mailbox;
}

const tell = (word, rest = {}) =>
  transact(SYSTEM, (work) =>
    notify(work, {
      to: { participantCode: "ALFA" },
      topic: "results",
      text: { es: `aviso ${word}`, en: `notice ${word}` },
      href: "/results",
      ...rest,
    }),
  );
const inbox = async (reader, filter) => (await listNotifications(reader, filter)).map((each) => each.text.en);
const queued = () => db().select().from(jobs);

async function sendQueued() {
  await db().execute(sql`update jobs set run_at = now() where run_at is not null`);
  while (await runNextJob(mailJob));
}

test("with no mail server, a notice reaches the portal alone", async () => {
  await tell("one");
  expect(await inbox(alfa.trader)).toEqual(["notice one"]);
  expect(await queued()).toEqual([]);
});

test("people mark only their own as read, and only as far as they saw", async () => {
  await tell("one");
  await tell("two");
  const [seen] = await listNotifications(alfa.trader);
  await tell("three");
  unwrap(await markRead(alfa.owner, { id: seen.id }));
  expect(await inbox(alfa.trader, { unread: true })).toHaveLength(3);
  unwrap(await markRead(alfa.trader, { id: seen.id, andEarlier: true }));
  expect(await inbox(alfa.trader, { unread: true })).toEqual(["notice three"]);
  expect(await inbox(alfa.owner, { unread: true })).toHaveLength(3);
});

test("each reader gets an e-mail in its own language, with a link", async () => {
  const mailbox = await startMailbox();
  unwrap(await setLocale(alfa.trader, { locale: "en" }));
  await tell("one");
  await sendQueued();
  const messageTo = ({ email }) => mailbox.received.find(({ to }) => to === email).message;
  expect(mailbox.received).toHaveLength(2);
  expect(messageTo(alfa.trader)).toContain("Subject: [desvios] Results: notice one");
  expect(messageTo(alfa.owner)).toContain("Subject: [desvios] Resultados: aviso one");
  expect(messageTo(alfa.owner)).toContain("https://portal.example.test/results");
  expect(await queued()).toEqual([]);
});

test("people choose by topic what they get, in the portal and by e-mail", async () => {
  await startMailbox();
  unwrap(await savePreferences(alfa.trader, { preferences: [{ topic: "results", portal: "urgent", email: "none" }] }));
  unwrap(await savePreferences(alfa.owner, { preferences: [{ topic: "results", portal: "all", email: "urgent" }] }));
  await tell("plain");
  await tell("pressing", { urgent: true });
  await tell("other", { topic: "claims", to: { participantCode: "ALFA", role: "trader" } });
  expect(await inbox(alfa.trader)).toEqual(["notice other", "notice pressing"]);
  expect(await inbox(alfa.owner)).toEqual(["notice pressing", "notice plain"]);
  expect((await queued()).map(({ payload }) => [payload.to, payload.subject])).toEqual([
    [alfa.owner.email, "[desvios] Urgente: aviso pressing"],
    [alfa.trader.email, "[desvios] Reclamaciones: aviso other"],
  ]);
});

test("a refused e-mail is tried again, and its text is gone once it is sent or given up", async () => {
  const mailbox = await startMailbox();
  const invitation = { to: "nuevo@example.test", subject: "Invitation", text: "the-secret" };
  mailbox.refusing = true;
  await queueMail(db(), invitation);
  await sendQueued();
  expect(await queued()).toMatchObject([{ attempts: 1 }]);
  mailbox.refusing = false;
  await sendQueued();
  expect(mailbox.received).toMatchObject([{ to: invitation.to, message: expect.stringContaining("the-secret") }]);
  expect(await queued()).toEqual([]);

  mailbox.refusing = true;
  await queueMail(db(), invitation);
  await db()
    .update(jobs)
    .set({ attempts: mailJob.maxAttempts - 1 });
  await sendQueued();
  expect(await queued()).toMatchObject([{ runAt: null }]);
  expect(JSON.stringify(await queued())).not.toContain("the-secret");
});

test("TIME-3: the worker publishes on time while an e-mail hangs on a server that never answers", async () => {
  await addUnit("NORTE", "ALFA");
  await setRequirement(PERIOD, "up", 10);
  await sendOffer(alfa.trader, "NORTE", PERIOD, { up: [[30, 60]] });
  const mute = createServer();
  await useAsMailServer(mute);
  await queueMail(db(), { to: "nuevo@example.test", subject: "Stuck", text: "" });

  const stop = new AbortController();
  const worker = runWorker({ signal: stop.signal });
  const [call] = await once(mute, "connection");
  try {
    await setClock(PERIOD - 30 * MINUTE_MS);
    await expect
      .poll(() => readResult(SYSTEM, PERIOD), { timeout: 20_000 })
      .toMatchObject({ assignedTenths: 100, late: false });
    // The first attempt has not ended, and the result's own e-mails wait behind it.
    expect((await queued()).filter((job) => job.kind === "mail").map((job) => job.attempts)).toEqual([0, 0, 0]);
    expect(await inbox(alfa.trader)).toHaveLength(1);
  } finally {
    stop.abort();
    call.destroy();
    await worker;
  }
});
