import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import { Badge } from "@/components/ui/badge";
import { formatDayPeriod, formatDuration } from "@/lib/i18n/format";
import { getT } from "@/lib/web/page";
import type { WorkerHealth } from "@/lib/worker/health";
import { m } from "./messages";

/** A healthy worker publishes within a second or two; a page rendered in that moment should not cry wolf. */
const TOLERATED_LAG_MS = 10_000;

const isStuck = ({ lagMs }: WorkerHealth): boolean => lagMs > TOLERATED_LAG_MS;

export async function WorkerBadge({ health }: { health: WorkerHealth }): Promise<ReactNode> {
  const t = await getT();
  return !health.silent && !isStuck(health) && <Badge tone="good">{t(m.workerWell)}</Badge>;
}

export async function WorkerAlert({ health }: { health: WorkerHealth }): Promise<ReactNode> {
  const t = await getT();
  const { silent, quietForMs, overdue, lagMs } = health;
  return (
    <>
      {silent && (
        <Alert tone="danger" title={t(m.workerSilent)}>
          {quietForMs === null ? t(m.workerNever) : t(m.workerQuiet, { time: formatDuration(quietForMs) })}
        </Alert>
      )}
      {overdue !== null && isStuck(health) && (
        <Alert tone="danger" title={t(m.overdue, { period: formatDayPeriod(overdue), time: formatDuration(lagMs) })} />
      )}
    </>
  );
}
