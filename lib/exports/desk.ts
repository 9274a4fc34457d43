import { columnNames as names } from "@/lib/formats/headings";
import { DIRECTED_ENERGY_COLUMNS, PERIOD_COLUMNS, SECURITY_LIMIT_COLUMNS, unitColumn } from "@/lib/formats/layouts";
import { type Column, instantColumn, quantityColumn, textColumn } from "@/lib/formats/table/write-table";
import { defineMessages } from "@/lib/i18n/text";
import { EXCEPTIONAL_PRICE } from "@/lib/market/exceptional";
import type { Instant, Span } from "@/lib/market/periods";
import { ENERGY, MONEY, POWER } from "@/lib/market/quantities";
import type { DatedFilter } from "@/lib/operations/dated-filter";
import { causeNames } from "@/lib/operations/exceptional-terms";
import { listExceptional } from "@/lib/operations/list-exceptional";
import { listDeviations, listUnavailabilities } from "@/lib/operations/list-reports";
import { listSecurityLimits } from "@/lib/operations/list-security-limits";
import { SIGNED_IN } from "@/lib/verbs/actor";
import { type Asked, tableExport } from "./export";

const m = defineMessages({
  installation: ["Instalación", "Installation"],
  available: ["Potencia disponible", "Available power"],
  deviation: ["Desvío por periodo", "Deviation in each period"],
  toldBy: ["Comunicado por", "Told by"],
  amount: ["Importe", "Amount"],
  provisional: ["Provisional", "Provisional"],
  cause: ["Causa", "Cause"],
  details: ["Detalles", "Details"],
  assigned: ["Asignado", "Assigned"],
  justified: ["Justificado", "Justified"],
});

const filterOf = ({ query, now }: Asked): DatedFilter =>
  query.show === "past" ? { pastAt: now } : { standingAt: now };

const cancelledColumn: Column<{ cancelledAt: Instant | null }> = instantColumn(
  names.cancelled,
  (row) => row.cancelledAt,
);

const REPORT_COLUMNS: Column<Span & { reason: string; toldBy: string | null; cancelledAt: Instant | null }>[] = [
  instantColumn(names.from, (row) => row.startsAt),
  instantColumn(names.until, (row) => row.endsAt),
  textColumn(names.reason, (row) => row.reason),
  textColumn(m.toldBy, (row) => row.toldBy),
  cancelledColumn,
];

export const DESK_EXPORTS = {
  "security-limits": tableExport(SIGNED_IN, (asked: Asked) => listSecurityLimits(asked.actor, filterOf(asked)), [
    ...SECURITY_LIMIT_COLUMNS,
    cancelledColumn,
  ]),

  unavailabilities: tableExport(SIGNED_IN, (asked: Asked) => listUnavailabilities(asked.actor, filterOf(asked)), [
    textColumn(m.installation, (row) => row.installationCode),
    unitColumn,
    quantityColumn(m.available, POWER, (row) => row.availableTenths),
    quantityColumn(names.maxPower, POWER, (row) => row.installationMaxTenths),
    ...REPORT_COLUMNS,
  ]),

  deviations: tableExport(SIGNED_IN, (asked: Asked) => listDeviations(asked.actor, filterOf(asked)), [
    unitColumn,
    quantityColumn(m.deviation, ENERGY, (row) => row.energyTenths),
    ...REPORT_COLUMNS,
  ]),

  "exceptional-assignments": tableExport(
    SIGNED_IN,
    ({ actor, query }: Asked) => listExceptional(actor, { owed: query.show === "owed" }),
    [
      unitColumn,
      ...PERIOD_COLUMNS,
      ...DIRECTED_ENERGY_COLUMNS,
      quantityColumn(names.price, EXCEPTIONAL_PRICE, (row) => row.value?.priceTenThousandths),
      quantityColumn(m.amount, MONEY, (row) => row.value?.amountCents),
      textColumn(m.provisional, (row) => row.provisional),
      textColumn(m.cause, (row) => causeNames[row.cause]),
      textColumn(m.details, (row) => row.details),
      instantColumn(m.assigned, (row) => row.assignedAt),
      instantColumn(m.justified, (row) => row.justifiedAt),
      cancelledColumn,
    ],
  ),
};
