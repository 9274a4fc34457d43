import Form from "next/form";
import type { ReactNode } from "react";
import { Button, LinkButton } from "@/components/ui/button";
import { DateInput } from "@/components/ui/date-input";
import { common } from "@/components/ui/messages";
import { type DayRange, lastDays } from "@/lib/history/range";
import type { MarketDay } from "@/lib/market/periods";
import { withQuery } from "@/lib/routes";
import { getT } from "@/lib/web/page";
import { m } from "./messages";

const PRESETS = [7, 30, 365];

export async function RangePicker({ range, today }: { range: DayRange; today: MarketDay }): Promise<ReactNode> {
  const t = await getT();
  return (
    <Form action="/history" key={range.from + range.to} className="flex flex-wrap items-center gap-2">
      {PRESETS.map((count) => (
        <LinkButton
          key={count}
          variant="ghost"
          prefetch={false}
          href={withQuery("/history", { ...lastDays(count, today) })}
        >
          {t(m.lastDays, { count })}
        </LinkButton>
      ))}
      <DateInput required name="from" aria-label={t(common.from)} defaultValue={range.from} />
      <DateInput required name="to" aria-label={t(common.until)} defaultValue={range.to} />
      <Button type="submit">{t(m.show)}</Button>
    </Form>
  );
}
