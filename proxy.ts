import { type NextRequest, NextResponse } from "next/server";

/** Tells a page its own address, so that signing in can come back to it. */
export function proxy(request: NextRequest): NextResponse {
  const headers = new Headers(request.headers);
  const query = new URLSearchParams(request.nextUrl.search);
  query.delete("_rsc");
  headers.set("x-page-address", request.nextUrl.pathname + (query.size > 0 ? `?${query}` : ""));
  return NextResponse.next({ request: { headers } });
}

export const config = { matcher: "/((?!api/|_next/|icon.svg).*)" };
