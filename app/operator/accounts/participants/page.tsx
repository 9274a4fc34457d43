import Link from "next/link";
import type { ReactNode } from "react";
import { AccountsPage } from "@/components/accounts/accounts-page";
import { words } from "@/components/accounts/messages";
import { m } from "@/components/accounts/operator-messages";
import { ExportLinks } from "@/components/files/export-links";
import { Badge } from "@/components/ui/badge";
import { Card, Empty, Table } from "@/components/ui/layout";
import { common } from "@/components/ui/messages";
import { Pager, QuerySearch } from "@/components/ui/navigation";
import { pageOf, pageWindow } from "@/db/paging";
import { listTeams } from "@/lib/accounts/read-teams";
import { OPERATOR } from "@/lib/verbs/actor";
import { type PageInput, getT, pageIn, queryOf, titled } from "@/lib/web/page";
import { requireActor } from "@/lib/web/session";

export const generateMetadata = titled(m.participants);

export default async function Teams(input: PageInput): Promise<ReactNode> {
  const [t, actor, query] = await Promise.all([getT(), requireActor(OPERATOR), queryOf(input)]);
  const page = pageIn(query);
  const { rows: teams, more } = pageOf(await listTeams(actor, { search: query.q, window: pageWindow(page) }));
  return (
    <AccountsPage tab="participants">
      <Card
        flush
        title={t(m.participants)}
        actions={
          <>
            <ExportLinks name="teams" query={{ q: query.q }} />
            <QuerySearch label={t(m.search)} />
          </>
        }
      >
        {teams.length === 0 ? (
          <Empty title={t(m.noMatch)} />
        ) : (
          <Table label={t(m.participants)}>
            <thead>
              <tr>
                <th>{t(common.participant)}</th>
                <th>{t(words.companyName)}</th>
                <th>{t(common.state)}</th>
                <th className="num">{t(m.people)}</th>
                <th className="num">{t(m.invited)}</th>
              </tr>
            </thead>
            <tbody>
              {teams.map(({ code, name, owners, people, invited }) => (
                <tr key={code}>
                  <th scope="row">
                    <Link
                      href={`/operator/accounts/participants/${encodeURIComponent(code)}`}
                      prefetch={false}
                      className="link"
                    >
                      {code}
                    </Link>
                  </th>
                  <td>{name}</td>
                  <td>
                    <Badge tone={owners > 0 ? "good" : "neutral"}>{t(owners > 0 ? m.hasOwner : m.noOwner)}</Badge>
                  </td>
                  <td className="num">{people}</td>
                  <td className="num">{invited}</td>
                </tr>
              ))}
            </tbody>
          </Table>
        )}
        <Pager page={page} more={more} />
      </Card>
    </AccountsPage>
  );
}
