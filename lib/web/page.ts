import type { Metadata } from "next";
import { cookies } from "next/headers";
import { notFound } from "next/navigation";
import { cache } from "react";
import { DEFAULT_LOCALE, type Text, type Translate, isLocale, translator } from "@/lib/i18n/text";
import { attempt } from "@/lib/market/fault";
import { code } from "@/lib/market/input";
import { type Instant, type MarketDay, dayOf, isMarketDay, periodByNumber } from "@/lib/market/periods";
import { marketNow } from "@/lib/runtime/clock";

export type Query = Record<string, string | undefined>;

export interface PageInput<Params = Record<string, never>> {
  params: Promise<Params>;
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}

export const getT = cache(async (): Promise<Translate> => {
  const chosen = (await cookies()).get("locale")?.value;
  return translator(isLocale(chosen) ? chosen : DEFAULT_LOCALE);
});

/** One reading of the market clock for a whole page. */
export const pageNow = cache((): Promise<Instant> => marketNow());

/** `export const generateMetadata = titled(m.title);` */
export function titled(title: Text): () => Promise<Metadata> {
  return async () => ({ title: (await getT())(title) });
}

/** The address's query, with one storable value a name. */
export async function queryOf({ searchParams }: Pick<PageInput, "searchParams">): Promise<Query> {
  return Object.fromEntries(
    Object.entries(await searchParams).map(([name, value]) => [name, [value].flat()[0]?.replaceAll("\0", "")]),
  );
}

/** The `day` of the query, or today. */
export async function dayIn(query: Query): Promise<MarketDay> {
  return isMarketDay(query.day) ? query.day : dayOf(await pageNow());
}

/** The `page` of the query, from 1. */
export function pageIn(query: Query): number {
  return /^[1-9]\d{0,5}$/.test(query.page ?? "") ? Number(query.page) : 1;
}

export function periodIn({ day, period }: { day: string; period: string }): Instant {
  return (isMarketDay(day) ? periodByNumber(day, Number(period)) : null) ?? notFound();
}

export function idIn(param: string): number {
  return /^[1-9]\d{0,14}$/.test(param) ? Number(param) : notFound();
}

/** A code in a page's address, which arrives still escaped. */
export function codeIn(param: string): string {
  return code.safeParse(decodeURIComponent(param)).data ?? notFound();
}

/** What a query gives, or the not-found page if it refuses. */
export async function orNotFound<Value>(query: Promise<Value | null>): Promise<Value> {
  const outcome = await attempt(() => query);
  return (outcome.ok ? outcome.value : null) ?? notFound();
}
