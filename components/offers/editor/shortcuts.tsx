"use client";

import { Keyboard } from "lucide-react";
import { type ReactNode, useEffect, useEffectEvent } from "react";
import { DialogButton } from "@/components/ui/dialog";
import { Facts } from "@/components/ui/layout";
import { useT } from "@/components/ui/locale";
import { m } from "./messages";

export type Commands = Record<
  "send" | "undo" | "redo" | "previous" | "next" | "switchView" | "switchDirection",
  () => void
>;

const WITH_ALT: Record<string, keyof Commands> = {
  ArrowUp: "previous",
  ArrowDown: "next",
  KeyV: "switchView",
  KeyS: "switchDirection",
};

function commandOf(event: KeyboardEvent): keyof Commands | undefined {
  const key = event.key.toLowerCase();
  // By the key's place, since Alt with a letter types another character on a Mac.
  if (event.altKey && !event.ctrlKey) return WITH_ALT[event.code];
  if (!event.ctrlKey && !event.metaKey) return undefined;
  return ({ enter: "send", y: "redo", z: event.shiftKey ? "redo" : "undo" } as const)[key];
}

/** The editor's keys, and the button that lists them. */
export function Shortcuts({ commands }: { commands: Commands }): ReactNode {
  const t = useT();
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const command = commandOf(event);
    if (!command || document.querySelector("dialog[open]")) return;
    event.preventDefault();
    commands[command]();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKeyDown(event);
    document.addEventListener("keydown", listener);
    return () => document.removeEventListener("keydown", listener);
  }, []);

  return (
    <DialogButton
      small
      variant="ghost"
      label={
        <>
          <Keyboard />
          {t(m.keys)}
        </>
      }
      title={t(m.keysTitle)}
    >
      <Facts
        items={[
          ["← ↑ → ↓  Tab  Enter", t(m.keyMove)],
          ["Shift + ← ↑ → ↓", t(m.keySelect)],
          ["Ctrl + C  /  Ctrl + X  /  Del", t(m.keySelection)],
          ["Alt + ↑ ↓", t(m.keyPeriod)],
          ["Alt + S", t(m.keyDirection)],
          ["Alt + V", t(m.keyView)],
          ["Ctrl + D", t(m.keyFill)],
          ["Ctrl + Z  /  Ctrl + Y", `${t(m.undo)} / ${t(m.redo)}`],
          ["Ctrl + Enter", t(m.keySend)],
          ["Ctrl + V", t(m.keyPaste)],
        ]}
      />
    </DialogButton>
  );
}
