import { useEffect } from "react";

/** Keeps a page's own state in its address, with no request, so that a reload, a link or Back opens the same view. */
export function useAddress(place: Record<string, string>): void {
  const query = JSON.stringify(place);
  useEffect(() => {
    const path = location.pathname;
    // On the first render the router starts to watch the history only after this effect.
    const soon = setTimeout(() => {
      const address = new URL(location.href);
      for (const [name, value] of Object.entries(JSON.parse(query) as typeof place)) {
        if (value === "") address.searchParams.delete(name);
        else address.searchParams.set(name, value);
      }
      if (address.href !== location.href && address.pathname === path) history.replaceState(null, "", address);
    });
    return () => clearTimeout(soon);
  }, [query]);
}
