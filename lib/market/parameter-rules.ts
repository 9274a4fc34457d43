import { formatDayPeriod } from "@/lib/i18n/format";
import { defineMessages } from "@/lib/i18n/text";
import { type Fault, fault } from "./fault";
import type { ParameterHistory, Parameters } from "./parameters";
import { type Instant, PERIOD_MS } from "./periods";
import { deadlinesIn, deadlinesOf } from "./schedule";

const m = defineMessages({
  resultsAfterGate: [
    "Los resultados van después del cierre de ofertas: deben ser menos minutos antes del periodo.",
    "Results come after the gate: they must be fewer minutes before the period.",
  ],
  lastRunAfterResults: [
    "La última ejecución va después de los resultados: deben ser menos minutos antes del periodo.",
    "The last run comes after the results: it must be fewer minutes before the period.",
  ],
  crossed: ["El precio mínimo no puede superar al máximo.", "The price floor cannot be above the ceiling."],
  closed: [
    "Las ofertas de {period} ya se han cerrado, y sus parámetros no pueden cambiar. Elija un periodo posterior.",
    "The gate for {period} has closed, and its parameters cannot change. Choose a later period.",
  ],
  wouldClose: [
    "Con este cierre, las ofertas de {period} ya estarían cerradas. Elija un periodo posterior.",
    "With this gate, {period} would already be closed. Choose a later period.",
  ],
  overtakes: [
    "Este plazo de {period} no quedaría después del mismo plazo del periodo anterior. Cámbielo en pasos de menos de un periodo.",
    "This deadline of {period} would not come after the same deadline of the period before. Change it in steps of less than a period.",
  ],
});

const DEADLINES = { gateAt: "gateMinutes", resultsAt: "resultsMinutes", lastRunAt: "lastRunMinutes" } as const;

function ownFaults(parameters: Parameters): Fault[] {
  const { gateMinutes, resultsMinutes, lastRunMinutes, priceFloorCents, priceCeilingCents } = parameters;
  const faults: Fault[] = [];
  if (resultsMinutes >= gateMinutes) faults.push(fault("TIME-3", m.resultsAfterGate, undefined, ["resultsMinutes"]));
  if (lastRunMinutes >= resultsMinutes)
    faults.push(fault("TIME-4", m.lastRunAfterResults, undefined, ["lastRunMinutes"]));
  if ((priceFloorCents ?? -Infinity) > (priceCeilingCents ?? Infinity))
    faults.push(fault("OFFER-6", m.crossed, undefined, ["priceFloorCents"]));
  return faults;
}

/** Periods close and clear one after another, so no deadline may overtake that of the period before. */
function orderFaults(history: ParameterHistory, period: Instant): Fault[] {
  const [earlier, later] = [deadlinesIn(history, period - PERIOD_MS), deadlinesIn(history, period)];
  return (Object.keys(DEADLINES) as (keyof typeof DEADLINES)[]).flatMap((deadline) =>
    later[deadline] > earlier[deadline]
      ? []
      : fault("TIME-2", m.overtakes, { period: formatDayPeriod(period) }, [DEADLINES[deadline]]),
  );
}

/** Why a set cannot apply from a period on. It would hold until the next set that is already dated, if there is one. */
export function parameterChangeFaults(
  history: ParameterHistory,
  from: Instant,
  parameters: Parameters,
  now: Instant,
): Fault[] {
  const faults = ownFaults(parameters);
  const period = formatDayPeriod(from);
  if (deadlinesIn(history, from).gateAt <= now) faults.push(fault("TIME-2", m.closed, { period }, ["from"]));
  else if (deadlinesOf(from, parameters).gateAt <= now)
    faults.push(fault("TIME-2", m.wouldClose, { period }, ["from"]));

  const later = history.filter((entry) => entry.from > from);
  const changed = [...history.filter((entry) => entry.from < from), { from, parameters }, ...later];
  const seams = later[0] ? [from, later[0].from] : [from];
  return [...faults, ...seams.flatMap((seam) => orderFaults(changed, seam))];
}
