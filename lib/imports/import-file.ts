import type { FileKind } from "@/lib/formats/kinds";
import { type Outcome, attempt } from "@/lib/market/fault";
import { type Access, type Actor, OPERATOR, TRADER, authorise } from "@/lib/verbs/actor";
import { importOffers } from "./import-offers";
import { importProgramme } from "./import-programme";
import { importInstallations, importParticipants, importUnits } from "./import-register";
import * as tables from "./import-tables";
import type { Importer } from "./importer";
import type { ImportReport, ImportRequest } from "./report";

const IMPORTERS: Record<FileKind, Importer> = {
  participants: importParticipants,
  units: importUnits,
  installations: importInstallations,
  enablements: tables.importEnablements,
  programme: importProgramme,
  prices: tables.importPrices,
  forecasts: tables.importForecasts,
  requirements: tables.importRequirements,
  "security-limits": tables.importSecurityLimits,
  readings: tables.importReadings,
  tertiary: tables.importTertiary,
  offers: importOffers,
};

export const accessToImport = (kind: FileKind): Access => (kind === "offers" ? TRADER : OPERATOR);

/**
 * The one way in for a file, from the upload page, the command line and the API. It is all or nothing.
 * The outcome fails only for an actor who may not import; a faulty file gives a report with the status `refused`.
 */
export function importFile(actor: Actor, kind: FileKind, request: ImportRequest): Promise<Outcome<ImportReport>> {
  return attempt(() => {
    authorise(actor, accessToImport(kind));
    return IMPORTERS[kind](actor, request);
  });
}
