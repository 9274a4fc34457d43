import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { LinkButton } from "@/components/ui/button";
import { Figure } from "@/components/ui/figure";
import { Card, Table } from "@/components/ui/layout";
import { common } from "@/components/ui/messages";
import type { Claim } from "@/lib/claims/claim";
import { isDisputedLine, readDisputedStatement } from "@/lib/claims/disputed-statement";
import { formatDay } from "@/lib/i18n/format";
import { METERED, MONEY } from "@/lib/market/quantities";
import { conceptNames, lineKey } from "@/lib/market/settlement/lines";
import { statementHref } from "@/lib/routes";
import { lineScope, shortestPrice } from "@/lib/settlement/explain-line";
import { type Actor, isOperator } from "@/lib/verbs/actor";
import { getT } from "@/lib/web/page";
import { m } from "./messages";

/** The claimant's lines in the disputed period, as that run published them. */
export async function StatementEvidence({ actor, claim }: { actor: Actor; claim: Claim }): Promise<ReactNode> {
  const [t, disputed] = await Promise.all([getT(), readDisputedStatement(actor, claim)]);
  if (!disputed) return null;
  const { run, lines } = disputed;
  const title = t(m.statementLines, { number: run.number, day: formatDay(run.day) });
  const actions = (
    <>
      {claim.participantCode && (
        <LinkButton small href={statementHref(run.day, { run: run.number, participant: claim.participantCode })}>
          {t(m.seeStatement)}
        </LinkButton>
      )}
      {isOperator(actor) && (
        <LinkButton small href={`/operator/settlement/${run.day}`}>
          {t(m.correctSettlement)}
        </LinkButton>
      )}
    </>
  );
  return (
    <Card flush title={title} description={lines.length > 0 && t(m.linesHint)} actions={actions}>
      {lines.length > 0 && (
        <Table label={title} className="max-h-96">
          <thead>
            <tr>
              <th>{t(m.concept)}</th>
              <th>{t(common.unit)}</th>
              <th className="num">{t(common.energyMWh)}</th>
              <th className="num">{t(common.pricePerMWh)}</th>
              <th className="num">{t(m.amountEuros)}</th>
            </tr>
          </thead>
          <tbody>
            {lines.map((line) => (
              <tr key={lineKey(line)}>
                <th scope="row" className="whitespace-nowrap">
                  {t(conceptNames[line.working.concept])}{" "}
                  {isDisputedLine(line, claim) && <Badge tone="warn">{t(m.disputed)}</Badge>}
                </th>
                <td>{lineScope(line)?.[t.locale]}</td>
                <td className="num">
                  <Figure value={line.energyThousandths} scale={METERED} />
                </td>
                <td className="num">
                  {line.priceTenThousandths === null ? "—" : <Figure {...shortestPrice(line.priceTenThousandths)} />}
                </td>
                <td className="num font-medium">
                  <Figure value={line.amountCents} scale={MONEY} signed />
                </td>
              </tr>
            ))}
          </tbody>
        </Table>
      )}
    </Card>
  );
}
