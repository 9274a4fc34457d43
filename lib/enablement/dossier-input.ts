import { z } from "zod";
import type { StoredDossier } from "@/db/schema/enablement";
import { attach } from "@/lib/attachments/attach";
import { type Attachment, attachmentsInput } from "@/lib/attachments/attachment";
import { keyBy, unique } from "@/lib/collections";
import { type Dossier, MAX_READINGS, MINUTES, RAIPEE_STATUSES, RAMP } from "@/lib/market/enablement/dossier";
import { tidyIdentifier } from "@/lib/market/identifiers";
import { freeText, instant, quantity } from "@/lib/market/input";
import { ENERGY, METERED, POWER } from "@/lib/market/quantities";
import { DIRECTIONS, PROVIDER_KINDS, TECHNOLOGIES } from "@/lib/market/terms";
import type { Work } from "@/lib/verbs/verb";

const MAX_INSTALLATIONS = 1000;
const MAX_RAMPS = 100;

const [word, line] = [freeText(64), freeText(200)];
const direction = z.enum(DIRECTIONS);

const installation = z.object({
  code: word,
  name: line,
  eic: word,
  cil: word.transform(tidyIdentifier),
  raipee: z.object({
    status: z.enum(RAIPEE_STATUSES).nullable(),
    section: z.literal([1, 2]).nullable(),
    number: line,
    date: word.nullable(),
    certificate: attachmentsInput,
  }),
  aptitude: z.object({ declared: z.boolean(), evidence: attachmentsInput }),
  controlCentre: word.nullable(),
  technology: z.enum(TECHNOLOGIES).nullable(),
  maxTenths: quantity(POWER).nullable(),
  technicalMinimumTenths: quantity(POWER).nullable(),
  rampUpTenths: quantity(RAMP).nullable(),
  rampDownTenths: quantity(RAMP).nullable(),
});

const order = z.object({
  at: instant.nullable(),
  direction: direction.nullable(),
  programmeTenths: quantity(ENERGY).nullable(),
  deliveredThousandths: quantity(METERED).nullable(),
});

const reading = z.object({
  second: z.int().min(0).max(999_999),
  powerTenths: quantity(POWER),
  order: direction.nullable(),
});

const test = z.object({
  installations: z.array(word).max(MAX_INSTALLATIONS).transform(unique),
  ramps: z.array(z.object({ direction, changeTenths: quantity(POWER).nullable() })).max(MAX_RAMPS),
  telemetry: z
    .array(reading)
    .max(MAX_READINGS)
    .transform((readings) => readings.toSorted((a, b) => a.second - b.second)),
  coldStartMinutes: quantity(MINUTES).nullable(),
  hotStartMinutes: quantity(MINUTES).nullable(),
  orders: z.tuple([order, order]),
  report: attachmentsInput,
});

export const unitInput = z.object({
  code: word,
  name: line,
  eic: word,
  kind: z.enum(PROVIDER_KINDS),
  technology: z.enum(TECHNOLOGIES),
});

/** Only the shape: a draft is kept however incomplete or wrong it is, and the checklist says what it lacks. */
export const dossierInput = z.object({
  nif: word.transform(tidyIdentifier),
  unit: unitInput,
  installations: z.array(installation).max(MAX_INSTALLATIONS),
  contact: z.object({ name: line, phone: word, email: line }),
  tests: z.array(test).max(MAX_INSTALLATIONS),
});

type Named = Pick<Attachment, "id">;

/** The dossier with its evidence as stored, whatever the browser said of those files. */
export async function withEvidence(
  work: Work,
  dossier: Dossier<Named>,
  participantCode: string,
): Promise<StoredDossier> {
  const named = [
    ...dossier.installations.flatMap(({ raipee, aptitude }) => [...raipee.certificate, ...aptitude.evidence]),
    ...dossier.tests.flatMap((each) => each.report),
  ];
  const stored = keyBy(await attach(work, named, participantCode), (file) => file.id);
  const files = (list: Named[]): Attachment[] => list.flatMap(({ id }) => stored.get(id) ?? []);
  return {
    ...dossier,
    installations: dossier.installations.map((each) => ({
      ...each,
      raipee: { ...each.raipee, certificate: files(each.raipee.certificate) },
      aptitude: { ...each.aptitude, evidence: files(each.aptitude.evidence) },
    })),
    tests: dossier.tests.map((each) => ({ ...each, report: files(each.report) })),
  };
}
