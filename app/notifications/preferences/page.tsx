import type { ReactNode } from "react";
import { m, topicHints } from "@/components/notifications/messages";
import { Alert } from "@/components/ui/alert";
import { ActionForm } from "@/components/ui/form/action-form";
import { SelectField } from "@/components/ui/form/fields";
import { Card, Page } from "@/components/ui/layout";
import { optionsOf } from "@/components/ui/options";
import { mailIsConfigured } from "@/lib/notifications/mail";
import { readPreferences } from "@/lib/notifications/preferences";
import { topicNames } from "@/lib/notifications/topics";
import { SIGNED_IN } from "@/lib/verbs/actor";
import { getT, titled } from "@/lib/web/page";
import { requireActor } from "@/lib/web/session";
import { savePreferencesAction } from "../actions";

export const generateMetadata = titled(m.preferencesTitle);

export default async function NotificationPreferences(): Promise<ReactNode> {
  const [t, actor] = await Promise.all([getT(), requireActor(SIGNED_IN)]);
  const preferences = await readPreferences(actor);
  const inPortal = { all: m.levelAll, urgent: m.levelUrgent };
  return (
    <Page
      narrow
      back={{ href: "/notifications", label: t(m.title) }}
      title={t(m.preferencesTitle)}
      description={t(m.preferencesHint)}
    >
      {!mailIsConfigured() && <Alert>{t(m.noMail)}</Alert>}
      <Card>
        <ActionForm action={savePreferencesAction} defaults={{ preferences }}>
          {preferences.map(({ topic }, index) => (
            <div
              key={topic}
              role="group"
              aria-label={t(topicNames[topic])}
              className="grid grid-cols-2 items-center gap-x-3 gap-y-1 border-b pb-3 sm:grid-cols-[1fr_11rem_11rem]"
            >
              <p className="col-span-2 font-medium sm:col-span-1">
                {t(topicNames[topic])}
                <span className="block text-xs font-normal text-muted">{t(topicHints[topic])}</span>
              </p>
              <SelectField name={`preferences.${index}.portal`} label={t(m.portal)} options={optionsOf(t, inPortal)} />
              <SelectField
                name={`preferences.${index}.email`}
                label={t(m.email)}
                options={optionsOf(t, { ...inPortal, none: m.levelNone })}
              />
            </div>
          ))}
        </ActionForm>
      </Card>
    </Page>
  );
}
