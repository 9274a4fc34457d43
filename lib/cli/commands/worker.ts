import { supplyMarket } from "@/lib/demo/supply-market";
import { log } from "@/lib/runtime/log";
import { isDemo } from "@/lib/runtime/market-mode";
import { reportReady, shutdownSignal } from "@/lib/runtime/shutdown";
import { runWorker } from "@/lib/worker/run-worker";
import { type Call, parseCall } from "../call";
import { withExternalDatabase } from "../database";

export async function run(call: Call): Promise<void> {
  parseCall(call, []);
  const signal = shutdownSignal();
  await withExternalDatabase(async () => {
    const everyRound = (await isDemo()) ? supplyMarket : undefined;
    log.info({ process: "worker" }, "started");
    reportReady();
    await runWorker({ signal, everyRound });
  });
}
