import type { ReactNode } from "react";
import { labels } from "@/lib/enablement/labels";
import { submissionReceipt } from "@/lib/enablement/numbers";
import type { ApplicationView } from "@/lib/enablement/read-application";
import type { Enablement } from "@/lib/enablement/standing";
import { formatDateTime, powerText } from "@/lib/i18n/format";
import { defineMessages } from "@/lib/i18n/text";
import { POWER } from "@/lib/market/quantities";
import { kindNames, technologyNames } from "@/lib/market/terms";
import { getT } from "@/lib/web/page";
import { Alert } from "../ui/alert";
import { Figure } from "../ui/figure";
import { Card, Facts, Table } from "../ui/layout";
import { common } from "../ui/messages";

const m = defineMessages({
  statement: [
    "El operador del sistema autoriza expresamente a {company}, con NIF {nif}, a participar en el servicio de gestión de desvíos con la unidad de programación {unit}, tras comprobar los requisitos a) a g) del apartado 4 del P.O. 3.3.",
    "The system operator expressly authorises {company}, with NIF {nif}, to take part in the deviation-management service with programming unit {unit}, having checked requirements a) to g) of section 4 of P.O. 3.3.",
  ],
  effectiveAt: ["Fecha de efecto", "Effective date"],
  approvedBy: ["Aprobada por", "Approved by"],
  receipt: ["Solicitud aprobada", "Submission approved"],
  revoked: ["Sin validez: se revocó el {at}.", "No longer valid: it was revoked on {at}."],
  replaced: [
    "Sin validez: la sustituye otra habilitación desde el {at}.",
    "No longer valid: another enablement replaces it from {at}.",
  ],
  duty: [
    "El titular debe mantener actualizada la información de la unidad. El operador puede retirar la habilitación si una deficiencia notificada no se corrige en plazo. Horas peninsulares; documento obtenido el {now}.",
    "The owner must keep the unit's information up to date. The operator may withdraw the enablement if a notified deficiency is not put right in time. Times are Madrid's; document drawn up on {now}.",
  ],
});

export async function Authorisation({
  view,
  enablement,
}: {
  view: ApplicationView;
  enablement: Enablement;
}): Promise<ReactNode> {
  const t = await getT();
  const { application, company, standing, setting } = view;
  const { unit, nif, installations } = application.dossier;
  const approval = view.events.findLast(({ kind }) => kind === "approved");
  const sent = view.submissions.at(-1);
  const latest = standing.enablement;
  const replaced = latest && latest.id !== enablement.id && latest.effectiveAt >= enablement.effectiveAt;
  return (
    <>
      {enablement.revokedAt !== null ? (
        <Alert tone="warn" title={t(m.revoked, { at: formatDateTime(enablement.revokedAt) })} />
      ) : (
        replaced && <Alert tone="warn" title={t(m.replaced, { at: formatDateTime(latest.effectiveAt) })} />
      )}
      <Card>
        <p className="text-base">
          {t(m.statement, { company: company.name, nif, unit: `${unit.code} (${unit.name})` })}
        </p>
        <Facts
          items={[
            [t(m.effectiveAt), formatDateTime(enablement.effectiveAt)],
            [t(labels.kind), t(kindNames[unit.kind])],
            [t(labels.eic), unit.eic || null],
            [t(labels.capacityUp), t(powerText(enablement.capacityUpTenths))],
            [t(labels.capacityDown), t(powerText(enablement.capacityDownTenths))],
            [t(m.approvedBy), approval && `${approval.author}, ${formatDateTime(approval.at)}`],
            [t(common.reason), approval?.body],
            [t(m.receipt), sent && submissionReceipt(sent)],
            ["SHA-256", <span className="font-mono text-xs">{sent?.sha256}</span>],
          ]}
        />
      </Card>
      <Card flush title={t(labels.installations)}>
        <Table label={t(labels.installations)}>
          <thead>
            <tr>
              <th>{t(labels.code)}</th>
              <th>{t(labels.technology)}</th>
              <th>RAIPEE</th>
              <th>{t(labels.centre)}</th>
              <th className="num">{t(labels.maxPower)} (MW)</th>
            </tr>
          </thead>
          <tbody>
            {installations.map((each) => (
              <tr key={each.code}>
                <th scope="row">
                  {each.code} <span className="block text-xs font-normal text-muted">{each.name}</span>
                </th>
                <td>{each.technology && t(technologyNames[each.technology])}</td>
                <td>{each.raipee.number}</td>
                <td>{setting.centres.find(({ code }) => code === each.controlCentre)?.name ?? each.controlCentre}</td>
                <td className="num">
                  <Figure value={each.maxTenths} scale={POWER} />
                </td>
              </tr>
            ))}
          </tbody>
        </Table>
      </Card>
      <p className="text-xs text-muted">{t(m.duty, { now: formatDateTime(setting.now) })}</p>
    </>
  );
}
