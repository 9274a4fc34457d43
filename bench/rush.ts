import type autocannon from "autocannon";
import { db } from "@/db/client";
import { sum } from "@/lib/market/quantities";
import { PERIODS, createLargeMarket } from "./support/large-market";
import { offerRequests, startLoad } from "./support/load";
import { type Finding, ratio } from "./support/measure";
import { onStage } from "./support/stage";

const WARM_UP_SECONDS = 5;
const SECONDS = 10;

const perSecond = (result: autocannon.Result): number => result["2xx"] / result.duration;

export const run = (): Promise<Finding[]> =>
  onStage(async (stage) => {
    const database = await stage.database();
    const market = await createLargeMarket(500);
    const web = await stage.role("web", database);
    async function measure(requests: autocannon.Request[]) {
      const warmUp = await startLoad(web.url, requests, WARM_UP_SECONDS).done;
      return [await startLoad(web.url, requests, SECONDS).done, warmUp];
    }
    const [empty] = await measure([{ method: "GET", path: "/api/v1/ping" }]);
    const rushes = await measure(offerRequests(market, PERIODS));
    await web.stop();

    // A request under way when the load ends is stored without being counted, so more may be stored, but never fewer.
    const [{ whole }] = await db().$client`
      select count(*)::int as whole from (select from offers group by receipt_id having count(*) = ${PERIODS.length}) each`;
    const acknowledged = sum(rushes.map((rush) => rush["2xx"]));
    const failed = sum(rushes.map((rush) => rush.errors + rush.non2xx));
    const { latency } = rushes[0];
    return [
      ratio(
        "Submissions / empty requests",
        [perSecond(rushes[0]), perSecond(empty)],
        { atLeast: 0.25 },
        (rate) => `${Math.round(rate)}/s`,
      ),
      { what: "Latency of a submission", figure: `median ${latency.p50} ms, 99th percentile ${latency.p99} ms` },
      {
        what: "Errors; acknowledged; stored whole",
        figure: `${failed}; ${acknowledged}; ${whole}`,
        target: "no error, none lost",
        met: failed === 0 && whole >= acknowledged,
      },
    ];
  });
