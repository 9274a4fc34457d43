import type { StoredDossier } from "@/db/schema/enablement";
import type { Attachment } from "@/lib/attachments/attachment";
import { keyBy } from "@/lib/collections";
import { energyText, formatDateTime, formatDay, powerText, quantityText } from "@/lib/i18n/format";
import { type Text, defineMessages, fill, inEachLocale, joinTexts } from "@/lib/i18n/text";
import { MINUTES, RAMP, type Setting, type TestOrder, installationLabel } from "@/lib/market/enablement/dossier";
import { lowestChange, rampsOf } from "@/lib/market/enablement/ramps";
import type { Requirement } from "@/lib/market/enablement/requirements";
import { METERED, POWER, type Scale } from "@/lib/market/quantities";
import { type Direction, directionWords, kindNames, technologyNames } from "@/lib/market/terms";
import { labels } from "./labels";

export type Part = Requirement | "identity";
export type FactValue = Text | Attachment[] | null;

/** One declared thing, in words, under the requirement that it bears on. */
export interface Fact {
  part: Part;
  subject: Text;
  label: Text;
  value: FactValue;
  /** Present when an earlier dossier said otherwise. */
  change?: { before: FactValue };
}

const m = defineMessages({
  order: [
    "{at}, {direction}: programa {programme}, entregado {delivered}",
    "{at}, {direction}: programme {programme}, delivered {delivered}",
  ],
});

type Lines = [label: Text, value: FactValue][];

const plain = (text: string | null): Text | null => (text ? inEachLocale(() => text) : null);
const figure = (value: number | null, scale: Scale): Text | null =>
  value === null ? null : quantityText(value, scale);
const files = (list: Attachment[]): FactValue => (list.length > 0 ? list : null);

function about(part: Part, subject: Text | string, lines: Lines): Fact[] {
  const named = typeof subject === "string" ? inEachLocale(() => subject) : subject;
  return lines.map(([label, value]) => ({ part, subject: named, label, value }));
}

function orderText({ at, direction, programmeTenths, deliveredThousandths }: TestOrder): Text | null {
  if (at === null || direction === null || programmeTenths === null || deliveredThousandths === null) return null;
  return fill(m.order, {
    at: formatDateTime(at),
    direction: directionWords[direction],
    programme: energyText(programmeTenths),
    delivered: quantityText(deliveredThousandths, METERED),
  });
}

function installationFacts({ installations }: StoredDossier, centres: Setting["centres"]): Fact[] {
  return installations.flatMap((each, index) => {
    const { raipee, aptitude, controlCentre } = each;
    const subject = installationLabel(each, index);
    return [
      ...about("identity", subject, [
        [labels.name, plain(each.name)],
        [labels.eic, plain(each.eic)],
        [labels.cil, plain(each.cil)],
      ]),
      ...about("a", subject, [
        [labels.status, raipee.status && labels[raipee.status]],
        [labels.section, plain(raipee.section && String(raipee.section))],
        [labels.number, plain(raipee.number)],
        [labels.date, plain(raipee.date && formatDay(raipee.date))],
        [labels.certificate, files(raipee.certificate)],
      ]),
      ...about("b", subject, [
        [labels.apt, aptitude.declared ? labels.yes : labels.no],
        [labels.evidence, files(aptitude.evidence)],
      ]),
      ...about("d", subject, [
        [labels.centre, plain(centres.find(({ code }) => code === controlCentre)?.name ?? controlCentre)],
      ]),
      ...about("e", subject, [
        [labels.technology, each.technology && technologyNames[each.technology]],
        [labels.maxPower, figure(each.maxTenths, POWER)],
        [labels.minimum, figure(each.technicalMinimumTenths, POWER)],
        [labels.rampUp, figure(each.rampUpTenths, RAMP)],
        [labels.rampDown, figure(each.rampDownTenths, RAMP)],
      ]),
    ];
  });
}

function testFacts({ tests, unit }: StoredDossier): Fact[] {
  return tests.flatMap((test, index) => {
    const subject = fill(labels.test, { number: index + 1 });
    const ramps = rampsOf(test, unit.kind);
    const changes = (direction: Direction): Text | null => {
      const sizes = ramps.filter((ramp) => ramp.direction === direction).map((ramp) => powerText(ramp.changeTenths));
      return sizes.length > 0 ? joinTexts(sizes, " · ") : null;
    };
    const starts: Lines = [
      [labels.coldStart, figure(test.coldStartMinutes, MINUTES)],
      [labels.hotStart, figure(test.hotStartMinutes, MINUTES)],
    ];
    return [
      ...about("f", subject, [
        [labels.capacityUp, figure(lowestChange(ramps, "up"), POWER)],
        [labels.capacityDown, figure(lowestChange(ramps, "down"), POWER)],
      ]),
      ...about("g", subject, [
        [labels.installations, plain(test.installations.join(", "))],
        [labels.changesUp, changes("up")],
        [labels.changesDown, changes("down")],
        ...starts.filter(([, value]) => value !== null),
        ...test.orders.map((order, at): Lines[number] => [fill(labels.order, { number: at + 1 }), orderText(order)]),
        [labels.report, files(test.report)],
      ]),
    ];
  });
}

function factsIn(dossier: StoredDossier, centres: Setting["centres"]): Fact[] {
  const { unit, contact } = dossier;
  return [
    ...about("identity", labels.unit, [
      [labels.code, plain(unit.code)],
      [labels.name, plain(unit.name)],
      [labels.kind, kindNames[unit.kind]],
      [labels.technology, technologyNames[unit.technology]],
      [labels.eic, plain(unit.eic)],
      [labels.nif, plain(dossier.nif)],
    ]),
    ...installationFacts(dossier, centres),
    ...about("e", labels.contact, [
      [labels.contactName, plain(contact.name)],
      [labels.phone, plain(contact.phone)],
      [labels.email, plain(contact.email)],
    ]),
    ...testFacts(dossier),
  ];
}

const keyOf = ({ part, subject, label }: Fact): string => `${part}\n${subject.en}\n${label.en}`;
const gistOf = (value: FactValue): string | undefined =>
  Array.isArray(value) ? value.map((file) => file.sha256).join() : value?.en;

/** A dossier as facts, each marked if it differs from the earlier one. What was taken out stays, with no value. */
export function factsOf(dossier: StoredDossier, centres: Setting["centres"], earlier?: StoredDossier): Fact[] {
  const facts = factsIn(dossier, centres);
  if (!earlier) return facts;
  const [now, then] = [keyBy(facts, keyOf), keyBy(factsIn(earlier, centres), keyOf)];
  const removed = [...then].flatMap(([key, fact]) => (now.has(key) ? [] : { ...fact, value: null }));
  return [...facts, ...removed].map((fact) => {
    const before = then.get(keyOf(fact))?.value ?? null;
    return gistOf(before) === gistOf(fact.value) ? fact : { ...fact, change: { before } };
  });
}
