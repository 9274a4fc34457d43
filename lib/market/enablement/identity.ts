import { type Text, defineMessages, fill } from "@/lib/i18n/text";
import { type Fault, PORTAL_RULES, type Path, fault } from "../fault";
import { isValidCil, isValidEic, isValidNif } from "../identifiers";
import { type Technology, isProvider } from "../terms";
import { type Dossier, type Setting, installationLabel } from "./dossier";

const m = defineMessages({
  about: ["{subject}: {what}", "{subject}: {what}"],
  nif: [
    "El NIF no es válido: son 9 caracteres y el último debe cuadrar con los demás.",
    "The NIF is not valid: it has 9 characters, and the last must agree with the rest.",
  ],
  eic: [
    "El EIC no es válido: son 16 caracteres en mayúsculas y el último debe cuadrar con los demás.",
    "The EIC is not valid: it has 16 upper-case characters, and the last must agree with the rest.",
  ],
  cil: [
    "El CIL no es válido: es el CUPS, con sus dos letras de control, seguido de tres cifras.",
    "The CIL is not valid: it is the CUPS, with its two check letters, followed by three digits.",
  ],
  codeShape: [
    "Un código nuevo lleva hasta 20 letras mayúsculas, cifras, «-» o «_».",
    "A new code has up to 20 upper-case letters, digits, “-” or “_”.",
  ],
  noNif: ["Falta el NIF del titular.", "The owner's NIF is missing."],
  noCode: ["Falta el código.", "The code is missing."],
  noName: ["Falta el nombre.", "The name is missing."],
  noInstallations: ["Añada al menos una instalación.", "Add at least one installation."],
  taken: ["Ese código ya está registrado a nombre de otro sujeto.", "That code is registered to another participant."],
  eicTaken: [
    "Ese EIC ya identifica a otra unidad o instalación.",
    "That EIC already identifies another unit or installation.",
  ],
  repeated: ["El código está repetido.", "The code is repeated."],
  otherUnit: [
    "Pertenece a su unidad {unit}. Solo el operador puede cambiarla de unidad.",
    "It belongs to your unit {unit}. Only the operator can move it.",
  ],
  cannotPump: ["esa tecnología no es la de una unidad de bombeo.", "that technology is not a pumping unit's."],
  notProvider: [
    "Solo pueden habilitarse unidades de generación o de bombeo.",
    "Only generation and pumping units can be enabled.",
  ],
});

// What is wrong with an identifier as typed, or `null`.
export const nifProblem = (text: string): Text | null => (isValidNif(text) ? null : m.nif);
export const cilProblem = (text: string): Text | null => (text === "" || isValidCil(text) ? null : m.cil);
export const newCodeProblem = (text: string): Text | null =>
  /^[A-Z0-9][A-Z0-9_-]{0,19}$/.test(text) ? null : m.codeShape;

/** The register has a few EICs that fail their check; those are not the applicant's to mend. */
export function eicProblem(text: string, registered?: string | null): Text | null {
  return text === "" || text === registered || isValidEic(text) ? null : m.eic;
}

const CONSUMING: readonly Technology[] = ["pumping", "hydro", "storage", "other"];

interface Named {
  code: string;
  name: string;
  eic: string;
}

/** Whether the dossier names things that exist, or may be created, for this applicant. Any fault stops its submission. */
export function identityFaults(dossier: Dossier, setting: Setting): Fault[] {
  const { nif, unit, installations } = dossier;
  const faults: Fault[] = [];
  const add = (subject: string | null, path: Path, what: Text | null, rule: string = PORTAL_RULES.input): void => {
    if (what) faults.push(subject ? fault(rule, m.about, { subject, what }, path) : fault(rule, what, undefined, path));
  };
  const checkNames = (subject: string, at: Path, named: Named, known?: { eic: string | null } | null): void => {
    add(subject, [...at, "code"], named.code === "" ? m.noCode : known ? null : newCodeProblem(named.code));
    add(subject, [...at, "name"], named.name === "" ? m.noName : null);
    add(subject, [...at, "eic"], eicProblem(named.eic, known?.eic));
    if (named.eic !== known?.eic && setting.taken.eics.includes(named.eic)) add(subject, [...at, "eic"], m.eicTaken);
  };

  add(null, ["nif"], nif === "" ? m.noNif : nifProblem(nif));
  if (setting.taken.unit) add(unit.code, ["unit", "code"], m.taken, "ENABLE-1");
  checkNames(unit.code, ["unit"], unit, setting.unit);
  if (setting.unit && !isProvider(setting.unit.kind)) add(unit.code, ["unit", "code"], m.notProvider, "ENABLE-1");
  if (!setting.unit && unit.kind === "pumping" && !CONSUMING.includes(unit.technology))
    add(unit.code, ["unit", "technology"], m.cannotPump);
  if (installations.length === 0) add(null, ["installations"], m.noInstallations, "ENABLE-1");

  installations.forEach((each, index) => {
    const [subject, at] = [installationLabel(each, index), ["installations", index]];
    const known = setting.installations.find(({ code }) => code === each.code);
    const earlier = installations.slice(0, index);
    if (setting.taken.installations.includes(each.code)) add(subject, [...at, "code"], m.taken, "ENABLE-1");
    if (known && known.unitCode !== unit.code)
      add(subject, [...at, "code"], fill(m.otherUnit, { unit: known.unitCode }), "ENABLE-1");
    if (each.code !== "" && earlier.some(({ code }) => code === each.code)) add(subject, [...at, "code"], m.repeated);
    if (each.eic !== "" && each.eic !== known?.eic && earlier.some(({ eic }) => eic === each.eic))
      add(subject, [...at, "eic"], m.eicTaken);
    checkNames(subject, at, each, known);
    add(subject, [...at, "cil"], cilProblem(each.cil));
  });
  return faults;
}
