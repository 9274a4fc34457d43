import { isNull } from "drizzle-orm";
import { inSlices } from "@/db/helpers";
import { type Role, users } from "@/db/schema/accounts";
import { type Topic, notifications } from "@/db/schema/notifications";
import { groupBy } from "@/lib/collections";
import type { Text } from "@/lib/i18n/text";
import type { Work } from "@/lib/verbs/verb";

export interface Notice {
  /** The operator's staff, or a participant's people: all of them, or those with one role. */
  to: "operators" | { participantCode: string; role?: Role };
  topic: Topic;
  text: Text;
  href: string;
  urgent?: boolean;
}

/** Queued in the transaction of the change that they tell of. */
export async function notify({ tx, now }: Work, notices: Notice | Notice[]): Promise<void> {
  const list = [notices].flat();
  if (list.length === 0) return;
  const people = await tx
    .select({ id: users.id, roles: users.roles, participantCode: users.participantCode })
    .from(users)
    .where(isNull(users.removedAt));
  const operators = people.filter((person) => person.roles.includes("operator"));
  const staff = groupBy(people, (person) => person.participantCode);
  const rows = list.flatMap(({ to, urgent = false, ...notice }) => {
    const readers =
      to === "operators"
        ? operators
        : (staff.get(to.participantCode) ?? []).filter((person) => !to.role || person.roles.includes(to.role));
    return readers.map((reader) => ({ ...notice, urgent, userId: reader.id, at: now }));
  });
  await inSlices(rows, (slice) => tx.insert(notifications).values(slice));
}
