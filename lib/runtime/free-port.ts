import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";

/** Binds `port` (any free one for 0), lets it go and returns it. Rejects as `listen` does when it is taken. */
export async function freePort(port = 0, host = "127.0.0.1"): Promise<number> {
  const server = createServer().listen(port, host);
  await once(server, "listening");
  const bound = (server.address() as AddressInfo).port;
  await new Promise((resolve) => server.close(resolve));
  return bound;
}
