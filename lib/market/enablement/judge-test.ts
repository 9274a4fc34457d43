import { powerText, quantityText } from "@/lib/i18n/format";
import { type Text, type Values, defineMessages, fill } from "@/lib/i18n/text";
import { type Fault, type Path, fault } from "../fault";
import { HOUR_MS, type Instant } from "../periods";
import { METERED } from "../quantities";
import { DIRECTIONS, type Direction, type Technology, directionWords } from "../terms";
import {
  type DeclaredInstallation,
  type DeclaredTest,
  type Dossier,
  type Setting,
  type TestOrder,
  powerOf,
} from "./dossier";
import { lowestChange, rampsOf } from "./ramps";

const ORDER_TOLERANCE_PERCENT = 10;
const ORDERS_WITHIN_MS = 72 * HOUR_MS;
const JOINT_MAX_TENTHS = 10_000;
const THERMAL: readonly (Technology | null)[] = ["combined-cycle", "thermal", "nuclear", "cogeneration", "biomass"];

const m = defineMessages({
  inTest: ["Prueba {number}: {what}", "Test {number}: {what}"],
  nobody: ["marque las instalaciones que la hicieron.", "tick the installations that took it."],
  otherUnit: [
    "{code} está en la unidad {unit}, y las instalaciones probadas juntas deben estar en la misma.",
    "{code} is in unit {unit}, and installations tested together must be in the same one.",
  ],
  absent: [
    "{code} no está en esta solicitud. Separar un grupo probado en conjunto exige pruebas nuevas.",
    "{code} is not in this application. Breaking up a group that was tested together needs new tests.",
  ],
  centres: [
    "las instalaciones probadas juntas deben tener el mismo centro de control.",
    "installations tested together must have the same control centre.",
  ],
  tooLarge: ["el grupo suma {power} y el máximo es {max}.", "the group adds up to {power} and the limit is {max}."],
  regrouped: [
    "el grupo ya no es el que se aprobó ({group}), así que necesita pruebas posteriores a aquellas.",
    "the group is no longer the one approved ({group}), so it needs tests later than those.",
  ],
  noRamp: ["falta una variación de 30 minutos {direction}.", "a 30-minute change {direction} is missing."],
  impossibleRamp: [
    "la variación {direction} debe estar entre cero y la potencia probada, {power}.",
    "the change {direction} must lie between zero and the power tested, {power}.",
  ],
  noColdStart: ["falta el arranque en frío.", "the cold start is missing."],
  noHotStart: ["falta el arranque en caliente.", "the hot start is missing."],
  incomplete: [
    "complete la hora, el sentido, el programa y la energía de la orden {order}.",
    "complete the time, direction, programme and energy of order {order}.",
  ],
  future: ["la orden {order} tiene fecha futura.", "order {order} is dated in the future."],
  negative: [
    "las energías de la orden {order} van en positivo.",
    "the energies of order {order} must not be negative.",
  ],
  missed: [
    "la orden {order} entregó {delivered}, fuera del ±10 % del nuevo programa (de {low} a {high}).",
    "order {order} delivered {delivered}, outside ±10 % of the new programme ({low} to {high}).",
  ],
  sameDirection: ["las dos órdenes deben ser de sentidos opuestos.", "the two orders must be in opposite directions."],
  sameTime: ["las dos órdenes no pueden ser simultáneas.", "the two orders cannot be at the same time."],
  tooFarApart: ["entre las dos órdenes pasan más de 72 horas.", "the two orders are more than 72 hours apart."],
});

export interface TestResult {
  capacityTenths: Record<Direction, number | null>;
  /** Whether a cold and a hot start are asked of it. */
  thermal: boolean;
  /** Empty when it is passed. */
  faults: Fault[];
}

export interface OrderResult {
  lowThousandths: number;
  highThousandths: number;
  passed: boolean;
}

/** ENABLE-2: within ±10 % of the new programme, both ends included. `null` until it has both figures. */
export function judgeOrder({ programmeTenths, deliveredThousandths }: TestOrder): OrderResult | null {
  if (programmeTenths === null || deliveredThousandths === null) return null;
  // Tenths times a percentage are thousandths, so the bounds are exact.
  const lowThousandths = programmeTenths * (100 - ORDER_TOLERANCE_PERCENT);
  const highThousandths = programmeTenths * (100 + ORDER_TOLERANCE_PERCENT);
  const passed = deliveredThousandths >= lowThousandths && deliveredThousandths <= highThousandths;
  return { lowThousandths, highThousandths, passed };
}

const ofTests = (message: Text, path: Path, values?: Values): Fault => fault("ENABLE-2", message, values, path);
const ofGroup = (message: Text, values?: Values): Fault => fault("ENABLE-3", message, values, ["installations"]);

