import { powerText } from "@/lib/i18n/format";
import { type Text, defineMessages, fill, listOf } from "@/lib/i18n/text";
import { type Fault, fault } from "../fault";
import { dayOf, isMarketDay } from "../periods";
import { sum } from "../quantities";
import type { Direction } from "../terms";
import { type DeclaredInstallation, type Dossier, type Setting, installationLabel } from "./dossier";
import { identityFaults } from "./identity";
import { type TestResult, judgeTests } from "./judge-test";

export const REQUIREMENTS = ["a", "b", "c", "d", "e", "f", "g"] as const;
export type Requirement = (typeof REQUIREMENTS)[number];

export const requirementNames = defineMessages<Requirement>({
  a: ["a) Inscripción definitiva en el RAIPEE", "a) Definitive RAIPEE entry"],
  b: ["b) Aptitud para servicios de ajuste", "b) Apt for adjustment services"],
  c: ["c) Solicitud remitida", "c) Request sent"],
  d: ["d) Centro de control habilitado", "d) Authorised control centre"],
  e: ["e) Información adicional", "e) Additional information"],
  f: ["f) Capacidad mínima de oferta", "f) Minimum offer capacity"],
  g: ["g) Pruebas de habilitación", "g) Enablement tests"],
});

const SECTION_ONE_ABOVE_TENTHS = 500;

const m = defineMessages({
  about: ["{subject}: {what}", "{subject}: {what}"],
  missing: ["falta {what}.", "missing {what}."],
  noInstallations: ["Aún no hay instalaciones.", "There are no installations yet."],
  status: ["el tipo de inscripción", "the kind of entry"],
  section: ["la sección", "the section"],
  number: ["el número", "the number"],
  date: ["la fecha", "the date"],
  certificate: ["el certificado", "the certificate"],
  provisional: ["una inscripción provisional no sirve.", "a provisional entry does not count."],
  wrongSection: ["con {power} le corresponde la sección {section}.", "at {power} it belongs in section {section}."],
  badDate: ["la fecha de inscripción no es válida o es futura.", "the date of the entry is invalid or in the future."],
  declaration: ["la declaración de aptitud", "the declaration of aptitude"],
  evidence: ["el documento que la acredita", "the evidence"],
  notSent: ["Se cumple al enviar la solicitud.", "Met by sending the application."],
  centre: ["el centro de control", "the control centre"],
  unauthorised: ["el operador no ha habilitado «{centre}».", "the operator has not authorised “{centre}”."],
  technology: ["la tecnología", "the technology"],
  maxPower: ["la potencia máxima", "the maximum power"],
  minimum: ["el mínimo técnico", "the technical minimum"],
  rampUp: ["la rampa de subida", "the ramp up"],
  rampDown: ["la rampa de bajada", "the ramp down"],
  notPositive: ["{what} debe ser mayor que cero.", "{what} must be above zero."],
  badMinimum: [
    "el mínimo técnico debe estar entre cero y la potencia máxima.",
    "the technical minimum must lie between zero and the maximum power.",
  ],
  contact: ["Contacto 24 horas", "24-hour contact"],
  name: ["el nombre", "the name"],
  phone: ["el teléfono", "the telephone"],
  badPhone: ["el teléfono debe tener entre 9 y 15 cifras.", "the telephone must have 9 to 15 digits."],
  badEmail: ["el correo no es válido.", "the e-mail address is not valid."],
  tooSmall: [
    "La unidad acredita {up} a subir y {down} a bajar; necesita {minimum} en al menos un sentido.",
    "The unit has proved {up} up and {down} down; it needs {minimum} in at least one direction.",
  ],
  untested: ["no figura en ninguna prueba.", "it is in no test."],
  testedTwice: ["figura en más de una prueba.", "it is in more than one test."],
});

/** Something wrong with one installation, or with the contact, at a dotted field of it. */
type Gap = [field: string, what: Text];

/** One line for all that is absent, at the first of those fields. */
function absent(fields: [field: string, name: Text, value: unknown][]): Gap[] {
  const lacking = fields.filter(([, , value]) => value === null || value === undefined || value === "");
  const names = lacking.map(([, name]) => name);
  return lacking[0] ? [[lacking[0][0], fill(m.missing, { what: listOf(names) })]] : [];
}

const when = (wrong: boolean, field: string, what: Text): Gap[] => (wrong ? [[field, what]] : []);

function raipeeGaps({ raipee, maxTenths }: DeclaredInstallation, { now }: Setting): Gap[] {
  const { status, section, number, date, certificate } = raipee;
  const due = maxTenths === null ? section : maxTenths > SECTION_ONE_ABOVE_TENTHS ? 1 : 2;
  const wrongSection = fill(m.wrongSection, { power: powerText(maxTenths ?? 0), section: due ?? 0 });
  return [
    ...absent([
      ["raipee.status", m.status, status],
      ["raipee.section", m.section, section],
      ["raipee.number", m.number, number],
      ["raipee.date", m.date, date],
      ["raipee.certificate", m.certificate, certificate[0]],
    ]),
    ...when(status === "provisional", "raipee.status", m.provisional),
    ...when(section !== null && section !== due, "raipee.section", wrongSection),
    ...when(Boolean(date) && (!isMarketDay(date) || date > dayOf(now)), "raipee.date", m.badDate),
  ];
}

