import { and, desc, eq, getTableColumns, inArray, lt, or, sql } from "drizzle-orm";
import type { Executor } from "@/db/client";
import { applications } from "@/db/schema/enablement";
import { controlCentres, installations, units } from "@/db/schema/register";
import type { Dossier, Setting } from "@/lib/market/enablement/dossier";
import { type ApplicationState, WITH_OWNER } from "@/lib/market/enablement/workflow";
import { parametersFor } from "@/lib/market/parameters";
import { type Instant, periodAt } from "@/lib/market/periods";
import { parameterHistory } from "@/lib/operations/parameter-history";
import type { Application } from "./application";

/** The unit's last approved application, of those before `beforeId` if given. The caller has authorised. */
export async function lastApproved(
  executor: Executor,
  participantCode: string,
  unitCode: string,
  beforeId?: number,
): Promise<Application | undefined> {
  const [found] = await executor
    .select()
    .from(applications)
    .where(
      and(
        eq(applications.participantCode, participantCode),
        eq(applications.unitCode, unitCode),
        eq(applications.state, "approved"),
        beforeId === undefined ? undefined : lt(applications.id, beforeId),
      ),
    )
    .orderBy(desc(applications.id))
    .limit(1);
  return found;
}

/** Codes are compared in upper case, so that no new one can pass for a registered one. */
async function takenIdentifiers(
  executor: Executor,
  participantCode: string,
  dossier: Dossier,
): Promise<Setting["taken"]> {
  const { unit, installations: declared } = dossier;
  const upper = (code: string): string => code.toUpperCase();
  const eics = [unit, ...declared].map((each) => each.eic).filter((eic) => eic !== "");
  const [likeUnits, likeInstallations] = await Promise.all([
    executor
      .select({ code: units.code, eic: units.eic, holder: units.participantCode })
      .from(units)
      .where(or(eq(sql`upper(${units.code})`, upper(unit.code)), inArray(units.eic, eics))),
    executor
      .select({ code: installations.code, eic: installations.eic, holder: units.participantCode })
      .from(installations)
      .innerJoin(units, eq(units.code, installations.unitCode))
      .where(
        or(
          inArray(
            sql`upper(${installations.code})`,
            declared.map(({ code }) => upper(code)),
          ),
          inArray(installations.eic, eics),
        ),
      ),
  ]);
  const isTaken = (code: string, rows: typeof likeUnits): boolean => {
    const alike = rows.filter((row) => upper(row.code) === upper(code));
    return alike.length > 0 && !alike.some((row) => row.code === code && row.holder === participantCode);
  };
  return {
    unit: isTaken(unit.code, likeUnits),
    installations: declared.map(({ code }) => code).filter((code) => isTaken(code, likeInstallations)),
    eics: [...likeUnits, ...likeInstallations].flatMap(({ eic }) => (eic !== null && eics.includes(eic) ? eic : [])),
  };
}

interface Applicant {
  id?: number;
  participantCode: string;
  state: ApplicationState;
  submission: number;
}

/** What the register and the parameters say now about a dossier. The caller has authorised. */
export async function loadSetting(
  executor: Executor,
  now: Instant,
  applicant: Applicant,
  dossier: Dossier,
): Promise<Setting> {
  const { participantCode, state, submission } = applicant;
  const own = eq(units.participantCode, participantCode);
  const [history, centres, [unit], held, taken, approved] = await Promise.all([
    parameterHistory(executor),
    executor.select().from(controlCentres).orderBy(controlCentres.name),
    executor
      .select({ kind: units.kind, eic: units.eic, maxTenths: units.maxTenths })
      .from(units)
      .where(and(own, eq(units.code, dossier.unit.code))),
    executor
      .select(getTableColumns(installations))
      .from(installations)
      .innerJoin(units, eq(units.code, installations.unitCode))
      .where(own)
      .orderBy(installations.code),
    takenIdentifiers(executor, participantCode, dossier),
    lastApproved(executor, participantCode, dossier.unit.code, applicant.id),
  ]);
  return {
    now,
    minCapacityTenths: parametersFor(history, periodAt(now)).minCapacityTenths,
    submitted: submission > 0 && !WITH_OWNER.includes(state),
    centres,
    unit: unit ?? null,
    installations: held,
    taken,
    approvedTests: approved?.dossier.tests.map(({ installations, orders }) => ({ installations, orders })) ?? [],
  };
}
