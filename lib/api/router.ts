import { API_ROOT, type Endpoint } from "./endpoint";
import { ENDPOINTS } from "./endpoint-list";

export interface Match {
  endpoint: Endpoint;
  params: Record<string, string>;
}

const ROUTES = ENDPOINTS.map((endpoint) => ({
  endpoint,
  pattern: new RegExp(`^${API_ROOT}${endpoint.path.replaceAll(".", "\\.").replace(/\{(\w+)\}/g, "(?<$1>[^/]+)")}$`),
}));

function decoded(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

/** The endpoints at an address, one for each method that it takes. */
export function endpointsAt(pathname: string): Match[] {
  return ROUTES.flatMap(({ endpoint, pattern }) => {
    const found = pattern.exec(pathname);
    if (!found) return [];
    const params = Object.entries(found.groups ?? {}).map(([name, segment]) => [name, decoded(segment)]);
    return { endpoint, params: Object.fromEntries(params) };
  });
}