function aptitudeGaps({ aptitude }: DeclaredInstallation): Gap[] {
  return absent([
    ["aptitude.declared", m.declaration, aptitude.declared || null],
    ["aptitude.evidence", m.evidence, aptitude.evidence[0]],
  ]);
}

function centreGaps({ controlCentre }: DeclaredInstallation, { centres }: Setting): Gap[] {
  if (controlCentre === null) return absent([["controlCentre", m.centre, null]]);
  const centre = centres.find(({ code }) => code === controlCentre);
  return when(!centre?.authorised, "controlCentre", fill(m.unauthorised, { centre: centre?.name ?? controlCentre }));
}

function technicalGaps(installation: DeclaredInstallation): Gap[] {
  const { technology, maxTenths, technicalMinimumTenths: minimum } = installation;
  const positive: [string, Text, number | null][] = [
    ["maxTenths", m.maxPower, maxTenths],
    ["rampUpTenths", m.rampUp, installation.rampUpTenths],
    ["rampDownTenths", m.rampDown, installation.rampDownTenths],
  ];
  return [
    ...absent([["technology", m.technology, technology], ["technicalMinimumTenths", m.minimum, minimum], ...positive]),
    ...positive.flatMap(([field, what, value]) =>
      when(value !== null && value <= 0, field, fill(m.notPositive, { what })),
    ),
    ...when(
      minimum !== null && (minimum < 0 || minimum > (maxTenths ?? minimum)),
      "technicalMinimumTenths",
      m.badMinimum,
    ),
  ];
}

function contactGaps({ name, phone, email }: Dossier["contact"]): Gap[] {
  return [
    ...absent([
      ["name", m.name, name],
      ["phone", m.phone, phone],
    ]),
    ...when(phone !== "" && !/^\+?\d{9,15}$/.test(phone.replace(/[\s().-]/g, "")), "phone", m.badPhone),
    ...when(email !== "" && !/^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(email), "email", m.badEmail),
  ];
}

function faultsOf(subject: string | Text, at: Fault["path"], gaps: Gap[]): Fault[] {
  return gaps.map(([field, what]) => fault("ENABLE-1", m.about, { subject, what }, [...at, ...field.split(".")]));
}

function coverageFaults({ installations, tests }: Dossier): Fault[] {
  return installations.flatMap((each, index) => {
    const count = tests.filter((test) => test.installations.includes(each.code)).length;
    const gaps = when(count !== 1, "tests", count === 0 ? m.untested : m.testedTwice);
    return faultsOf(installationLabel(each, index), [], gaps);
  });
}

export interface Assessment {
  /** What stops it from being submitted at all. */
  identity: Fault[];
  /** What each requirement lacks; nothing when it holds. */
  gaps: Record<Requirement, Fault[]>;
  tests: TestResult[];
  capacityTenths: Record<Direction, number>;
}

/** ENABLE-1: the checklist in the browser, the operator's screen and the server's refusal are all this. */
export function assess(dossier: Dossier, setting: Setting): Assessment {
  const none = dossier.installations.length > 0 ? [] : [fault("ENABLE-1", m.noInstallations, {}, ["installations"])];
  const ofEach = (gapsOf: (installation: DeclaredInstallation, setting: Setting) => Gap[]): Fault[] => [
    ...none,
    ...dossier.installations.flatMap((each, index) =>
      faultsOf(installationLabel(each, index), ["installations", index], gapsOf(each, setting)),
    ),
  ];
  const tests = judgeTests(dossier, setting);
  const total = (direction: Direction): number => sum(tests.map((test) => test.capacityTenths[direction] ?? 0));
  const [up, down] = [total("up"), total("down")];
  const figures = { up: powerText(up), down: powerText(down), minimum: powerText(setting.minCapacityTenths) };
  return {
    identity: identityFaults(dossier, setting),
    gaps: {
      a: ofEach(raipeeGaps),
      b: ofEach(aptitudeGaps),
      c: setting.submitted ? [] : [fault("ENABLE-1", m.notSent)],
      d: ofEach(centreGaps),
      e: [...ofEach(technicalGaps), ...faultsOf(m.contact, ["contact"], contactGaps(dossier.contact))],
      f: Math.max(up, down) >= setting.minCapacityTenths ? [] : [fault("ENABLE-1", m.tooSmall, figures, ["tests"])],
      g: [...none, ...coverageFaults(dossier), ...tests.flatMap((test) => test.faults)],
    },
    tests,
    capacityTenths: { up, down },
  };
}

export function unmet({ gaps }: Assessment): Requirement[] {
  return REQUIREMENTS.filter((requirement) => gaps[requirement].length > 0);
}
