import type { Executor } from "@/db/client";
import { type Locale, type Text, defineMessages } from "@/lib/i18n/text";
import { mailIsConfigured, queueMail } from "@/lib/notifications/mail";
import { config } from "@/lib/runtime/config";
import type { Work } from "@/lib/verbs/verb";

export const { deadLink } = defineMessages({
  deadLink: ["El enlace ha caducado o ya se ha usado.", "The link has expired or has been used."],
});

interface Reader {
  email: string;
  locale: Locale;
}

interface Letter {
  subject: Text;
  body: Text;
  href: string;
}

/** The link starts with the configured address, never with a request's Host header, which its sender chooses. */
export async function mailTo(tx: Executor, { email, locale }: Reader, { subject, body, href }: Letter): Promise<void> {
  const text = `${body[locale]}\n\n${config().publicUrl ?? ""}${href}`;
  await queueMail(tx, { to: email, subject: subject[locale], text });
}

export interface Delivery {
  email: string;
  /** With no mail server, the link for whoever asked to pass on; else `null`. */
  href: string | null;
}

export async function deliverLink({ tx }: Work, reader: Reader, letter: Letter): Promise<Delivery> {
  await mailTo(tx, reader, letter);
  return { email: reader.email, href: mailIsConfigured() ? null : letter.href };
}
