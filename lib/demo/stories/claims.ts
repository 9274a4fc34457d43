import { uploadAttachment } from "@/lib/attachments/upload-attachment";
import { draftClaim } from "@/lib/claims/claim-target";
import { fileClaim, openAnomaly } from "@/lib/claims/file-claim";
import { handleClaim, reviewClaim, withdrawClaim } from "@/lib/claims/handle-claim";
import { previewRerun } from "@/lib/claims/preview-rerun";
import { upholdClaim } from "@/lib/claims/uphold-claim";
import type { Ground } from "@/lib/market/claims";
import { unwrap } from "@/lib/market/fault";
import { computeNeed } from "@/lib/market/need";
import {
  HOUR_MS,
  type Instant,
  MINUTE_MS,
  PERIOD_MS,
  addDays,
  dayOf,
  periodsOfDay,
  spanOfPeriod,
} from "@/lib/market/periods";
import { deadlinesIn, nextDeadline } from "@/lib/market/schedule";
import { cancelSecurityLimit } from "@/lib/operations/cancel-security-limit";
import { saveSecurityLimits } from "@/lib/operations/save-security-limits";
import { readResult } from "@/lib/results/read-result";
import { type Actor, SYSTEM } from "@/lib/verbs/actor";
import { programmeTenths } from "../behaviour";
import { type DemoUnit, OPERATOR_EMAIL, UNITS, emailOf } from "../cast";
import { demoActor } from "../people";
import { samplePdf } from "../sample-pdf";
import type { Scene, Story } from "../scene";
import { forecastFor } from "../weather";

const operator = (): Promise<Actor> => demoActor(OPERATOR_EMAIL);
const trader = (participantCode: string): Promise<Actor> => demoActor(emailOf("trader", participantCode));

function hydroOf(participantCode: string): DemoUnit {
  const unit = UNITS.find((each) => each.participantCode === participantCode && each.technology === "hydro");
  if (!unit) throw new Error(`${participantCode} has no hydro unit`);
  return unit;
}

/** Something that happens some minutes after a period's result. */
function after(periodStart: Instant, minutes: number, play: () => Promise<unknown>): Scene {
  return { at: deadlinesIn([], periodStart).resultsAt + minutes * MINUTE_MS, play: async () => void (await play()) };
}

/** Where a hydro unit's first block is surest to be needed. */
function busiestPeriod(day: string): Instant {
  const size = (period: Instant): number => computeNeed(forecastFor(period), [], null).requirementTenths;
  return periodsOfDay(day).reduce((best, period) => (size(period) > size(best) ? period : best));
}

/** A limit left standing by mistake, which cuts the unit in either direction, and its trader's claim. */
function wrongLimit(
  participantCode: string,
  periodStart: Instant,
  claimMinutes: number,
): { ids: { limit: number; claim: number }; scenes: Scene[] } {
  const unit = hydroOf(participantCode);
  const ids = { limit: 0, claim: 0 };
  const programme = programmeTenths(unit, periodStart);
  const limit = {
    ...spanOfPeriod(periodStart),
    unitCode: unit.code,
    minTenths: programme - 50,
    maxTenths: programme + 50,
    reason: "Descargo de la línea de evacuación",
  };
  const setLimit = async (): Promise<void> => {
    ids.limit = unwrap(await saveSecurityLimits(await operator(), { rows: [limit] })).changes[0]?.after.id ?? 0;
  };
  const claim = async (): Promise<void> => {
    const actor = await trader(participantCode);
    const inBook = (await readResult(actor, periodStart))?.units.some((part) => part.unitCode === unit.code);
    const target = { periodStart, unitCode: unit.code, block: inBook ? 1 : null };
    const content = samplePdf("Aviso de fin de descargo", `La línea de evacuación de ${unit.code} está en servicio.`);
    const notice = unwrap(await uploadAttachment(actor, { name: "fin-de-descargo.pdf", content }));
    const { facts } = await draftClaim(actor, target);
    const details = `${facts.es} El descargo que motivó el límite ya había terminado; adjuntamos el aviso.`;
    ids.claim = unwrap(await fileClaim(actor, { ...target, ground: "security", details, attachments: [notice] })).id;
  };
  return { ids, scenes: [after(periodStart, -20, setLimit), after(periodStart, claimMinutes, claim)] };
}

