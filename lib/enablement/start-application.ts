import { and, desc, eq } from "drizzle-orm";
import { z } from "zod";
import { only } from "@/db/helpers";
import { type StoredDossier, applications } from "@/db/schema/enablement";
import { installations, participants } from "@/db/schema/register";
import { defineMessages } from "@/lib/i18n/text";
import { type DeclaredUnit, blankInstallation } from "@/lib/market/enablement/dossier";
import { identityFaults } from "@/lib/market/enablement/identity";
import { OPEN_STATES } from "@/lib/market/enablement/workflow";
import { refuse, refuseIfAny } from "@/lib/market/fault";
import { code } from "@/lib/market/input";
import { isProvider } from "@/lib/market/terms";
import { type Unit, unitsByCode } from "@/lib/register/known-units";
import { OWNER, memberOf, refuseAsMissing } from "@/lib/verbs/actor";
import { type Work, defineVerb } from "@/lib/verbs/verb";
import { auditApplication } from "./application";
import { unitInput } from "./dossier-input";
import { loadSetting } from "./setting";
import { enablementsOf, holdsEnablement, standingOf } from "./standing";
import { addEvent } from "./timeline";

const m = defineMessages({
  started: ["borrador iniciado.", "draft begun."],
  notProvider: [
    "{code} no es una unidad de generación ni de bombeo.",
    "{code} is neither a generation nor a pumping unit.",
  ],
});

/** A registered unit is applied for as the register has it. */
export function declaredFrom({ code, name, eic, kind, technology }: Unit): DeclaredUnit {
  if (!isProvider(kind)) refuse("ENABLE-1", m.notProvider, { code });
  return { code, name, eic: eic ?? "", kind, technology };
}

/** The applicant's own unit of that code. */
export async function ownUnit({ tx, actor }: Work, unitCode: string): Promise<Unit | null> {
  const unit = (await unitsByCode(tx, [unitCode])).get(unitCode);
  return unit?.participantCode === actor.participantCode ? unit : null;
}

/** All that is already known, so that the owner types nothing twice: the earlier dossier, under today's register. */
async function firstDraft(
  { tx }: Work,
  unit: DeclaredUnit,
  nif: string | null,
  earlier?: StoredDossier,
): Promise<StoredDossier> {
  const registered = await tx
    .select()
    .from(installations)
    .where(eq(installations.unitCode, unit.code))
    .orderBy(installations.code);
  if (earlier) {
    const restated = earlier.installations.map((each) => {
      const known = registered.find(({ code }) => code === each.code);
      return known ? { ...each, name: known.name, technology: known.technology, maxTenths: known.maxTenths } : each;
    });
    return { ...earlier, unit, installations: restated };
  }
  const first = { code: `${unit.code.slice(0, 18)}-1`, name: unit.name, technology: unit.technology };
  return {
    nif: nif ?? "",
    unit,
    installations: (registered.length > 0 ? registered : [first]).map((each) => blankInstallation(each)),
    contact: { name: "", phone: "", email: "" },
    tests: [],
  };
}

/** Begins a draft for one of the company's units, or for a new one. If one is already open, that is the answer. */
export const startApplication = defineVerb({
  access: OWNER,
  input: z.object({ unitCode: code.optional(), unit: unitInput.optional() }),
  async run(work, input): Promise<{ id: number }> {
    const { participantCode } = memberOf(work.actor);
    // The lock makes two clicks give one draft.
    const company = only(
      await work.tx.select().from(participants).where(eq(participants.code, participantCode)).for("no key update"),
    );
    const registered = await ownUnit(work, input.unit?.code ?? input.unitCode ?? "");
    const unit = registered ? declaredFrom(registered) : (input.unit ?? refuseAsMissing());
    const earlier = await work.tx
      .select()
      .from(applications)
      .where(and(eq(applications.participantCode, participantCode), eq(applications.unitCode, unit.code)))
      .orderBy(desc(applications.id));
    const open = earlier.find(({ state }) => OPEN_STATES.includes(state));
    if (open) return { id: open.id };

    const model = earlier.find(({ state }) => state === "approved") ?? earlier.find(({ submission }) => submission > 0);
    const dossier = await firstDraft(work, unit, company.nif, model?.dossier);
    const draft = { participantCode, state: "draft", submission: 0 } as const;
    const setting = await loadSetting(work.tx, work.now, draft, dossier);
    refuseIfAny(identityFaults(dossier, setting).filter(({ path }) => path[0] === "unit"));
    const isUpdate = holdsEnablement(standingOf(await enablementsOf(work.tx, unit.code), work.now));
    const application = only(
      await work.tx
        .insert(applications)
        .values({ ...draft, unitCode: unit.code, isUpdate, stateSince: work.now, dossier })
        .returning(),
    );
    await addEvent(work, { applicationId: application.id }, "draft", {});
    await auditApplication(work, application, "draft", m.started);
    return { id: application.id };
  },
});
