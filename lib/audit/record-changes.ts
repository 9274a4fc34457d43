import { defineMessages, fill, type Text } from "@/lib/i18n/text";
import type { Changes } from "@/lib/verbs/changes";
import type { Work } from "@/lib/verbs/verb";
import { audit } from "./record";

const m = defineMessages({ added: ["Alta: {what}", "Added: {what}"], changed: ["Cambio: {what}", "Changed: {what}"] });

/** One entry for each changed row, with its values before and after. */
export async function auditChanges<Row>(
  work: Work,
  action: string,
  { changes }: Changes<Row>,
  describe: (row: Row) => { subject: string; what: Text; participantCode?: string },
): Promise<void> {
  await audit(
    work,
    changes.map((change) => {
      const { what, ...about } = describe(change.after);
      return { ...about, action, summary: fill(change.before ? m.changed : m.added, { what }), details: change };
    }),
  );
}