function upheldWithRerun(periodStart: Instant): Scene[] {
  const { ids, scenes } = wrongLimit("ALFA", periodStart, 2);
  return [
    ...scenes,
    after(periodStart, 4, async () => unwrap(await reviewClaim(await operator(), { claimId: ids.claim }))),
    after(periodStart, 7, async () => {
      const actor = await operator();
      unwrap(await cancelSecurityLimit(actor, { id: ids.limit }));
      const fingerprint = (await previewRerun(SYSTEM, periodStart))?.fingerprint;
      const reason = "El límite debió anularse al terminar el descargo. Se anula y se vuelve a casar el periodo.";
      unwrap(await upholdClaim(actor, { claimId: ids.claim, reason, fingerprint }));
    }),
  ];
}

function upheldTooLateToRerun(periodStart: Instant): Scene[] {
  const { ids, scenes } = wrongLimit("BETA", periodStart, 18);
  const reason = "El límite era erróneo, pero ya no puede volver a casarse. Se compensa el margen perdido.";
  const uphold = async (): Promise<unknown> =>
    unwrap(await upholdClaim(await operator(), { claimId: ids.claim, reason, amountCents: 48_600 }));
  return [...scenes, after(periodStart, 26, uphold)];
}

interface PlainClaim {
  by: string;
  minutes: number;
  ground: Ground;
  details: string;
  then?: (claimId: number) => Promise<unknown>;
}

function plainClaim(periodStart: Instant, { by, minutes, ground, details, then }: PlainClaim): Scene[] {
  let claimId = 0;
  const file = async (): Promise<void> => {
    claimId = unwrap(
      await fileClaim(await trader(by), { periodStart, unitCode: hydroOf(by).code, ground, details }),
    ).id;
  };
  return [after(periodStart, minutes, file), ...(then ? [after(periodStart, minutes + 9, () => then(claimId))] : [])];
}

const answered = (step: "ask" | "reject", reason: string) => async (claimId: number) =>
  unwrap(await handleClaim(await operator(), { claimId, step, reason }));

/** Claims in every state. The newest is on the last result, and can be run again if the visitor arrives in time. */
export const claimsStory: Story = ({ now }) => {
  const latest = nextDeadline([], now, "resultsAt").periodStart - PERIOD_MS;
  const hoursBack = (hours: number): Instant => latest - hours * HOUR_MS;
  const sinceLatest = (now - deadlinesIn([], latest).resultsAt) / MINUTE_MS;
  const anomaly = "La previsión eólica llegó con retraso. Falta comprobar que el requerimiento usó la última.";
  return [
    ...upheldTooLateToRerun(busiestPeriod(addDays(dayOf(now), -2))),
    ...upheldWithRerun(busiestPeriod(addDays(dayOf(now), -1))),
    ...plainClaim(hoursBack(30), {
      by: "ALFA",
      minutes: 6,
      ground: "clearing",
      details: "Esperábamos una asignación mayor con los precios ofertados.",
      then: answered(
        "reject",
        "La casación siguió el orden de precios. Puede comprobarlo con «Verificar» en el resultado.",
      ),
    }),
    ...plainClaim(hoursBack(22), {
      by: "BETA",
      minutes: 4,
      ground: "offer",
      details: "No vemos aplicada la última versión de nuestra oferta.",
      then: async (claimId) =>
        unwrap(await withdrawClaim(await trader("BETA"), { claimId, reason: "Esa versión no llegó a enviarse." })),
    }),
    ...plainClaim(hoursBack(5), {
      by: "ALFA",
      minutes: 11,
      ground: "programme",
      details: "El programa usado no coincide con el de nuestro centro de control.",
      then: answered(
        "ask",
        "¿Pueden enviarnos el programa que tenía su centro de control, con la hora en que lo recibió?",
      ),
    }),
    ...plainClaim(hoursBack(3), {
      by: "DELTA",
      minutes: 52,
      ground: "capacity",
      details:
        "La capacidad aplicada no recoge las últimas pruebas. Una avería de comunicaciones nos impidió reclamar antes.",
    }),
    after(hoursBack(2), 20, async () =>
      unwrap(
        await openAnomaly(await operator(), { periodStart: hoursBack(2), ground: "requirement", details: anomaly }),
      ),
    ),
    ...wrongLimit("DELTA", latest, Math.min(2, Math.floor(sinceLatest))).scenes,
  ];
};
