import { defineMessages } from "@/lib/i18n/text";
import { type Fault, PORTAL_RULES, fault } from "@/lib/market/fault";
import { isValidEic } from "@/lib/market/identifiers";
import { POWER } from "@/lib/market/quantities";
import { type Priority, type Technology, type UnitKind, priorityNames } from "@/lib/market/terms";
import { UNIT, columnNames as names } from "./headings";
import { type FileFault, type Reading, at } from "./reading";
import { classOfProduction, kindOfUnit } from "./register-classes";
import { fold } from "./source";
import { choiceField, codeField, optional, orEmpty, quantityField, textField } from "./table/fields";
import { readTable } from "./table/read-table";

const m = defineMessages({
  eic: [
    "El EIC {eic} de {code} no supera su carácter de control. Se carga tal cual.",
    "The EIC {eic} of {code} fails its check character. It is loaded as it is.",
  ],
  unknownType: [
    "El tipo «{type}» de {code} no se reconoce: se carga como «Otra», que no puede ofertar.",
    "The type “{type}” of {code} is not recognised: it is loaded as “Other”, which cannot offer.",
  ],
  negative: ["La potencia no puede ser negativa.", "The power cannot be negative."],
  trade: ["Negocio", "Trade"],
  shortName: ["Descripción corta", "Short description"],
});

const sideNames = defineMessages({ sale: ["Venta", "Sale"], purchase: ["Compra", "Buy"] });

/** Whether a unit delivers energy to the system or takes it. */
export type Side = keyof typeof sideNames;

/** eSIOS's word for "in no regulation zone". */
export const NO_ZONE = "SZR";

export interface ParticipantRecord {
  code: string;
  name: string;
  eic: string | null;
}

export interface InstallationRecord extends ParticipantRecord {
  unitCode: string;
  technology: Technology;
  maxTenths: number;
}

export interface UnitRecord extends ParticipantRecord {
  participantCode: string;
  kind: UnitKind;
  technology: Technology;
  priority: Priority;
  maxTenths: number;
  zone: string | null;
  side: Side | null;
}

const CODE_ALIASES = ["código", "code"];
const PARTICIPANT_ALIASES = ["BRP code", "sujeto", "SM", "código de SM", "market participant"];

const eic = optional(codeField({ name: names.eic, aliases: ["EIC"] }));
const plant = {
  name: optional(
    textField({ name: names.name, aliases: ["descripción larga", "large description", "long description"] }),
  ),
  shortName: optional(textField({ name: m.shortName })),
  eic,
  production: textField({ name: names.production, aliases: ["tecnología", "technology"] }),
  maxTenths: quantityField(
    { name: names.maxPower, aliases: ["maximum power capacity", "potencia", "power", "max power", "max"] },
    POWER,
  ),
};

const checkPower = ({ maxTenths }: { maxTenths: number }): Fault[] =>
  maxTenths < 0 ? [fault(PORTAL_RULES.input, m.negative, undefined, ["maxTenths"])] : [];

/** The real register holds a few, so they only warn. */
function withEicWarnings<Row extends ParticipantRecord>(reading: Reading<Row>): Reading<Row> {
  const warnings = reading.rows.flatMap(({ code, eic }, index) =>
    eic === null || isValidEic(eic)
      ? []
      : at(reading.placeOf(index, "eic"), fault(PORTAL_RULES.input, m.eic, { code, eic })),
  );
  return { ...reading, warnings: [...reading.warnings, ...warnings] };
}

export async function readParticipants(file: Uint8Array): Promise<Reading<ParticipantRecord>> {
  const fields = {
    code: codeField({
      name: names.participantCode,
      aliases: [...CODE_ALIASES, ...PARTICIPANT_ALIASES, names.participant.es, names.participant.en],
    }),
    name: textField({ name: names.name, aliases: ["razón social"] }),
    eic,
  };
  return withEicWarnings(await readTable(file, fields, { key: ["code"], foreign: [{ name: names.unitCode }] }));
}

export async function readUnits(file: Uint8Array): Promise<Reading<UnitRecord>> {
  const fields = {
    code: codeField({
      name: names.unitCode,
      aliases: [...CODE_ALIASES, UNIT.name.es, UNIT.name.en, ...(UNIT.aliases ?? [])],
    }),
    participantCode: codeField({
      name: names.participant,
      aliases: [...PARTICIPANT_ALIASES, names.participantCode.es, names.participantCode.en],
    }),
    ...plant,
    type: orEmpty(textField({ name: names.unitType, aliases: ["UP type", "kind"] })),
    priority: optional(choiceField({ name: names.priority }, priorityNames)),
    zone: orEmpty(codeField({ name: names.zone, aliases: ["zona", "zone"] })),
    side: optional(choiceField({ name: m.trade, aliases: ["business"] }, sideNames, { sale: ["sell"] })),
  };
  const table = await readTable(file, fields, { key: ["code"], check: checkPower });
  const warnings: FileFault[] = [...table.warnings];
  const rows = table.rows.map(({ name, shortName, production, type, priority, zone, ...row }, index): UnitRecord => {
    const kind = kindOfUnit(type, production);
    if (kind === null) {
      const unknown = fault(PORTAL_RULES.input, m.unknownType, { code: row.code, type: type ?? production });
      warnings.push(at(table.placeOf(index, "type"), unknown));
    }
    const derived = classOfProduction(production);
    return {
      ...row,
      name: name ?? shortName ?? row.code,
      kind: kind ?? "other",
      technology: derived.technology,
      priority: priority ?? (kind === "generation" ? derived.priority : "other"),
      zone: fold(zone ?? "") === fold(NO_ZONE) ? null : zone,
    };
  });
  return withEicWarnings({ ...table, rows, warnings });
}

export async function readInstallations(file: Uint8Array): Promise<Reading<InstallationRecord>> {
  const fields = {
    code: codeField({
      name: names.installationCode,
      aliases: [...CODE_ALIASES, "UF code", "UF", "instalación", "installation", "unidad física"],
    }),
    unitCode: codeField({ ...UNIT, aliases: ["vinculación con UP", ...(UNIT.aliases ?? [])] }),
    ...plant,
  };
  const table = await readTable(file, fields, { key: ["code"], check: checkPower });
  const rows = table.rows.map(({ name, shortName, production, ...row }) => ({
    ...row,
    name: name ?? shortName ?? row.code,
    technology: classOfProduction(production).technology,
  }));
  return withEicWarnings({ ...table, rows });
}
