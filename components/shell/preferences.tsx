"use client";

import { Languages, LogOut, SunMoon } from "lucide-react";
import { signOut } from "next-auth/react";
import type { ReactNode } from "react";
import { chooseLocale } from "@/app/actions";
import { Button } from "@/components/ui/button";
import { useT } from "@/components/ui/locale";
import { m } from "./messages";

function switchTheme(): void {
  const { dataset } = document.documentElement;
  const dark = dataset.theme ? dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  dataset.theme = dark ? "light" : "dark";
  document.cookie = `theme=${dataset.theme}; path=/; max-age=31536000; samesite=lax`;
}

async function leave(): Promise<void> {
  await signOut({ redirect: false });
  location.assign("/sign-in");
}

export function Preferences({ signedIn }: { signedIn: boolean }): ReactNode {
  const t = useT();
  const other = t.locale === "es" ? "en" : "es";
  return (
    <div className="flex items-center gap-1">
      <Button variant="ghost" small lang={other} onClick={() => void chooseLocale(other)}>
        <Languages />
        {t(m.otherLanguage)}
      </Button>
      <Button variant="ghost" small aria-label={t(m.theme)} title={t(m.theme)} onClick={switchTheme}>
        <SunMoon />
      </Button>
      {signedIn && (
        <Button
          variant="ghost"
          small
          className="ml-auto"
          aria-label={t(m.signOut)}
          title={t(m.signOut)}
          onClick={() => void leave()}
        >
          <LogOut />
        </Button>
      )}
    </div>
  );
}
