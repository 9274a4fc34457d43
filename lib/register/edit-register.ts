import { eq } from "drizzle-orm";
import { z } from "zod";
import { controlCentres, installations, participants, units } from "@/db/schema/register";
import { defineMessages } from "@/lib/i18n/text";
import { type Fault, PORTAL_RULES, attempt, fault, refuseIfAny } from "@/lib/market/fault";
import { hasEicShape, isValidEic, isValidNif, tidyIdentifier } from "@/lib/market/identifiers";
import { code, freeText } from "@/lib/market/input";
import { OPERATOR, refuseAsMissing } from "@/lib/verbs/actor";
import { type Verb, defineVerb } from "@/lib/verbs/verb";
import { saveControlCentres } from "./save-control-centres";
import { saveInstallations } from "./save-installations";
import { saveParticipants } from "./save-participants";
import { saveUnits } from "./save-units";

/* One typed row at a time. An import takes the identifiers that its file holds; a person's are checked for slips. */

const m = defineMessages({
  taken: ["El código {code} ya figura en el registro.", "The code {code} is already in the register."],
  eicShape: [
    "Un EIC tiene 16 caracteres: letras, cifras o guiones.",
    "An EIC has 16 characters: letters, digits or hyphens.",
  ],
  eicCheck: [
    "El carácter de control del EIC no cuadra: revise que esté bien copiado.",
    "The EIC's check character does not match: see that it was copied right.",
  ],
  nif: ["No es un NIF válido: revise el carácter de control.", "This is not a valid NIF: see its check character."],
});

const typed = z.looseObject({
  isNew: z.boolean(),
  code,
  eic: freeText(64)
    .transform((text) => text.toUpperCase() || null)
    .nullish(),
  nif: freeText(64)
    .transform((text) => tidyIdentifier(text) || null)
    .nullish(),
});
type Typed = z.output<typeof typed>;

/** An identifier that was already stored stays as it is, so that it never blocks another edit. */
function typingFaults(row: Typed, stored: Partial<Typed> | undefined): Fault[] {
  const faults: Fault[] = [];
  if (row.isNew && stored) faults.push(fault(PORTAL_RULES.conflict, m.taken, { code: row.code }, ["code"]));
  if (row.eic && row.eic !== stored?.eic?.toUpperCase() && !isValidEic(row.eic))
    faults.push(fault(PORTAL_RULES.input, hasEicShape(row.eic) ? m.eicCheck : m.eicShape, undefined, ["eic"]));
  if (row.nif && row.nif !== stored?.nif && !isValidNif(row.nif))
    faults.push(fault(PORTAL_RULES.input, m.nif, undefined, ["nif"]));
  return faults;
}

function editorOf<Row>(
  table: typeof participants | typeof units | typeof installations | typeof controlCentres,
  save: Verb<{ rows: Row[] }, unknown>,
): Verb<Row & { isNew: boolean }, void> {
  return defineVerb({
    access: OPERATOR,
    input: typed as z.ZodType<Typed, Row & { isNew: boolean }>,
    async run(work, row): Promise<void> {
      const [stored] = await work.tx.select().from(table).where(eq(table.code, row.code));
      if (!row.isNew && !stored) refuseAsMissing();
      const saved = await attempt(() => save.within(work, { rows: [row as Row] }));
      const others = saved.ok ? [] : saved.faults.map((each) => ({ ...each, path: each.path.slice(2) }));
      refuseIfAny([...typingFaults(row, stored), ...others]);
    },
  });
}

export const editParticipant = editorOf(participants, saveParticipants);
export const editUnit = editorOf(units, saveUnits);
export const editInstallation = editorOf(installations, saveInstallations);
export const editControlCentre = editorOf(controlCentres, saveControlCentres);
