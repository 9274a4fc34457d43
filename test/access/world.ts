import { db } from "@/db/client";
import { invitations } from "@/db/schema/accounts";
import { only } from "@/db/helpers";
import { invite } from "@/lib/accounts/invitations";
import { removePerson } from "@/lib/accounts/manage-people";
import { signInWithPassword } from "@/lib/accounts/sign-in";
import { uploadAttachment } from "@/lib/attachments/upload-attachment";
import { fileClaim } from "@/lib/claims/file-claim";
import { samplePdf } from "@/lib/demo/sample-pdf";
import { serveNotice } from "@/lib/enablement/serve-notice";
import { unwrap } from "@/lib/market/fault";
import { DAY_MS, PERIOD_MS } from "@/lib/market/periods";
import { assignExceptional } from "@/lib/operations/assign-exceptional";
import { loadPrices } from "@/lib/operations/load-prices";
import { saveDeviation } from "@/lib/operations/save-deviation";
import { saveSecurityLimits } from "@/lib/operations/save-security-limits";
import { saveUnavailability } from "@/lib/operations/save-unavailability";
import { saveControlCentres } from "@/lib/register/save-control-centres";
import { requestRuns } from "@/lib/settlement/request-runs";
import { settlementJob } from "@/lib/settlement/settlement-job";
import { runNextJob } from "@/lib/worker/queue";
import { withToken } from "../api";
import { NOW, approve, draftApplication, sendApplication } from "../enablement";
import {
  addCompany,
  addUnit,
  addUser,
  at,
  clearPeriod,
  sendOffer,
  setProgramme,
  setRequirement,
  startMarket,
} from "../market";

// A market in which one company has one of everything. Each name and text of its own holds the word SIGILO.

export const COMPANY = "SIGILOCO";
export const UNIT = "SIGILO1";
export const DAY = "2026-03-02";
export const CLEARED = at("2026-03-02T11:00:00+01:00");
export const OPEN = at("2026-03-02T14:00:00+01:00");
export const TEXT = "Sigilo: texto reservado";
const UNPUBLISHED_PRICE = 98765.43;

/** The word, or the price of its offer for an open period in any notation. */
export const SECRET = /sigilo\w*|(?<![\da-f])98[.,]?765[.,]?43(?![\da-f])/gi;

const span = { startsAt: OPEN, endsAt: OPEN + PERIOD_MS, reason: TEXT };
export const UNAVAILABILITY = { ...span, installationCode: `${UNIT}-1`, availableTenths: 1500 };
export const DEVIATION = { ...span, unitCode: UNIT, energyTenths: -50 };

/** With a session and a token, both from before anything that happens to the person later. */
async function signedIn(person) {
  return { ...(await withToken(person)), claims: await signInWithPassword(person, "") };
}

export async function buildWorld() {
  const operator = await signedIn(await startMarket(NOW));
  const company = await addCompany(COMPANY);
  const [trader, owner] = [await signedIn(company.trader), await signedIn(company.owner)];
  await addCompany("RIVAL");
  const rival = await signedIn(await addUser("both@rival.example.test", ["owner", "trader"], "RIVAL"));
  const removed = await signedIn(await addUser("gone@example.test", ["operator", "owner", "trader"], COMPANY));
  unwrap(await removePerson(operator, removed));

  await addUnit(UNIT, COMPANY);
  await addUnit("RIVAL1", "RIVAL");
  for (const period of [CLEARED, OPEN]) await setProgramme(period, { [UNIT]: 100, RIVAL1: 100 });
  unwrap(await loadPrices(operator, { rows: [{ periodStart: CLEARED, priceCents: 5000 }] }));
  await sendOffer(trader, UNIT, CLEARED, { up: [[20, 50]] });
  await sendOffer(rival, "RIVAL1", CLEARED, { up: [[20, 60]] });
  const receipt = await sendOffer(trader, UNIT, OPEN, { up: [[20, UNPUBLISHED_PRICE]] });
  await setRequirement(CLEARED, "up", 30);

  unwrap(await saveControlCentres(operator, { rows: [{ code: "CC", name: "Centro", authorised: true }] }));
  const approved = await sendApplication(owner, "SIGILO2");
  unwrap(await approve(operator, approved));
  const [submitted, draft] = [await sendApplication(owner, "SIGILO3"), await draftApplication(owner, "SIGILO4")];
  const deadline = OPEN + DAY_MS;
  const notice = unwrap(await serveNotice(operator, { unitCode: UNIT, ground: "quality", details: TEXT, deadline }));

  const unavailability = unwrap(await saveUnavailability(trader, UNAVAILABILITY));
  const deviation = unwrap(await saveDeviation(trader, DEVIATION));
  unwrap(await saveSecurityLimits(operator, { rows: [{ ...span, unitCode: UNIT, minTenths: null, maxTenths: 1800 }] }));
  await clearPeriod(CLEARED);
  const exceptional = { unitCode: UNIT, periodStart: CLEARED, energyTenths: 50, details: TEXT };
  unwrap(
    await assignExceptional(operator, {
      ...exceptional,
      direction: "up",
      cause: "urgency",
      tertiaryInsufficient: true,
    }),
  );
  unwrap(await requestRuns(operator, { kind: "provisional", from: DAY }));
  while (await runNextJob(settlementJob));

  const attachment = unwrap(await uploadAttachment(trader, { name: "sigilo.pdf", content: samplePdf(TEXT) }));
  const grounds = { periodStart: CLEARED, unitCode: UNIT, details: TEXT, attachments: [attachment] };
  const claim = unwrap(await fileClaim(trader, { ...grounds, ground: "clearing" }));
  unwrap(await invite(owner, { participantCode: COMPANY, email: "new@sigilo.example", name: TEXT, roles: ["trader"] }));

  return {
    people: { nobody: null, removed, rival, trader, owner, operator },
    ids: {
      receipt: receipt.id,
      approved,
      submitted,
      draft,
      notice: notice.id,
      unavailability: unavailability.id,
      deviation: deviation.id,
      attachment: attachment.id,
      claim: claim.id,
      invitation: only(await db().select().from(invitations)).id,
      trader: trader.userId,
      token: trader.tokenId,
    },
  };
}

export type Ids = Awaited<ReturnType<typeof buildWorld>>["ids"];
