import type { ReactNode } from "react";
import { DirectedEnergy, Figure } from "@/components/ui/figure";
import { Say } from "@/components/ui/locale";
import type { Headline } from "@/lib/claims/preview-rerun";
import { ENERGY, PRICE } from "@/lib/market/quantities";
import { signed } from "@/lib/market/terms";
import { m } from "./messages";

export function HeadlineHeadings(): ReactNode {
  return [m.marginalPerMWh, m.requirementMWh, m.assignedMWh, m.uncoveredMWh].map((heading) => (
    <th key={heading.en} className="num">
      <Say text={heading} />
    </th>
  ));
}

/** One version's public figures, under `HeadlineHeadings`. */
export function HeadlineCells({ headline }: { headline: Omit<Headline, "version"> }): ReactNode {
  return (
    <>
      <td className="num font-medium">
        <Figure value={headline.marginalPriceCents} scale={PRICE} />
      </td>
      <td className="num">
        <DirectedEnergy signedTenths={signed(headline.direction ?? "up", headline.requirementTenths)} />
      </td>
      <td className="num">
        <Figure value={headline.assignedTenths} scale={ENERGY} />
      </td>
      <td className="num">
        <Figure value={headline.uncoveredTenths} scale={ENERGY} />
      </td>
    </>
  );
}
