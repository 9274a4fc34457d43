import { once } from "node:events";
import { Worker } from "node:worker_threads";
import type autocannon from "autocannon";
import { packageRoot } from "@/lib/runtime/package-root";
import type { LargeMarket } from "./large-market";

const CONNECTIONS = 50;
const SENDING_UNITS = 500;

// In a thread of its own, so that the load does not hold up whatever this process is timing.
const LOAD_THREAD = `
  const { parentPort, workerData: { root, requests, ...options } } = require("node:worker_threads");
  const autocannon = require(require.resolve("autocannon", { paths: [root] }));
  let connection = 0;
  const share = () => requests.filter((_, index) => requests.length === 1 || index % options.connections === connection);
  const setupClient = (client) => (client.setRequests(share()), connection++);
  const load = autocannon({ ...options, setupClient }, (_, result) => parentPort.postMessage(JSON.stringify(result)));
  parentPort.once("message", () => load.stop());`;

/** Sends requests from 50 connections for at most `seconds`. */
export function startLoad(url: string, requests: autocannon.Request[], seconds: number) {
  const workerData = { root: packageRoot(), url, requests, connections: CONNECTIONS, duration: seconds };
  const thread = new Worker(LOAD_THREAD, { eval: true, workerData });
  const done = once(thread, "message").then(async ([text]): Promise<autocannon.Result> => {
    await thread.terminate();
    return JSON.parse(text);
  });
  return { done, stop: () => (thread.postMessage("stop"), done) };
}

/** Each request is one unit's offers for the periods. Two blocks a ladder is the real day's mean. */
export function offerRequests(market: LargeMarket, periods: number[]): autocannon.Request[] {
  return market.units.slice(0, SENDING_UNITS).map(({ code, trader }) => ({
    method: "PUT",
    path: "/api/v1/offers",
    headers: { authorization: `Bearer ${trader.token}`, "content-type": "application/json" },
    body: JSON.stringify({ offers: market.offersOf(code, periods, 2) }),
  }));
}
