import { type RefCallback, useCallback, useState } from "react";

/** Whether an element is wider than its parent. Until it is measured it is taken to be. */
export function useOverflow(): [overflows: boolean, ref: RefCallback<HTMLElement>] {
  const [overflows, setOverflows] = useState(true);
  const ref = useCallback((element: HTMLElement | null) => {
    const parent = element?.parentElement;
    if (!element || !parent) return undefined;
    const observer = new ResizeObserver(() => setOverflows(element.offsetWidth > parent.offsetWidth));
    observer.observe(element);
    observer.observe(parent);
    return () => observer.disconnect();
  }, []);
  return [overflows, ref];
}
