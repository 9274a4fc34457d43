import { uploadAttachment } from "@/lib/attachments/upload-attachment";
import { sampleDossier } from "@/lib/demo/sample-dossier";
import { samplePdf } from "@/lib/demo/sample-pdf";
import { approveApplication } from "@/lib/enablement/decide-application";
import { saveDraft } from "@/lib/enablement/save-draft";
import { startApplication } from "@/lib/enablement/start-application";
import { submitApplication } from "@/lib/enablement/submit-application";
import { REQUIREMENTS } from "@/lib/market/enablement/requirements";
import { unwrap } from "@/lib/market/fault";
import { at } from "./market";

// Builders for applications. The market that they assume is at NOW, and has an authorised control centre, CC.

export const NOW = "2026-03-02T09:10:00+01:00";
export const NOON = at("2026-03-02T12:00:00+01:00");
export const ALL_MET = Object.fromEntries(REQUIREMENTS.map((each) => [each, { met: true, comment: "" }]));

/** A hydro unit of two installations, `CODE-1` (30 MW) and `CODE-2` (8 MW), that proved 20 MW together. */
export function soundDossier(code, file = { id: "evidence" }) {
  const plant = {
    unit: { code, name: `Salto ${code}`, eic: "", kind: "generation", technology: "hydro" },
    installations: [
      { code: `${code}-1`, name: "Grupo 1", maxTenths: 300 },
      { code: `${code}-2`, name: "Grupo 2", maxTenths: 80 },
    ],
    controlCentre: "CC",
    capacityTenths: 200,
    testedAt: at("2026-02-20T12:00:00+01:00"),
  };
  return sampleDossier(plant, { certificate: file, aptitude: file });
}

/** Saves a sound dossier, as changed by `edit`, and returns the application's id. */
export async function draftApplication(owner, code, edit = (_dossier) => {}) {
  const file = unwrap(await uploadAttachment(owner, { name: "prueba.pdf", content: samplePdf(code) }));
  const dossier = soundDossier(code, file);
  const { id } = unwrap(await startApplication(owner, { unit: dossier.unit }));
  edit(dossier);
  unwrap(await saveDraft(owner, { id, revision: null, dossier }));
  return id;
}

export async function sendApplication(owner, code, edit = undefined) {
  const id = await draftApplication(owner, code, edit);
  unwrap(await submitApplication(owner, { id, revision: null }));
  return id;
}

/** The operator confirms all seven and approves from noon. Returns the outcome. */
export function approve(operator, id, fields = {}) {
  return approveApplication(operator, {
    id,
    submission: 1,
    verdicts: ALL_MET,
    reason: "Cumple",
    effectiveAt: NOON,
    ...fields,
  });
}
