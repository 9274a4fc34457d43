import type { ReactNode } from "react";
import { m } from "@/components/notifications/messages";
import { NotificationList } from "@/components/notifications/notification-list";
import { LinkButton } from "@/components/ui/button";
import { ActionButton } from "@/components/ui/form/action-form";
import { Card, Page } from "@/components/ui/layout";
import { Pager, QuerySelect, Tabs } from "@/components/ui/navigation";
import { optionsOf } from "@/components/ui/options";
import { pageOf, pageWindow } from "@/db/paging";
import { TOPICS } from "@/db/schema/notifications";
import { listNotifications } from "@/lib/notifications/inbox";
import { topicNames } from "@/lib/notifications/topics";
import { withQuery } from "@/lib/routes";
import { SIGNED_IN } from "@/lib/verbs/actor";
import { type PageInput, getT, pageIn, queryOf, titled } from "@/lib/web/page";
import { requireActor } from "@/lib/web/session";
import { markReadAction } from "./actions";

export const generateMetadata = titled(m.title);

export default async function Notifications(input: PageInput): Promise<ReactNode> {
  const [t, actor, query] = await Promise.all([getT(), requireActor(SIGNED_IN), queryOf(input)]);
  const [unread, page, topic] = [query.show === "unread", pageIn(query), TOPICS.find((each) => each === query.topic)];
  const [{ rows, more }, [latestUnread]] = await Promise.all([
    listNotifications(actor, { unread, topic, window: pageWindow(page) }).then(pageOf),
    listNotifications(actor, { unread: true, window: { offset: 0, limit: 1 } }),
  ]);
  const tabs = [
    { href: withQuery("/notifications", { topic }), label: t(m.all), current: !unread },
    { href: withQuery("/notifications", { topic, show: "unread" }), label: t(m.unread), current: unread },
  ];
  return (
    <Page
      narrow
      title={t(m.title)}
      actions={
        <>
          <QuerySelect
            name="topic"
            label={t(m.topic)}
            value={topic ?? ""}
            options={optionsOf(t, { "": m.everyTopic, ...topicNames })}
          />
          {latestUnread && !topic && (
            <ActionButton action={markReadAction} input={{ id: latestUnread.id, andEarlier: true }}>
              {t(m.markAll)}
            </ActionButton>
          )}
          <LinkButton href="/notifications/preferences">{t(m.preferences)}</LinkButton>
        </>
      }
    >
      <Tabs label={t(m.title)} tabs={tabs} />
      <Card flush>
        <NotificationList rows={rows} />
        <Pager page={page} more={more} />
      </Card>
    </Page>
  );
}
