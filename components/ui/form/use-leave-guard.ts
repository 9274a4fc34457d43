import { useEffect } from "react";
import { useT } from "../locale";
import { common } from "../messages";

function leavesPage(event: MouseEvent): boolean {
  const link = (event.target as Element).closest("a[href]");
  if (!(link instanceof HTMLAnchorElement) || event.ctrlKey || event.metaKey || event.shiftKey) return false;
  return link.target === "" && !link.hasAttribute("download") && !link.getAttribute("href")?.startsWith("#");
}

/** Asks before a link, a reload or closing the tab throws away what was typed. */
export function useLeaveGuard(unsaved: boolean): void {
  const question = useT()(common.leaveUnsaved);
  useEffect(() => {
    if (!unsaved) return undefined;
    const ended = new AbortController();
    const ask = (event: MouseEvent): void => {
      if (!leavesPage(event) || confirm(question)) return;
      event.preventDefault();
      event.stopPropagation();
    };
    document.addEventListener("click", ask, { capture: true, signal: ended.signal });
    window.addEventListener("beforeunload", (event) => event.preventDefault(), { signal: ended.signal });
    return () => ended.abort();
  }, [unsaved, question]);
}
