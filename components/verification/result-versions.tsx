import Link from "next/link";
import type { ReactNode } from "react";
import { DifferencesTable } from "@/components/claims/differences-table";
import { HeadlineCells, HeadlineHeadings } from "@/components/claims/headline-cells";
import { Badge } from "@/components/ui/badge";
import { Card, Table } from "@/components/ui/layout";
import { common } from "@/components/ui/messages";
import { formatTime } from "@/lib/i18n/format";
import type { VisibleResult } from "@/lib/results/read-result";
import { resultHref, withQuery } from "@/lib/routes";
import { type Actor, isOperator } from "@/lib/verbs/actor";
import { readVersions } from "@/lib/verification/read-versions";
import { getT } from "@/lib/web/page";
import { m } from "./messages";

/** Every version of a result that was run again, and what each changed for the viewer. */
export async function ResultVersions({ actor, result }: { actor: Actor; result: VisibleResult }): Promise<ReactNode> {
  if (result.latestVersion === 1) return null;
  const [t, versions] = await Promise.all([getT(), readVersions(actor, result.periodStart)]);
  const operator = isOperator(actor);
  const changes = versions.slice(1).filter(({ differences }) => differences.length > 0 || actor.userId !== null);
  return (
    <Card flush title={t(m.versions)} description={t(m.versionsHint)}>
      <Table label={t(m.versions)}>
        <thead>
          <tr>
            <th>{t(common.version)}</th>
            <th>{t(m.publishedAt)}</th>
            <HeadlineHeadings />
            {operator && <th>{t(common.reason)}</th>}
          </tr>
        </thead>
        <tbody>
          {versions.toReversed().map(({ version, ...each }) => (
            <tr key={version}>
              <th scope="row" className="whitespace-nowrap">
                {version === result.version ? (
                  t(m.version, { version })
                ) : (
                  <Link className="link" href={withQuery(resultHref(result.periodStart), { version })}>
                    {t(m.version, { version })}
                  </Link>
                )}{" "}
                {version === versions.length && <Badge tone="good">{t(m.inForce)}</Badge>}
              </th>
              <td className="whitespace-nowrap">{formatTime(each.publishedAt, true)}</td>
              <HeadlineCells headline={each} />
              {operator && <td className="max-w-md min-w-56 wrap-anywhere">{each.rerunReason}</td>}
            </tr>
          ))}
        </tbody>
      </Table>
      {changes.toReversed().map(({ version, differences }) => (
        <div key={version} className="border-t">
          <h3 className="px-4 py-2 font-medium">{t(m.changes, { version })}</h3>
          {differences.length > 0 ? (
            <DifferencesTable label={t(m.changes, { version })} differences={differences} participants={operator} />
          ) : (
            <p className="px-4 pb-3 text-muted">{t(operator ? m.noUnitChanges : m.noChanges)}</p>
          )}
        </div>
      ))}
    </Card>
  );
}
