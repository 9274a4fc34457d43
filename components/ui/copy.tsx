"use client";

import { Check, Copy } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { defineMessages } from "@/lib/i18n/text";
import { Button } from "./button";
import { useT } from "./locale";

const m = defineMessages({
  copy: ["Copiar", "Copy"],
  copied: ["Copiado", "Copied"],
  selected: ["Pulse Ctrl+C", "Press Ctrl+C"],
});

/** A text to take elsewhere. Where the browser refuses the clipboard, as over plain HTTP, it is left selected. */
export function CopyBox({ label, text }: { label: string; text: string }): ReactNode {
  const t = useT();
  const box = useRef<HTMLOutputElement>(null);
  const [state, setState] = useState<keyof typeof m>("copy");
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setState("copied");
    } catch {
      if (box.current) getSelection()?.selectAllChildren(box.current);
      setState("selected");
    }
  }
  return (
    <div className="flex items-start gap-2 rounded-lg border bg-sunken p-2">
      <output
        ref={box}
        aria-label={label}
        className="min-w-0 flex-1 self-center px-1 font-mono text-xs leading-5 whitespace-pre-wrap wrap-anywhere select-all"
      >
        {text}
      </output>
      <Button small onClick={() => void copy()} onBlur={() => setState("copy")}>
        {state === "copied" ? <Check /> : <Copy />}
        <span aria-live="polite">{t(m[state])}</span>
      </Button>
    </div>
  );
}
