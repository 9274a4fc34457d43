import type { ReactNode } from "react";
import { LinkButton } from "@/components/ui/button";
import { Card } from "@/components/ui/layout";
import { readNextHours } from "@/lib/operations/read-hours";
import { getT, pageNow } from "@/lib/web/page";
import { currentActor } from "@/lib/web/session";
import { workerHealth } from "@/lib/worker/health";
import { HoursTable } from "./hours-table";
import { m } from "./messages";
import { WorkerAlert, WorkerBadge } from "./worker-state";

const PERIODS_TO_CLEAR = 4;

/** For the operator's home. */
export async function NextHours(): Promise<ReactNode> {
  const [t, actor, now] = await Promise.all([getT(), currentActor(), pageNow()]);
  const [hours, health] = await Promise.all([readNextHours(actor, now, PERIODS_TO_CLEAR), workerHealth()]);
  return (
    <>
      <WorkerAlert health={health} />
      <Card
        flush
        title={t(m.nextHours)}
        actions={
          <>
            <WorkerBadge health={health} />
            <LinkButton small href="/operator/hours" prefetch={false}>
              {t(m.wholeDay)}
            </LinkButton>
          </>
        }
      >
        <HoursTable label={t(m.nextHours)} hours={hours} />
      </Card>
    </>
  );
}
