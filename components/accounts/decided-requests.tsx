import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Card, Table } from "@/components/ui/layout";
import { common } from "@/components/ui/messages";
import type { DecidedRequest } from "@/lib/accounts/read-access-requests";
import { formatDateTime } from "@/lib/i18n/format";
import { getT } from "@/lib/web/page";
import { words } from "./messages";
import { m } from "./operator-messages";

export async function DecidedRequests({ requests }: { requests: DecidedRequest[] }): Promise<ReactNode> {
  const t = await getT();
  if (requests.length === 0) return null;
  return (
    <Card flush title={t(m.decided)}>
      <Table label={t(m.decided)}>
        <thead>
          <tr>
            {[words.company, words.email, common.state, m.when, m.by, common.reason].map((column) => (
              <th key={column.en}>{t(column)}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {requests.map(({ id, companyCode, companyName, email, state, decidedAt, decider, reason }) => (
            <tr key={id}>
              <th scope="row">
                {companyCode} <span className="font-normal text-muted">{companyName}</span>
              </th>
              <td>{email}</td>
              <td>
                <Badge tone={state === "approved" ? "good" : "danger"}>
                  {t(state === "approved" ? m.approved : m.rejected)}
                </Badge>
              </td>
              <td className="whitespace-nowrap">{decidedAt !== null && formatDateTime(decidedAt)}</td>
              <td>{decider}</td>
              <td className="min-w-56 wrap-anywhere">{reason}</td>
            </tr>
          ))}
        </tbody>
      </Table>
    </Card>
  );
}
