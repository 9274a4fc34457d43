import { createUser } from "@/lib/accounts/create-user";
import { loadEnablements } from "@/lib/enablement/load-enablements";
import { unwrap } from "@/lib/market/fault";
import { DAY_MS, type Instant } from "@/lib/market/periods";
import { saveControlCentres } from "@/lib/register/save-control-centres";
import { saveInstallations } from "@/lib/register/save-installations";
import { saveParticipants } from "@/lib/register/save-participants";
import { saveUnits } from "@/lib/register/save-units";
import { SYSTEM } from "@/lib/verbs/actor";
import { capacityTenths } from "./behaviour";
import { COMPANIES, UNITS, emailOf } from "./cast";
import { DEMO_PASSWORD } from "./people";

export async function seedRegister(opensAt: Instant): Promise<void> {
  unwrap(await saveParticipants(SYSTEM, { rows: COMPANIES }));
  const units = UNITS.map((unit) => ({
    ...unit,
    maxTenths: unit.maxMW * 10,
    technicalMinimumTenths: unit.technicalMinimumMW && Math.round(unit.technicalMinimumMW * 10),
  }));
  unwrap(await saveUnits(SYSTEM, { rows: units }));
  const installations = UNITS.flatMap(({ code, name, technology, maxMW, installations: count }) =>
    Array.from({ length: count }, (_, index) => ({
      code: `${code}-${index + 1}`,
      unitCode: code,
      name: count > 1 ? `${name}, grupo ${index + 1}` : name,
      technology,
      maxTenths: Math.floor((maxMW * 10) / count),
    })),
  );
  unwrap(await saveInstallations(SYSTEM, { rows: installations }));
  const centres = [
    ...COMPANIES.map(({ code, name }) => ({
      code: `CC${code}`,
      name: `Centro de control de ${name}`,
      authorised: true,
    })),
    { code: "CCNUEVO", name: "Centro de control Nuevo Ficticio", authorised: false },
  ];
  unwrap(await saveControlCentres(SYSTEM, { rows: centres }));
  const enablements = UNITS.map((unit) => ({
    unitCode: unit.code,
    capacityUpTenths: capacityTenths(unit),
    capacityDownTenths: capacityTenths(unit),
    effectiveAt: opensAt - 200 * DAY_MS,
  }));
  unwrap(await loadEnablements(SYSTEM, { rows: enablements }));

  for (const { code, name } of COMPANIES) {
    for (const role of ["owner", "trader"] as const) {
      const title = `${role === "owner" ? "Titular" : "Mesa"} de ${name.split(" ")[0]}`;
      unwrap(
        await createUser(SYSTEM, {
          email: emailOf(role, code),
          name: title,
          password: DEMO_PASSWORD,
          roles: [role],
          participantCode: code,
        }),
      );
    }
  }
}
