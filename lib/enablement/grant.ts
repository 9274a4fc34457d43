import { eq, sql } from "drizzle-orm";
import { only } from "@/db/helpers";
import { enablements } from "@/db/schema/enablement";
import { participants } from "@/db/schema/register";
import { classOfProduction } from "@/lib/formats/register-classes";
import { type Dossier, type Setting, unitPowerOf } from "@/lib/market/enablement/dossier";
import type { Instant } from "@/lib/market/periods";
import type { Direction } from "@/lib/market/terms";
import { watchOffers } from "@/lib/operations/watch-offers";
import { unitsByCode } from "@/lib/register/known-units";
import { saveInstallations } from "@/lib/register/save-installations";
import { saveParticipants } from "@/lib/register/save-participants";
import { saveUnits } from "@/lib/register/save-units";
import type { Work } from "@/lib/verbs/verb";

/**
 * Approvals and revocations take turns, with each other and with any change to the register. Otherwise two
 * applicants could both find a new code free, and the second would take it from the first.
 */
export async function lockGrants({ tx }: Work): Promise<void> {
  await tx.execute(sql`lock table units, installations in share row exclusive mode`);
}

interface Grant {
  participantCode: string;
  dossier: Dossier;
  setting: Setting;
  capacityTenths: Record<Direction, number>;
  effectiveAt: Instant;
}

async function updateRegister(work: Work, { participantCode, dossier, setting }: Grant): Promise<void> {
  const { unit, nif } = dossier;
  const company = only(await work.tx.select().from(participants).where(eq(participants.code, participantCode)));
  if (company.nif === null) await saveParticipants.within(work, { rows: [{ ...company, nif }] });

  const registered = (await unitsByCode(work.tx, [unit.code])).get(unit.code);
  const priority = unit.kind === "pumping" ? "other" : classOfProduction(unit.technology).priority;
  // A stopped unit can start with its smallest installation alone.
  const minimum = Math.min(...dossier.installations.map((each) => each.technicalMinimumTenths ?? 0));
  const row = registered ?? { ...unit, eic: unit.eic || null, participantCode, priority };
  await saveUnits.within(work, {
    rows: [{ ...row, maxTenths: unitPowerOf(dossier, setting), technicalMinimumTenths: minimum || null }],
  });
  await saveInstallations.within(work, {
    rows: dossier.installations.map(({ code, name, eic, technology, maxTenths }) => ({
      code,
      unitCode: unit.code,
      name,
      eic: eic || undefined,
      technology: technology ?? unit.technology,
      maxTenths: maxTenths ?? 0,
    })),
  });
}

/** Writes what an approval grants, and returns its id. The caller holds `lockGrants` and has judged the dossier. */
export async function grantEnablement(work: Work, grant: Grant): Promise<number> {
  await updateRegister(work, grant);
  const { dossier, capacityTenths, effectiveAt } = grant;
  const row = {
    unitCode: dossier.unit.code,
    capacityUpTenths: capacityTenths.up,
    capacityDownTenths: capacityTenths.down,
    effectiveAt,
    origin: "application" as const,
    grantedAt: work.now,
  };
  let id = 0;
  await watchOffers(work, [row.unitCode], async () => {
    ({ id } = only(await work.tx.insert(enablements).values(row).returning()));
  });
  return id;
}
