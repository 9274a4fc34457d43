import { afterEach, expect, test, vi } from "vitest";
import { GET as getHealth } from "@/app/api/v1/health/route";
import { GET as getMetrics } from "@/app/api/v1/metrics/route";
import { setClock } from "@/lib/demo/set-clock";
import { closeDuePeriods } from "@/lib/worker/due-periods";
import { recordHeartbeat } from "@/lib/worker/health";
import { switchDatabase, useDatabase } from "@/test/database";
import { at, startMarket } from "@/test/market";

useDatabase("each");
afterEach(() => vi.unstubAllEnvs());

async function health(query = "") {
  const response = await getHealth(new Request(`http://portal.test/api/v1/health${query}`));
  return { code: response.status, ...(await response.json()) };
}

const metrics = (token) =>
  getMetrics(new Request("http://portal.test/api/v1/metrics", { headers: { authorization: `Bearer ${token}` } }));

test("health follows the worker from silent, through behind, to well", async () => {
  await startMarket("2026-03-02T10:10:00+01:00");
  expect(await health()).toMatchObject({ code: 200, status: "degraded", worker: { status: "silent" } });
  expect((await health("?strict")).code).toBe(503);

  await setClock(at("2026-03-02T10:35:00+01:00"));
  await recordHeartbeat("one");
  const { worker } = await health();
  expect(worker).toMatchObject({ status: "behind", overduePeriod: "2026-03-02T10:00:00Z" });
  expect(worker.lagSeconds).toBeGreaterThanOrEqual(300);

  await closeDuePeriods();
  await recordHeartbeat("one");
  expect(await health("?strict")).toMatchObject({ code: 200, status: "ok", worker: { lagSeconds: 0 } });
});

test("without its database the portal is down, and does not say why", async () => {
  await switchDatabase(`${process.env.DATABASE_URL}_gone`);
  expect(await health()).toEqual({ code: 503, status: "down", database: "down", marketTime: null, worker: null });
});

test("metrics are for the holder of METRICS_TOKEN, and for nobody when there is none", async () => {
  await startMarket("2026-03-02T10:10:00+01:00");
  await setClock(at("2026-03-02T10:50:00+01:00"));
  await closeDuePeriods();
  expect((await metrics("null")).status).toBe(401);

  vi.stubEnv("METRICS_TOKEN", "a-token-for-prometheus");
  expect((await metrics("another-token-entirely")).status).toBe(401);
  const lines = (await (await metrics("a-token-for-prometheus")).text()).split("\n");
  expect(lines).toEqual(
    expect.arrayContaining([
      "desvios_database_up 1",
      "desvios_worker_up 0",
      'desvios_results{status="missed",late="false"} 1',
    ]),
  );
});
