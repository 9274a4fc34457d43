import { db } from "@/db/client";
import { users } from "@/db/schema/accounts";
import { defineMessages } from "@/lib/i18n/text";
import { DEFAULT_DATA } from "@/lib/runtime/data-directory";
import { openMarket } from "@/lib/runtime/market-mode";
import { shutdownSignal } from "@/lib/runtime/shutdown";
import { ADDRESS_OPTIONS, chooseAddress } from "../address";
import { type Call, parseCall } from "../call";
import { withDataDirectory } from "../database";
import { launch } from "../launch";
import { say } from "../output";

const m = defineMessages({
  ready: ["El portal está en {url}", "The portal is at {url}"],
  firstOperator: [
    "Aún no hay cuentas. Cree el primer operador desde otra terminal:\n  desvios user add CORREO{data}",
    "There are no accounts yet. Create the first operator from another terminal:\n  desvios user add EMAIL{data}",
  ],
});

export async function run(call: Call): Promise<void> {
  const options = parseCall(call, [], { ...ADDRESS_OPTIONS, data: "string" });
  const address = await chooseAddress(options);
  const shutdown = shutdownSignal();

  async function onReady(url: string): Promise<void> {
    say(call.t(m.ready, { url }));
    const data = options.data ? ` --data ${options.data}` : "";
    if ((await db().$count(users)) === 0) say(call.t(m.firstOperator, { data }));
  }

  await withDataDirectory(options.data ?? DEFAULT_DATA.production, "portal", async () => {
    await openMarket("production");
    await launch({ address, locale: call.t.locale, shutdown, onReady });
  });
}
