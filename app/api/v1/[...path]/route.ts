import { serveApi } from "@/lib/api/serve";

// One table, lib/api/endpoint-list.ts, drives both the routing and the OpenAPI document.
export { serveApi as GET, serveApi as PUT, serveApi as POST, serveApi as PATCH, serveApi as DELETE };
