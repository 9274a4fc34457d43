import type { ReactNode } from "react";
import { revokeTokenAction } from "@/app/account/actions";
import { Badge } from "@/components/ui/badge";
import { DialogButton } from "@/components/ui/dialog";
import { ActionForm } from "@/components/ui/form/action-form";
import { Empty, Table } from "@/components/ui/layout";
import { common } from "@/components/ui/messages";
import type { ListedToken } from "@/lib/accounts/tokens";
import { formatDateTime } from "@/lib/i18n/format";
import { defineMessages } from "@/lib/i18n/text";
import { getT } from "@/lib/web/page";
import { words } from "./messages";

const m = defineMessages({
  none: ["Aún no tiene ningún token", "You have no token yet"],
  noneHint: ["Cree uno para cada programa que use la API.", "Create one for each program that uses the API."],
  scopes: ["Permisos", "Scopes"],
  lastUsed: ["Último uso", "Last used"],
  never: ["Nunca", "Never"],
  live: ["En vigor", "Live"],
  expired: ["Caducado", "Expired"],
  revoked: ["Revocado", "Revoked"],
  revoke: ["Revocar", "Revoke"],
  revokeTitle: ["Revocar «{name}»", "Revoke “{name}”"],
  revokeHelp: [
    "El programa que lo use perderá el acceso en el acto. No se puede deshacer.",
    "The program that uses it loses access at once. This cannot be undone.",
  ],
});

export async function TokenTable({ tokens }: { tokens: ListedToken[] }): Promise<ReactNode> {
  const t = await getT();
  if (tokens.length === 0) return <Empty title={t(m.none)}>{t(m.noneHint)}</Empty>;
  return (
    <Table label={t(words.tokens)}>
      <thead>
        <tr>
          {[words.name, m.scopes, common.state, words.expires, m.lastUsed].map((column) => (
            <th key={column.en}>{t(column)}</th>
          ))}
          <th className="num">{t(common.actions)}</th>
        </tr>
      </thead>
      <tbody className="whitespace-nowrap">
        {tokens.map(({ id, name, ending, scopes, state, expiresAt, lastUsedAt }) => (
          <tr key={id}>
            <th scope="row">
              {name} <span className="ml-1 font-mono text-xs font-normal text-muted">…{ending}</span>
            </th>
            <td className="font-mono text-xs">{scopes.join(", ")}</td>
            <td>
              <Badge tone={state === "live" ? "good" : "neutral"}>{t(m[state])}</Badge>
            </td>
            <td>{formatDateTime(expiresAt)}</td>
            <td>{lastUsedAt === null ? t(m.never) : formatDateTime(lastUsedAt)}</td>
            <td className="num">
              {state === "live" && (
                <DialogButton small variant="danger" label={t(m.revoke)} title={t(m.revokeTitle, { name })}>
                  <ActionForm action={revokeTokenAction} defaults={{ id }} submitLabel={t(m.revoke)} variant="danger">
                    <p>{t(m.revokeHelp)}</p>
                  </ActionForm>
                </DialogButton>
              )}
            </td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