function orderFault(order: TestOrder, index: number, now: Instant): Fault | null {
  const number = { order: index + 1 };
  const at = (field: string): Path => ["orders", index, field];
  const [missing] = Object.entries(order).find(([, value]) => value === null) ?? [];
  const result = judgeOrder(order);
  if (missing || !result) return ofTests(m.incomplete, at(missing ?? "at"), number);
  if ((order.at ?? 0) > now) return ofTests(m.future, at("at"), number);
  if (result.lowThousandths < 0) return ofTests(m.negative, at("programmeTenths"), number);
  if (result.passed) return null;
  return ofTests(m.missed, at("deliveredThousandths"), {
    ...number,
    delivered: quantityText(order.deliveredThousandths ?? 0, METERED),
    low: quantityText(result.lowThousandths, METERED),
    high: quantityText(result.highThousandths, METERED),
  });
}

function orderFaults({ orders }: DeclaredTest, now: Instant): Fault[] {
  const faults = orders.flatMap((order, index) => orderFault(order, index, now) ?? []);
  const [first, second] = orders;
  if (first.direction !== null && first.direction === second.direction)
    faults.push(ofTests(m.sameDirection, ["orders", 1, "direction"]));
  if (first.at === null || second.at === null) return faults;
  if (first.at === second.at) faults.push(ofTests(m.sameTime, ["orders", 1, "at"]));
  if (Math.abs(second.at - first.at) > ORDERS_WITHIN_MS) faults.push(ofTests(m.tooFarApart, ["orders", 1, "at"]));
  return faults;
}

/** An approved test that shares installations with this one, but not all of them, and that this one does not postdate. */
function regroupedFrom(test: DeclaredTest, { approvedTests }: Setting): string[] | undefined {
  const startedAt = Math.min(...test.orders.map((order) => order.at ?? Infinity));
  return approvedTests.find(({ installations, orders }) => {
    const shared = installations.filter((code) => test.installations.includes(code)).length;
    const same = shared === installations.length && shared === test.installations.length;
    return shared > 0 && !same && orders.some((order) => (order.at ?? 0) >= startedAt);
  })?.installations;
}

/** ENABLE-3 */
function groupFaults(test: DeclaredTest, members: DeclaredInstallation[], unitCode: string, setting: Setting): Fault[] {
  if (test.installations.length === 0) return [ofTests(m.nobody, ["installations"])];
  const faults = test.installations.flatMap((code) => {
    const unit = setting.installations.find((each) => each.code === code)?.unitCode ?? unitCode;
    if (unit !== unitCode) return ofGroup(m.otherUnit, { code, unit });
    return members.some((each) => each.code === code) ? [] : ofGroup(m.absent, { code });
  });
  if (new Set(members.flatMap((each) => each.controlCentre ?? [])).size > 1) faults.push(ofGroup(m.centres));
  if (members.length > 1 && powerOf(members) > JOINT_MAX_TENTHS)
    faults.push(ofGroup(m.tooLarge, { power: powerText(powerOf(members)), max: powerText(JOINT_MAX_TENTHS) }));
  const former = regroupedFrom(test, setting);
  return former ? [...faults, ofGroup(m.regrouped, { group: former.join(", ") })] : faults;
}

function capacityFaults(capacity: TestResult["capacityTenths"], testedPower: number | null): Fault[] {
  return DIRECTIONS.flatMap((each) => {
    const [change, direction] = [capacity[each], directionWords[each]];
    if (change === null) return ofTests(m.noRamp, ["ramps"], { direction });
    if (change >= 0 && change <= (testedPower ?? change)) return [];
    return ofTests(m.impossibleRamp, ["ramps"], { direction, power: powerText(testedPower ?? 0) });
  });
}

/** ENABLE-2 and 3, for each of a dossier's tests. */
export function judgeTests(dossier: Dossier, setting: Setting): TestResult[] {
  return dossier.tests.map((test, index) => {
    const members = dossier.installations.filter(({ code }) => test.installations.includes(code));
    const ramps = rampsOf(test, dossier.unit.kind);
    const capacityTenths = { up: lowestChange(ramps, "up"), down: lowestChange(ramps, "down") };
    const thermal = members.some(({ technology }) => THERMAL.includes(technology));
    const powerKnown = members.length > 0 && members.every(({ maxTenths }) => maxTenths !== null);
    const faults = [
      ...groupFaults(test, members, dossier.unit.code, setting),
      ...capacityFaults(capacityTenths, powerKnown ? powerOf(members) : null),
      ...(thermal && (test.coldStartMinutes ?? 0) <= 0 ? [ofTests(m.noColdStart, ["coldStartMinutes"])] : []),
      ...(thermal && (test.hotStartMinutes ?? 0) <= 0 ? [ofTests(m.noHotStart, ["hotStartMinutes"])] : []),
      ...orderFaults(test, setting.now),
    ].map(({ rule, message, path }) => ({
      rule,
      message: fill(m.inTest, { number: index + 1, what: message }),
      path: ["tests", index, ...path],
    }));
    return { capacityTenths, thermal, faults };
  });
}
