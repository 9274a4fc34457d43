import type { Attachment } from "@/lib/attachments/attachment";
import { uploadAttachment } from "@/lib/attachments/upload-attachment";
import { approveApplication, rejectApplication, requestChanges } from "@/lib/enablement/decide-application";
import { saveVerdicts } from "@/lib/enablement/review-application";
import { saveDraft } from "@/lib/enablement/save-draft";
import { serveNotice } from "@/lib/enablement/serve-notice";
import { startApplication } from "@/lib/enablement/start-application";
import { submitApplication, withdrawApplication } from "@/lib/enablement/submit-application";
import type { Dossier } from "@/lib/market/enablement/dossier";
import { REQUIREMENTS, type Requirement } from "@/lib/market/enablement/requirements";
import type { Verdicts } from "@/lib/market/enablement/workflow";
import { type Outcome, unwrap } from "@/lib/market/fault";
import { DAY_MS, HOUR_MS, type Instant, MINUTE_MS, PERIOD_MS, periodAt } from "@/lib/market/periods";
import type { Technology } from "@/lib/market/terms";
import type { Actor } from "@/lib/verbs/actor";
import { capacityTenths } from "../behaviour";
import { OPERATOR_EMAIL, UNITS, emailOf } from "../cast";
import { demoActor } from "../people";
import { type SamplePlant, sampleDossier, sampleTelemetry } from "../sample-dossier";
import { samplePdf } from "../sample-pdf";
import type { Scene, Story } from "../scene";

type Plant = Omit<SamplePlant, "testedAt"> & { company: string };
type Edit = (dossier: Dossier<Attachment>) => void;

function plant(
  company: string,
  code: string,
  name: string,
  technology: Technology,
  setsMW: number[],
  capacityMW: number,
): Plant {
  return {
    company,
    unit: { code, name, eic: "", kind: "generation", technology },
    installations: setsMW.map((power, index) => ({
      code: `${code}-${index + 1}`,
      name: setsMW.length > 1 ? `${name}, grupo ${index + 1}` : name,
      maxTenths: power * 10,
    })),
    controlCentre: `CC${company}`,
    capacityTenths: capacityMW * 10,
  };
}

/** One of the cast, declared just as it already trades, so that approving it changes no figure. */
function castPlant(code: string): Plant {
  const unit = UNITS.find((each) => each.code === code);
  if (!unit) throw new Error(`The demo has no unit ${code}`);
  const sets = Array.from({ length: unit.installations }, () => unit.maxMW / unit.installations);
  return plant(unit.participantCode, code, unit.name, unit.technology, sets, capacityTenths(unit) / 10);
}

const owner = ({ company }: Plant): Promise<Actor> => demoActor(emailOf("owner", company));
const operator = (): Promise<Actor> => demoActor(OPERATOR_EMAIL);

function verdictsWith(objections: Partial<Record<Requirement, string>> = {}): Verdicts {
  return Object.fromEntries(
    REQUIREMENTS.map((each) => [each, { met: !objections[each], comment: objections[each] ?? "" }]),
  );
}

async function draft(of: Plant, testedAt: Instant, edit?: Edit): Promise<number> {
  const actor = await owner(of);
  const upload = async (name: string, title: string): Promise<Attachment> =>
    unwrap(await uploadAttachment(actor, { name, content: samplePdf(title, of.unit.name) }));
  const dossier = sampleDossier(
    { ...of, testedAt },
    {
      certificate: await upload("certificado-raipee.pdf", "Certificado de inscripción"),
      aptitude: await upload("aptitud.pdf", "Aptitud para los servicios de ajuste"),
    },
  );
  dossier.nif = NIFS[of.company] ?? dossier.nif;
  edit?.(dossier);
  const { id } = unwrap(await startApplication(actor, { unit: of.unit }));
  unwrap(await saveDraft(actor, { id, revision: null, dossier }));
  return id;
}

const NIFS: Record<string, string> = { ALFA: "B00000018", BETA: "B00000026", GAMMA: "B00000034", DELTA: "B00000042" };

const MINI = plant("ALFA", "ALFAMIN", "Minihidráulica Arroyo Fabulado", "hydro", [12, 9], 14);
const SOLAR = plant("ALFA", "ALFASOL", "Solar Vega Ilusoria", "solar", [42], 25);
const BIOMASS = plant("BETA", "BETABIO", "Biomasa Pinar de Leyenda", "biomass", [30, 18], 21);
const BATTERY = plant("BETA", "BETABAT", "Baterías Cerro Quimérico", "storage", [20], 20);
const WIND = plant("GAMMA", "GAMEOL", "Eólica Loma Aparente", "wind", [64], 30);
const SMALL = plant("DELTA", "DELMINI", "Azud del Molino Ficticio", "hydro", [11], 8);

