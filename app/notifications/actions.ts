"use server";

import { markRead } from "@/lib/notifications/inbox";
import { savePreferences } from "@/lib/notifications/preferences";
import { actionOf, queryActionOf } from "@/lib/web/action";

export const markReadAction = actionOf(markRead);
/** For a notification that is being followed: the page is about to be left. */
export const markOpenedAction = queryActionOf(markRead);
export const savePreferencesAction = actionOf(savePreferences);
