import type { ReactNode } from "react";
import { formatPeriod, formatTime } from "@/lib/i18n/format";
import { defineMessages } from "@/lib/i18n/text";
import { deadlinesIn, nextDeadline } from "@/lib/market/schedule";
import { parameterHistory } from "@/lib/operations/parameter-history";
import { getT, pageNow } from "@/lib/web/page";

const m = defineMessages({
  kicker: ["Gestión de desvíos · P.O. 3.3", "Deviation management · P.O. 3.3"],
  headline: ["Cada hora, una casación. Cada bloque, su porqué.", "Every hour, a clearing. Every block, its reason."],
  next: ["Próximo periodo abierto: {period}", "Next open period: {period}"],
  gate: ["Cierre de ofertas", "Gate closure"],
  results: ["Resultados", "Results"],
  delivery: ["Entrega", "Delivery"],
});

/** Heights of a merit order's steps, as a picture only; the first few are the ones taken. */
const STEPS = [10, 16, 19, 28, 33, 36, 47, 58, 64, 79, 100];
const TAKEN = 7;

/** The sign-in page's greeting, with the real deadlines of the next open period. */
export async function Welcome(): Promise<ReactNode> {
  const [t, now, history] = await Promise.all([getT(), pageNow(), parameterHistory()]);
  const { periodStart } = nextDeadline(history, now, "gateAt");
  const { gateAt, resultsAt } = deadlinesIn(history, periodStart);
  const milestones = [
    [m.gate, gateAt],
    [m.results, resultsAt],
    [m.delivery, periodStart],
  ] as const;
  return (
    <div className="flex flex-col gap-5 bg-accent-soft px-6 pt-6 sm:px-8 sm:pt-8">
      <div>
        <p className="text-xs font-medium tracking-wide text-accent uppercase">{t(m.kicker)}</p>
        <p className="mt-2 max-w-md text-2xl leading-tight font-semibold tracking-tight text-balance sm:text-3xl">
          {t(m.headline)}
        </p>
      </div>
      <div>
        <p className="mb-2 text-xs text-muted">{t(m.next, { period: formatPeriod(periodStart) })}</p>
        <dl className="grid max-w-md grid-cols-3 gap-1">
          {milestones.map(([label, at]) => (
            <div key={label.en} className="flex flex-col-reverse justify-end border-t-2 border-accent pt-1.5">
              <dt className="text-xs text-muted">{t(label)}</dt>
              <dd className="text-lg font-semibold">{formatTime(at)}</dd>
            </div>
          ))}
        </dl>
      </div>
      <div aria-hidden className="mt-auto flex h-12 items-end gap-0.5 md:h-28">
        {STEPS.map((height, index) => (
          <span
            key={height}
            className={`flex-1 rounded-t-sm ${index < TAKEN ? "bg-accent" : "bg-accent/20"}`}
            style={{ height: `${height}%` }}
          />
        ))}
      </div>
    </div>
  );
}
