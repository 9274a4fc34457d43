"use client";

import { useEffect } from "react";

/** A hand that holds a button down wanders this far without meaning to. */
const TREMOR_PIXELS = 4;

function holdPressed({ target, button, pointerId, pointerType, isTrusted, clientX, clientY }: PointerEvent): void {
  const pressed = target instanceof Element ? target.closest("button, a[href], summary") : null;
  if (!pressed || !isTrusted || button !== 0 || pointerType !== "mouse") return;
  pressed.setPointerCapture(pointerId);
  const held = new AbortController();
  const letGoIfMoved = (moved: PointerEvent): void => {
    if (Math.hypot(moved.clientX - clientX, moved.clientY - clientY) > TREMOR_PIXELS)
      pressed.releasePointerCapture(pointerId);
  };
  document.addEventListener("pointermove", letGoIfMoved, { signal: held.signal });
  document.addEventListener("lostpointercapture", () => held.abort(), { signal: held.signal });
}

/**
 * Pages change by themselves, and a browser drops a click whose button moved between press and release. This keeps the
 * click with what was pressed. Dragging away still cancels it.
 */
export function SteadyClicks(): null {
  useEffect(() => {
    document.addEventListener("pointerdown", holdPressed);
    return () => document.removeEventListener("pointerdown", holdPressed);
  }, []);
  return null;
}
