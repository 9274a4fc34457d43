import { randomBytes } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";

const ALWAYS = {
  "x-content-type-options": "nosniff",
  "x-frame-options": "DENY",
  "referrer-policy": "same-origin",
  "cross-origin-opener-policy": "same-origin",
  "cross-origin-resource-policy": "same-origin",
  "permissions-policy": "camera=(), geolocation=(), microphone=(), payment=(), usb=()",
};

/** Styles may be inline because charts place their marks with them. Scripts need the response's nonce. */
function contentSecurityPolicy(nonce: string, dev: boolean): string {
  return [
    "default-src 'self'",
    `script-src 'nonce-${nonce}' 'strict-dynamic'${dev ? " 'unsafe-eval'" : ""}`,
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join("; ");
}

/** Set here, ahead of the framework, so that no page, route, asset or error goes without them. */
export function setSecurityHeaders(
  request: IncomingMessage,
  response: ServerResponse,
  site: { dev: boolean; https: boolean },
): void {
  const policy = contentSecurityPolicy(randomBytes(16).toString("base64"), site.dev);
  // Next.js takes the nonce for its scripts from the request.
  request.headers["content-security-policy"] = policy;
  response.setHeader("content-security-policy", policy);
  for (const [name, value] of Object.entries(ALWAYS)) response.setHeader(name, value);
  if (site.https) response.setHeader("strict-transport-security", "max-age=31536000");
}
