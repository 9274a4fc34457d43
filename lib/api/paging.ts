import { z } from "zod";
import { type RowWindow, pageOf, pageWindow } from "@/db/paging";
import { wholeParam } from "./json";

export const pageParam = wholeParam.max(1_000_000).default(1);

/** The `page` to ask for next; `null` on the last. */
export const nextPageJson = z.int().nullable();

export async function fetchPage<Row>(
  page: number,
  fetch: (window: RowWindow) => Promise<Row[]>,
): Promise<{ rows: Row[]; nextPage: number | null }> {
  const { rows, more } = pageOf(await fetch(pageWindow(page)));
  return { rows, nextPage: more ? page + 1 : null };
}
