import { fork } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import type autocannon from "autocannon";
import { packageRoot } from "@/lib/runtime/package-root";
import type { LargeMarket } from "./large-market";

const CONNECTIONS = 50;
const SENDING_UNITS = 500;

/** Sends requests from 50 connections for at most `seconds`, from a process of its own. */
export function startLoad(url: string, requests: autocannon.Request[], seconds: number) {
  const sender = fork(path.join(packageRoot(), "bench", "support", "load-process.mjs"));
  sender.send({ url, requests, connections: CONNECTIONS, duration: seconds, timeout: 60 });
  const done = once(sender, "message").then(([result]): autocannon.Result => result);
  return { done, stop: () => (sender.send("stop"), done) };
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
