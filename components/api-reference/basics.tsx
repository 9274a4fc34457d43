import type { ReactNode } from "react";
import { CopyBox } from "@/components/ui/copy";
import { Card, Facts } from "@/components/ui/layout";
import { API_ROOT } from "@/lib/api/endpoint";
import { failureMeanings } from "@/lib/api/openapi";
import { REQUESTS_PER_MINUTE } from "@/lib/api/rate-limit";
import type { Translate } from "@/lib/i18n/text";
import { type Instant, toIso } from "@/lib/market/periods";
import { m } from "./messages";
import { Code } from "./operation";

interface BasicsProps {
  t: Translate;
  origin: string;
  /** A period whose gate is open, so that the example works as it stands. */
  periodStart: Instant;
}

export function Basics({ t, origin, periodStart }: BasicsProps): ReactNode {
  const firstOffer = `curl -X PUT ${origin}${API_ROOT}/offers \\
  -H "Authorization: Bearer $TOKEN" \\
  -H "Content-Type: application/json" \\
  -d '{"offers": [{
    "unit": "UNIT",
    "periodStart": "${toIso(periodStart)}",
    "up": [{"energyMWh": 20, "price": 52.5}]
  }]}'`;
  return (
    <div className="grid gap-4 lg:grid-cols-2">
      <Card title={t(m.start)} description={t(m.startHelp)}>
        <CopyBox label={t(m.start)} text={firstOffer} />
      </Card>
      <Card title={t(m.rules)}>
        <Facts
          items={[
            [t(m.figures), t(m.figuresHelp)],
            [t(m.instants), t(m.instantsHelp)],
            [t(m.retries), t(m.retriesHelp)],
            [t(m.lists), t(m.listsHelp)],
            [t(m.limits), t(m.limitsHelp, { count: REQUESTS_PER_MINUTE })],
            [t(m.language), t(m.languageHelp)],
          ]}
        />
      </Card>
    </div>
  );
}

export function Errors({ t }: { t: Translate }): ReactNode {
  const example = { errors: [{ rule: "OFFER-4", message: "…", path: "offers[0].periodStart" }] };
  return (
    <Card title={t(m.errors)} description={t(m.errorsHelp)}>
      <div className="grid items-start gap-4 lg:grid-cols-2">
        <Code>{JSON.stringify(example, null, 2)}</Code>
        <Facts items={Object.entries(failureMeanings).map(([status, meaning]) => [status, t(meaning)])} />
      </div>
    </Card>
  );
}
