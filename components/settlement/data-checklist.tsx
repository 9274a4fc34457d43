import type { ReactNode } from "react";
import { FaultText } from "@/components/ui/alert";
import { Badge } from "@/components/ui/badge";
import { LinkButton } from "@/components/ui/button";
import { Card } from "@/components/ui/layout";
import { type Text, fill, joinTexts } from "@/lib/i18n/text";
import type { MarketDay } from "@/lib/market/periods";
import { sum } from "@/lib/market/quantities";
import { settlementDayHref, withQuery } from "@/lib/routes";
import { type MissingData, obstaclesOf } from "@/lib/settlement/missing-data";
import { getT } from "@/lib/web/page";
import { m } from "./messages";

const UNITS_NAMED = 4;

const firstFew = (codes: string[]): string =>
  codes.slice(0, UNITS_NAMED).join(", ") + (codes.length > UNITS_NAMED ? "…" : "");

/** What is missing or doubtful among the readings; `null` when nothing is. */
export function readingsWarning({ readings, implausible }: MissingData): Text | null {
  const count = sum([...readings.values()].map((periods) => periods.length));
  const warnings = [
    ...(count > 0 ? [fill(m.readingsMissing, { count, units: firstFew([...readings.keys()]) })] : []),
    ...(implausible.size > 0 ? [fill(m.implausible, { units: firstFew([...implausible]) })] : []),
  ];
  return warnings.length > 0 ? joinTexts(warnings) : null;
}

/** What a final run needs, what is missing of it, and where to supply it. */
export async function DataChecklist({ day, missing }: { day: MarketDay; missing: MissingData }): Promise<ReactNode> {
  const t = await getT();
  const obstacles = obstaclesOf(missing);
  const programmes = withQuery("/operator/programmes", { day });
  const warning = readingsWarning(missing);
  const items = [
    {
      key: "readings",
      name: m.readings,
      incomplete: warning !== null,
      note: warning ?? fill(m.readingsLoaded, { count: missing.readingsLoaded }),
      href: `${settlementDayHref(day)}/readings`,
    },
    { key: "prices", name: m.prices, href: programmes },
    { key: "programme", name: m.programme, href: programmes },
    { key: "zones", name: m.zoneOwners, href: "/operator/settlement/zones" },
  ];
  return (
    <Card flush title={t(m.data)}>
      <ul className="divide-y">
        {items.map(({ key, name, incomplete, note, href }) => {
          const obstacle = obstacles.find((fault) => fault.path[0] === key);
          return (
            <li key={key} className="flex flex-wrap items-center gap-x-4 gap-y-1 px-4 py-2">
              <span className="w-48 font-medium">{t(name)}</span>
              <span className="w-28">
                <Badge tone={obstacle ? "danger" : incomplete ? "warn" : "good"}>
                  {t(obstacle ? m.blocks : incomplete ? m.incomplete : m.complete)}
                </Badge>
              </span>
              <span className="min-w-0 flex-1 basis-48">
                {obstacle ? <FaultText fault={obstacle} /> : note && t(note)}
              </span>
              <span className="flex flex-wrap gap-2">
                {key !== "zones" && (
                  <LinkButton small href={`/operator/imports/${key}`} aria-label={`${t(m.upload)}: ${t(name)}`}>
                    {t(m.upload)}
                  </LinkButton>
                )}
                <LinkButton small href={href} aria-label={`${t(m.enter)}: ${t(name)}`}>
                  {t(m.enter)}
                </LinkButton>
              </span>
            </li>
          );
        })}
      </ul>
    </Card>
  );
}
