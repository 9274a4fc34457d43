import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { only } from "@/db/helpers";
import { accessRequests } from "@/db/schema/accounts";
import { audit } from "@/lib/audit/record";
import { LOCALES, defineMessages, fill } from "@/lib/i18n/text";
import { type Outcome, attempt, unwrap } from "@/lib/market/fault";
import { freeText, parseInput } from "@/lib/market/input";
import { notify } from "@/lib/notifications/notify";
import { VISITOR } from "@/lib/verbs/actor";
import { defineVerb } from "@/lib/verbs/verb";
import { companyCode, companyEic, companyNif, phoneNumber } from "./company-input";
import { emailAddress, personName } from "./input";
import { Throttle } from "./throttle";

const m = defineMessages({
  asked: ["{name} pide acceso para {company} ({code}).", "{name} asks for access for {company} ({code})."],
});

const request = z.object({
  companyName: freeText(200).min(1),
  companyCode,
  nif: companyNif,
  eic: companyEic.nullish(),
  name: personName,
  email: emailAddress,
  phone: phoneNumber,
  message: freeText(2000).nullish(),
  locale: z.enum(LOCALES),
});

export type AccessRequestInput = z.input<typeof request>;

/** It makes no account, and tells the sender nothing of what the register or the accounts hold. */
export const fileAccessRequest = defineVerb({
  access: "anyone",
  input: request,
  async run(work, input): Promise<void> {
    const { email, companyCode: code, state } = accessRequests;
    const repeat = and(eq(email, input.email), eq(code, input.companyCode), eq(state, "pending"));
    if ((await work.tx.$count(accessRequests, repeat)) > 0) return;
    const { id } = only(
      await work.tx
        .insert(accessRequests)
        .values({ ...input, requestedAt: work.now })
        .returning({ id: accessRequests.id }),
    );
    const text = fill(m.asked, { name: input.name, company: input.companyName, code: input.companyCode });
    await audit(work, { action: "access.request", subject: `access-request:${id}`, summary: text });
    await notify(work, { to: "operators", topic: "accounts", text, href: "/operator/accounts" });
  },
});

const byAddress = new Throttle("access-request", { attempts: 10, minutes: 60 });

/** The public form. Only requests that are well formed count against the sender's address. */
export function requestAccess(address: string, input: AccessRequestInput): Promise<Outcome<void>> {
  return attempt(async () => {
    parseInput(request, input);
    await byAddress.spend(address);
    unwrap(await fileAccessRequest(VISITOR, input));
  });
}
