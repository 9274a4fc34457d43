"use client";

import clsx from "clsx";
import { LoaderCircle, type LucideIcon, Menu, X } from "lucide-react";
import Link, { useLinkStatus } from "next/link";
import { usePathname } from "next/navigation";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { useT } from "@/components/ui/locale";
import { type Actor, may } from "@/lib/verbs/actor";
import { m } from "./messages";
import { SECTION_GROUPS } from "./sections";

function SectionIcon({ icon: Icon }: { icon: LucideIcon }): ReactNode {
  return useLinkStatus().pending ? (
    <LoaderCircle className="size-4 shrink-0 animate-spin" />
  ) : (
    <Icon className="size-4 shrink-0" />
  );
}

/** A column on a wide screen, and a menu that opens on a narrow one. `children` go at its foot. */
export function SectionNav({ actor, children }: { actor: Actor; children: ReactNode }): ReactNode {
  const t = useT();
  const path = usePathname();
  const [openOn, setOpenOn] = useState<string | null>(null);
  const open = openOn === path;
  const groups = SECTION_GROUPS.map((group) => ({
    ...group,
    sections: group.sections.filter(({ access }) => may(actor, access)),
  }));
  const [current] = groups
    .flatMap((group) => group.sections.map(({ href }) => href))
    .filter((href) => path === href || path.startsWith(`${href}/`))
    .sort((a, b) => b.length - a.length);

  return (
    <nav
      aria-label={t(m.menu)}
      className="flex flex-col border-b bg-surface lg:sticky lg:top-0 lg:h-dvh lg:w-56 lg:shrink-0 lg:border-b-0 print:hidden"
    >
      <div className="flex h-12 shrink-0 items-center justify-between px-4 lg:h-14">
        <Link href="/" prefetch={false} className="flex items-center gap-2 text-base font-semibold tracking-tight">
          <span aria-hidden className="size-6 bg-[url(/icon.svg)]" />
          desvios
        </Link>
        <Button className="lg:hidden" aria-expanded={open} onClick={() => setOpenOn(open ? null : path)}>
          {open ? <X /> : <Menu />}
          {t(m.menu)}
        </Button>
      </div>
      <div className={clsx("min-h-0 flex-1 flex-col lg:flex", open ? "flex" : "hidden")}>
        <div className="flex flex-1 flex-col gap-3 overflow-y-auto px-2 py-1">
          {groups
            .filter(({ sections }) => sections.length > 0)
            .map(({ label, sections }) => (
              <div key={label?.en ?? ""}>
                {label && (
                  <p className="px-2 pb-1 text-[0.6875rem] font-medium tracking-wide text-muted uppercase">
                    {t(label)}
                  </p>
                )}
                {sections.map(({ href, label: name, icon }) => (
                  <Link
                    key={href}
                    href={href}
                    prefetch={false}
                    aria-current={href === current ? "page" : undefined}
                    className={clsx(
                      "flex h-9 items-center gap-2 rounded-md px-2 whitespace-nowrap lg:h-7.5",
                      href === current
                        ? "bg-accent-soft font-medium text-accent"
                        : "text-muted hover:bg-sunken hover:text-ink",
                    )}
                  >
                    <SectionIcon icon={icon} />
                    {t(name)}
                  </Link>
                ))}
              </div>
            ))}
        </div>
        <div className="border-t p-2">{children}</div>
      </div>
    </nav>
  );
}
