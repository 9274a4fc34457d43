import { energyText, formatDateTime, moneyText, powerText, priceText, quantityText } from "@/lib/i18n/format";
import { type Text, defineMessages, inEachLocale, joinTexts } from "@/lib/i18n/text";
import { METERED, PERCENT } from "@/lib/market/quantities";
import {
  directionNames,
  directionOf,
  directionWords,
  kindNames,
  priorityNames,
  technologyNames,
} from "@/lib/market/terms";
import { causeNames } from "@/lib/operations/exceptional-terms";
import { parameterNames, tieNames } from "@/lib/operations/parameter-names";
import { roleNames } from "@/lib/verbs/actor";

const m = defineMessages({ yes: ["Sí", "Yes"], no: ["No", "No"] });

/** `null` for a value of a type that the field does not hold. */
type Show = (value: unknown) => Text | null;

export const verbatim = (text: string): Text => inEachLocale(() => text);

const figure =
  (show: (value: number) => Text): Show =>
  (value) =>
    typeof value === "number" ? show(value) : null;
const plain: Show = (value) => (["string", "number"].includes(typeof value) ? verbatim(String(value)) : null);
const yesNo: Show = (value) => (value ? m.yes : m.no);
const named =
  (names: Record<string, Text>): Show =>
  (value) => {
    const known = [value].flat().flatMap((key) => names[String(key)] ?? []);
    return known.length > 0 ? joinTexts(known, ", ") : null;
  };
const counted = (unit: string): Show => figure((value) => verbatim(`${value}\u00a0${unit}`));

const energy = figure(energyText);
const power = figure(powerText);
const price = figure(priceText);
const time = figure((value) => verbatim(formatDateTime(value)));
const directed = figure((value) => joinTexts([energyText(Math.abs(value)), directionWords[directionOf(value)]]));

type Field = [label: Text, show: Show];
const field = (es: string, en: string, show: Show = plain): Field => [{ es, en }, show];

/** How the fields of an audit entry's `before` and `after` read, in the order in which they are listed. Others are not shown. */
export const AUDIT_FIELDS: Record<string, Field> = {
  name: field("Nombre", "Name"),
  email: field("Correo", "E-mail"),
  roles: field("Perfiles", "Roles", named(roleNames)),
  participantCode: field("Sujeto", "Participant"),
  unitCode: field("Unidad", "Unit"),
  installationCode: field("Instalación", "Installation"),
  eic: field("EIC", "EIC"),
  nif: field("NIF", "Tax number (NIF)"),
  kind: field("Tipo", "Kind", named(kindNames)),
  technology: field("Tecnología", "Technology", named(technologyNames)),
  priority: field("Prioridad", "Priority", named(priorityNames)),
  zone: field("Zona de regulación", "Regulation zone"),
  subjectCode: field("Sujeto de liquidación", "Settlement subject"),
  authorised: field("Autorizado", "Authorised", yesNo),
  startsAt: field("Desde", "From", time),
  endsAt: field("Hasta", "Until", time),
  effectiveAt: field("Con efecto desde", "In effect from", time),
  revokedAt: field("Revocada desde", "Revoked from", time),
  direction: field("Sentido", "Direction", named(directionNames)),
  minTenths: field("Mínimo", "Minimum", power),
  maxTenths: field("Máximo", "Maximum", power),
  technicalMinimumTenths: field("Mínimo técnico", "Technical minimum", power),
  availableTenths: field("Potencia disponible", "Available power", power),
  capacityUpTenths: field("Capacidad a subir", "Capacity up", power),
  capacityDownTenths: field("Capacidad a bajar", "Capacity down", power),
  energyTenths: field("Energía", "Energy", energy),
  energyThousandths: field(
    "Medida",
    "Reading",
    figure((value) => quantityText(value, METERED)),
  ),
  signedTenths: field("Energía", "Energy", directed),
  priceCents: field("Precio", "Price", price),
  amountCents: field("Importe", "Amount", figure(moneyText)),
  demandForecastTenths: field("Demanda prevista", "Demand forecast", energy),
  demandScheduledTenths: field("Demanda programada", "Scheduled demand", energy),
  renewableForecastTenths: field("Renovable prevista", "Renewable forecast", energy),
  renewableScheduledTenths: field("Renovable programada", "Scheduled renewables", energy),
  crossBorderTenths: field("Energía transfronteriza", "Cross-border energy", energy),
  gateMinutes: [parameterNames.gateMinutes, counted("min")],
  resultsMinutes: [parameterNames.resultsMinutes, counted("min")],
  lastRunMinutes: [parameterNames.lastRunMinutes, counted("min")],
  horizonDays: [parameterNames.horizonDays, counted("d")],
  maxBlocks: [parameterNames.maxBlocks, plain],
  maxIndivisibleTenths: [parameterNames.maxIndivisibleTenths, energy],
  priceFloorCents: [parameterNames.priceFloorCents, price],
  priceCeilingCents: [parameterNames.priceCeilingCents, price],
  overshootHundredths: [parameterNames.overshootHundredths, figure((value) => quantityText(value, PERCENT))],
  divisibleTies: [parameterNames.divisibleTies, named(tieNames)],
  resultClaimMinutes: [parameterNames.resultClaimMinutes, counted("min")],
  statementClaimDays: [parameterNames.statementClaimDays, counted("d")],
  minCapacityTenths: [parameterNames.minCapacityTenths, power],
  cause: field("Causa", "Cause", named(causeNames)),
  details: field("Detalle", "Details"),
  text: field("Texto", "Text"),
  reason: field("Motivo", "Reason"),
  toldBy: field("Cómo se comunicó", "How it was told"),
  regulatorReference: field("Envío a la CNMC", "Sent to the CNMC"),
};

/** One field's value in words; `null` when it has none. */
export function fieldText(name: string, value: unknown): Text | null {
  return value === null ? null : (AUDIT_FIELDS[name]?.[1](value) ?? null);
}