const provisional: Edit = ({ installations: [, second] }) => second && (second.raipee.status = "provisional");
const withTelemetry: Edit = ({ tests: [test] }) =>
  test && (test.telemetry = sampleTelemetry(180, [224, -231, 213, -218]));
const untested: Edit = (dossier) => (dossier.tests = []);

/** An application in each state, and two open notices: one with time to answer, one past its deadline. */
export const enablementStory: Story = ({ opensAt, now }) => {
  const testedAt = periodAt(opensAt) - 9 * DAY_MS;
  const hoursAgo = (hours: number): Instant => now - hours * HOUR_MS - 7 * MINUTE_MS;
  const ids = new Map<Plant, number>();

  const send = (hours: number, of: Plant, edit?: Edit, message = ""): Scene => ({
    at: hoursAgo(hours),
    async play() {
      const id = await draft(of, testedAt, edit);
      ids.set(of, id);
      unwrap(await submitApplication(await owner(of), { id, revision: null, message }));
    },
  });
  const later = (hours: number, of: Plant, step: (id: number) => Promise<Outcome<unknown>>): Scene => ({
    at: hoursAgo(hours),
    play: async () => void unwrap(await step(ids.get(of) ?? 0)),
  });
  const decide = (hours: number, of: Plant, verb: typeof requestChanges, reason: string, verdicts: Verdicts): Scene =>
    later(hours, of, async (id) => verb(await operator(), { id, submission: 1, reason, verdicts }));
  const serve = (hours: number, notice: Parameters<typeof serveNotice>[1]): Scene => ({
    at: hoursAgo(hours),
    play: async () => void unwrap(await serveNotice(await operator(), notice)),
  });

  const hydro = castPlant("ALFAHID");
  return [
    send(70, hydro, undefined, "Aportamos el expediente de una unidad habilitada antes del portal."),
    later(66, hydro, async (id) =>
      approveApplication(await operator(), {
        id,
        submission: 1,
        verdicts: verdictsWith(),
        reason: "El expediente confirma la capacidad que tenía reconocida.",
        effectiveAt: periodAt(hoursAgo(66)) + 2 * PERIOD_MS,
      }),
    ),
    send(68, SMALL),
    decide(
      50,
      SMALL,
      rejectApplication,
      "No alcanza la capacidad mínima.",
      verdictsWith({ f: "Las pruebas acreditan 8 MW. Puede agruparla con otra instalación." }),
    ),
    send(64, BATTERY),
    later(47, BATTERY, async (id) =>
      withdrawApplication(await owner(BATTERY), { id, reason: "La puesta en servicio se retrasa." }),
    ),
    send(52, WIND, (dossier) => (dossier.contact.phone = "")),
    decide(
      45,
      WIND,
      requestChanges,
      "Falta el teléfono del contacto.",
      verdictsWith({ e: "Indique un teléfono atendido las 24 horas." }),
    ),
    send(
      27,
      WIND,
      ({ installations: [first] }) => first && (first.controlCentre = "CCNUEVO"),
      "Añadido el teléfono. Además, cambiamos de centro de control.",
    ),
    later(22, WIND, async (id) =>
      saveVerdicts(await operator(), { id, submission: 2, verdicts: { e: { met: true, comment: "" } } }),
    ),
    send(44, MINI, provisional),
    decide(
      20,
      MINI,
      requestChanges,
      "Falta la inscripción definitiva del grupo 2.",
      verdictsWith({ a: "La de ALFAMIN-2 es provisional. Aporte la definitiva." }),
    ),
    send(5, BIOMASS, withTelemetry, "Los dos grupos hicieron las pruebas juntos."),
    { at: hoursAgo(4), play: async () => void (await draft(SOLAR, testedAt, untested)) },
    serve(69, {
      unitCode: "DELSOL",
      ground: "unreported-changes",
      details: "Se han sustituido los inversores sin comunicarlo. Presente una actualización con las nuevas rampas.",
      deadline: periodAt(hoursAgo(6)),
    }),
    serve(26, {
      unitCode: "ALFAEOL",
      ground: "quality",
      details: "La telemedida llega con cortes desde hace una semana. Indique la causa y cómo la corregirá.",
      deadline: periodAt(now) + 10 * DAY_MS,
    }),
  ];
};
