"use client";

import clsx from "clsx";
import { Check } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { markOpenedAction, markReadAction } from "@/app/notifications/actions";
import { Badge } from "@/components/ui/badge";
import { ActionButton } from "@/components/ui/form/action-form";
import { callAction } from "@/components/ui/form/call-action";
import { Empty } from "@/components/ui/layout";
import { useT } from "@/components/ui/locale";
import { formatDateTime } from "@/lib/i18n/format";
import type { Notification } from "@/lib/notifications/inbox";
import { topicNames } from "@/lib/notifications/topics";
import { m } from "./messages";

export function NotificationList({ rows }: { rows: Notification[] }): ReactNode {
  const t = useT();
  if (rows.length === 0) return <Empty title={t(m.none)}>{t(m.noneHint)}</Empty>;
  return (
    <ul className="divide-y">
      {rows.map(({ id, at, topic, urgent, text, href, readAt }) => (
        <li key={id} className="flex items-center gap-2 pr-3 hover:bg-page">
          <Link
            href={href}
            prefetch={false}
            className="flex min-w-0 flex-1 gap-3 py-2.5 pl-4 -outline-offset-2"
            onClick={() => readAt === null && void callAction(() => markOpenedAction({ id }))}
          >
            {readAt === null ? (
              <span role="img" aria-label={t(m.unread)} className="mt-1.5 size-2 shrink-0 rounded-full bg-accent" />
            ) : (
              <span className="w-2 shrink-0" />
            )}
            <span className="min-w-0">
              <span
                className={clsx(
                  "block wrap-anywhere whitespace-pre-line",
                  readAt === null ? "font-medium" : "text-muted",
                )}
              >
                {t(text)}
              </span>
              <span className="mt-0.5 flex items-center gap-2 text-xs text-muted">
                {urgent && <Badge tone="danger">{t(m.urgent)}</Badge>}
                {t(topicNames[topic])} · {formatDateTime(at)}
              </span>
            </span>
          </Link>
          {readAt === null && (
            <ActionButton small variant="ghost" action={markReadAction} input={{ id }}>
              <Check role="img" aria-label={t(m.markRead)} />
            </ActionButton>
          )}
        </li>
      ))}
    </ul>
  );
}
