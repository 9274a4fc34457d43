"use client";

import type { ReactNode } from "react";

// A ref runs before any effect, so a control that takes the focus on arrival is already enabled.
function enable(controls: HTMLFieldSetElement | null): void {
  if (controls) controls.disabled = false;
}

/** Until the page's scripts arrive, a click would do nothing and what is typed would be lost, so controls wait for them. */
export function WakeControls({ children }: { children: ReactNode }): ReactNode {
  return (
    <fieldset disabled ref={enable} role="none" className="contents [&[disabled]]:cursor-progress">
      {children}
    </fieldset>
  );
}
