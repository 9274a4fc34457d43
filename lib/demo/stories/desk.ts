import { unwrap } from "@/lib/market/fault";
import { DAY_MS, type Instant, MINUTE_MS, PERIOD_MS, periodAt } from "@/lib/market/periods";
import { assignExceptional } from "@/lib/operations/assign-exceptional";
import { saveDeviation } from "@/lib/operations/save-deviation";
import { saveForecasts } from "@/lib/operations/save-forecasts";
import { saveSecurityLimits } from "@/lib/operations/save-security-limits";
import { saveUnavailability } from "@/lib/operations/save-unavailability";
import { OPERATOR_EMAIL, emailOf } from "../cast";
import { demoActor } from "../people";
import type { Story } from "../scene";
import { forecastFor } from "../weather";

/** After the gate, in a period that is short of energy: ALFA loses part of a plant, and BETA's wind drops. */
async function lateReports(period: Instant): Promise<void> {
  const forecast = forecastFor(period);
  const short = { ...forecast, demandForecastTenths: forecast.demandScheduledTenths + 4200 };
  unwrap(await saveForecasts(await demoActor(OPERATOR_EMAIL), { rows: [short] }));
  const span = { startsAt: period, endsAt: period + 2 * PERIOD_MS };
  unwrap(
    await saveUnavailability(await demoActor(emailOf("trader", "ALFA")), {
      ...span,
      installationCode: "ALFACC-2",
      availableTenths: 800,
      reason: "Fuga en una bomba de alimentación",
    }),
  );
  unwrap(
    await saveDeviation(await demoActor(emailOf("trader", "BETA")), {
      ...span,
      unitCode: "BETAEOL",
      energyTenths: -250,
      reason: "Menos viento del previsto",
    }),
  );
}

/** A plant trips in a period that is under way, and the operator makes it up directly. The justification is left to the visitor. */
async function trip(at: Instant): Promise<void> {
  const operator = await demoActor(OPERATOR_EMAIL);
  unwrap(
    await saveUnavailability(operator, {
      installationCode: "GAMCOG-1",
      startsAt: at,
      endsAt: periodAt(at) + 12 * PERIOD_MS,
      availableTenths: 0,
      reason: "Disparo de la turbina",
      toldBy: "Por teléfono, desde su centro de control",
    }),
  );
  unwrap(
    await assignExceptional(operator, {
      unitCode: "ALFACC",
      periodStart: periodAt(at),
      direction: "up",
      energyTenths: 350,
      cause: "urgency",
      details: "Pérdida de generación con el periodo ya en curso y la reserva terciaria a subir agotada.",
      tertiaryInsufficient: true,
    }),
  );
}

async function lineWorks(startsAt: Instant): Promise<void> {
  const limit = {
    unitCode: "DELHID",
    startsAt,
    endsAt: startsAt + 2 * DAY_MS,
    maxTenths: 2600,
    reason: "Trabajos en la línea de evacuación",
  };
  unwrap(await saveSecurityLimits(await demoActor(OPERATOR_EMAIL), { rows: [limit] }));
}

export const deskStory: Story = ({ now }) => {
  const ago = (periods: number): Instant => periodAt(now) - periods * PERIOD_MS;
  const trippedAt = ago(1) + 10 * MINUTE_MS;
  return [
    { at: ago(8), play: () => lineWorks(ago(6)) },
    { at: ago(4) - 45 * MINUTE_MS, play: () => lateReports(ago(4)) },
    { at: trippedAt, play: () => trip(trippedAt) },
  ];
};
