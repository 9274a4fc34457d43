import { rmSync } from "node:fs";
import path from "node:path";
import { type DemoAccount, seedDemo } from "@/lib/demo/seed-demo";
import { type Translate, defineMessages } from "@/lib/i18n/text";
import { parseInstant } from "@/lib/market/periods";
import { DEFAULT_DATA, holderOf, writePrivateFile } from "@/lib/runtime/data-directory";
import { shutdownSignal } from "@/lib/runtime/shutdown";
import { ADDRESS_OPTIONS, chooseAddress } from "../address";
import { type Call, UsageError, parseCall } from "../call";
import { withDataDirectory } from "../database";
import { launch } from "../launch";
import { say } from "../output";

const m = defineMessages({
  instant: [
    "--at admite un instante ISO 8601 con desfase o Z, como 2026-03-02T11:00:00+01:00.",
    "--at takes an ISO 8601 instant with an offset or Z, such as 2026-03-02T11:00:00+01:00.",
  ],
  preparing: ["Preparando el mercado de demostración…", "Preparing the demo market…"],
  ready: ["La demostración está en {url}", "The demo is at {url}"],
  accounts: [
    "Entre con un clic, o con una de estas cuentas:",
    "Sign in with one click, or with one of these accounts:",
  ],
  footer: [
    "Los tokens de la API están en {file}. Ctrl-C lo detiene todo.",
    "API tokens are in {file}. Ctrl-C stops everything.",
  ],
});

function welcome(t: Translate, url: string, accounts: DemoAccount[], file: string): string {
  const width = Math.max(...accounts.map(({ email }) => email.length));
  const rows = accounts.map(({ role, email, password }) => `  ${role.padEnd(8)}  ${email.padEnd(width)}  ${password}`);
  return ["", t(m.ready, { url }), "", t(m.accounts), ...rows, "", t(m.footer, { file })].join("\n");
}

export async function run(call: Call): Promise<void> {
  const { t } = call;
  const options = parseCall(call, [], {
    ...ADDRESS_OPTIONS,
    data: "string",
    at: "string",
    empty: "boolean",
    dev: "boolean",
  });
  const at = options.at === undefined ? undefined : parseInstant(options.at);
  if (at === null) throw new UsageError(m.instant);

  const dataDir = options.data ?? DEFAULT_DATA.demo;
  const file = path.resolve(dataDir, "demo.json");
  // Scripts take this file to mean "ready", so one left by an earlier run goes first of all.
  if (holderOf(dataDir)?.kind !== "portal") rmSync(file, { force: true });
  const address = await chooseAddress(options, true);
  const shutdown = shutdownSignal();

  await withDataDirectory(dataDir, "portal", async () => {
    say(t(m.preparing));
    const accounts = await seedDemo({ at, empty: options.empty ?? false });
    function onReady(url: string): void {
      writePrivateFile(file, `${JSON.stringify({ url, accounts }, null, 2)}\n`);
      console.log(welcome(t, url, accounts, file));
    }
    await launch({ address, locale: t.locale, dev: options.dev, shutdown, onReady });
    rmSync(file, { force: true });
  });
}
