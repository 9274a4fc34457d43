/**
 * Who sent a request. Each proxy appends its own caller to X-Forwarded-For, so only as many entries from the right
 * as there are trusted proxies can be believed. The rest is whatever the client chose to write.
 */
export function clientAddress(peer: string, forwardedFor: string, trustedProxies: number): string {
  const hops = [...forwardedFor.split(",").map((hop) => hop.trim()), peer].filter(Boolean);
  return hops[Math.max(0, hops.length - 1 - trustedProxies)] ?? peer;
}
