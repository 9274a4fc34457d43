import { createTransport } from "nodemailer";
import type { Executor } from "@/db/client";
import { config } from "@/lib/runtime/config";
import { type Job, enqueue } from "@/lib/worker/queue";

/** Plain text, already in its reader's language. */
export interface Mail {
  to: string;
  subject: string;
  text: string;
}

const PATIENCE_MS = 10_000;

export function mailIsConfigured(): boolean {
  return config().mail !== null;
}

/** Ten attempts span about four hours. The text may hold a secret link, so it is kept only while it may still be sent. */
export const mailJob: Job<Mail> = {
  kind: "mail",
  maxAttempts: 10,
  redact: ({ to, subject }) => ({ to, subject }),
  async run({ to, subject, text }) {
    const { mail } = config();
    if (!mail) throw new Error("This worker has no SMTP_URL");
    const transport = createTransport({
      url: mail.smtpUrl,
      connectionTimeout: PATIENCE_MS,
      greetingTimeout: PATIENCE_MS,
      socketTimeout: PATIENCE_MS,
    });
    try {
      await transport.sendMail({
        from: mail.from,
        to: { name: "", address: to },
        subject,
        text,
        headers: { "Auto-Submitted": "auto-generated" },
      });
    } finally {
      transport.close();
    }
  },
};

/** In the caller's transaction; the worker sends it. With no mail server configured it does nothing. */
export async function queueMail(tx: Executor, mail: Mail | Mail[]): Promise<void> {
  if (mailIsConfigured()) await enqueue(tx, mailJob, [mail].flat());
}
