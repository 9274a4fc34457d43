import type { Topic } from "@/db/schema/notifications";
import { type Locale, type Text, defineMessages, translator } from "@/lib/i18n/text";
import type { Mail } from "./mail";
import { topicNames } from "./topics";

const m = defineMessages({
  urgent: ["Urgente", "Urgent"],
  choose: ["Elija qué avisos recibe: {url}", "Choose which notifications you get: {url}"],
});

const SUBJECT_LENGTH = 110;

/** Links need the portal's public address, and are left out without it. */
export function noticeMail(
  reader: { email: string; locale: Locale },
  notice: { topic: Topic; text: Text; href: string; urgent: boolean },
  publicUrl: string | null,
): Mail {
  const t = translator(reader.locale);
  const text = t(notice.text);
  const letters = [...text.replace(/\s+/g, " ")];
  const gist = letters.slice(0, SUBJECT_LENGTH).join("") + (letters.length > SUBJECT_LENGTH ? "…" : "");
  const links = publicUrl
    ? [publicUrl + notice.href, t(m.choose, { url: `${publicUrl}/notifications/preferences` })]
    : [];
  return {
    to: reader.email,
    subject: `[desvios] ${t(notice.urgent ? m.urgent : topicNames[notice.topic])}: ${gist}`,
    text: [text, ...links].join("\n\n"),
  };
}
