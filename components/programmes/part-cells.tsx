import type { ReactNode } from "react";
import { DirectedEnergy, Figure } from "@/components/ui/figure";
import { Say } from "@/components/ui/locale";
import { ENERGY } from "@/lib/market/quantities";
import type { OperatingRow } from "@/lib/operations/operating-programme";
import { m } from "./messages";

export type Parts = Pick<OperatingRow, "programmeTenths" | "exceptionalTenths" | "marketTenths" | "operatingTenths">;

export function PartHeadings(): ReactNode {
  return [m.programmeMWh, m.exceptionalMWh, m.marketMWh, m.operatingMWh].map((heading) => (
    <th key={heading.en} className="num">
      <Say text={heading} />
    </th>
  ));
}

/** The three parts of an operating programme, and their sum. */
export function PartCells({ parts }: { parts: Parts | undefined }): ReactNode {
  const moved = (tenths = 0): ReactNode => tenths !== 0 && <DirectedEnergy signedTenths={tenths} />;
  return (
    <>
      <td className="num">
        <Figure value={parts?.programmeTenths} scale={ENERGY} />
      </td>
      <td className="num">{moved(parts?.exceptionalTenths)}</td>
      <td className="num">{moved(parts?.marketTenths)}</td>
      <td className="num font-semibold">
        <Figure value={parts?.operatingTenths} scale={ENERGY} />
      </td>
    </>
  );
}
