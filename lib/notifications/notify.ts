import { isNull } from "drizzle-orm";
import { inSlices } from "@/db/helpers";
import { type Role, users } from "@/db/schema/accounts";
import { type Level, type Topic, notificationPreferences, notifications } from "@/db/schema/notifications";
import { groupBy, keyBy } from "@/lib/collections";
import type { Text } from "@/lib/i18n/text";
import { config } from "@/lib/runtime/config";
import type { Work } from "@/lib/verbs/verb";
import { queueMail } from "./mail";
import { noticeMail } from "./notice-mail";

export interface Notice {
  /** Everyone, the operator's staff, or a participant's people: all of them, or those with one role. */
  to: "everyone" | "operators" | { participantCode: string; role?: Role };
  topic: Topic;
  text: Text;
  href: string;
  urgent?: boolean;
}

const lets = (level: Level | undefined, urgent: boolean): boolean => level !== "none" && (urgent || level !== "urgent");

/** Queued in the transaction of the change that they tell of, in the portal and by e-mail as each reader has chosen. */
export async function notify({ tx, now }: Work, notices: Notice | Notice[]): Promise<void> {
  const list = [notices].flat();
  if (list.length === 0) return;
  const { id, roles, participantCode, email, locale } = users;
  const [people, preferences] = await Promise.all([
    tx.select({ id, roles, participantCode, email, locale }).from(users).where(isNull(users.removedAt)),
    tx.select().from(notificationPreferences),
  ]);
  const staff = groupBy(people, (person) => person.participantCode);
  const chosen = keyBy(preferences, ({ userId, topic }) => `${userId} ${topic}`);

  const readersOf = (to: Notice["to"]): typeof people => {
    if (to === "everyone") return people;
    if (to === "operators") return people.filter((person) => person.roles.includes("operator"));
    return (staff.get(to.participantCode) ?? []).filter((person) => !to.role || person.roles.includes(to.role));
  };
  const deliveries = list.flatMap(({ to, urgent = false, ...notice }) =>
    readersOf(to).map((reader) => ({
      reader,
      notice: { ...notice, urgent },
      levels: chosen.get(`${reader.id} ${notice.topic}`),
    })),
  );

  const shown = deliveries.filter(({ levels, notice }) => lets(levels?.portal, notice.urgent));
  await inSlices(shown, (slice) =>
    tx.insert(notifications).values(slice.map(({ reader, notice }) => ({ ...notice, userId: reader.id, at: now }))),
  );
  const { mail, publicUrl } = config();
  if (!mail) return;
  const mailed = deliveries.filter(({ levels, notice }) => lets(levels?.email, notice.urgent));
  await queueMail(
    tx,
    mailed.map(({ reader, notice }) => noticeMail(reader, notice, publicUrl)),
  );
}
