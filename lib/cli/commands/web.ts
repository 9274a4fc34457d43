import { config } from "@/lib/runtime/config";
import { log } from "@/lib/runtime/log";
import { portalSecret } from "@/lib/runtime/portal-secret";
import { reportReady, shutdownSignal, untilAborted } from "@/lib/runtime/shutdown";
import { startWebServer } from "@/lib/runtime/web/server";
import { ADDRESS_OPTIONS, chooseAddress } from "../address";
import { type Call, parseCall } from "../call";
import { withExternalDatabase } from "../database";

/** With no PUBLIC_URL, sign-in follows the address in the browser, so `localhost` and `127.0.0.1` both work. */
async function signInEnvironment(ownUrl: string): Promise<Record<string, string>> {
  const { publicUrl, secret } = config();
  const signingSecret = secret ?? (await portalSecret());
  return {
    PUBLIC_URL: publicUrl ?? ownUrl,
    DESVIOS_SECRET: signingSecret,
    NEXTAUTH_SECRET: signingSecret,
    ...(publicUrl ? { NEXTAUTH_URL: publicUrl } : { AUTH_TRUST_HOST: "1" }),
  };
}

export async function run(call: Call): Promise<void> {
  const options = parseCall(call, [], { ...ADDRESS_OPTIONS, dev: "boolean" });
  const { host, port, url } = await chooseAddress(options);
  const shutdown = shutdownSignal();
  await withExternalDatabase(async () => {
    delete process.env.NEXTAUTH_URL;
    Object.assign(process.env, await signInEnvironment(url));
    const server = await startWebServer({ host, port, dev: options.dev ?? false });
    log.info({ process: "web", url }, "started");
    reportReady();
    await untilAborted(shutdown);
    await server.stop();
  });
}
