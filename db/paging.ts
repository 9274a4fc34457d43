import { type Column, type SQL, and, sql } from "drizzle-orm";
import type { PgSelect } from "drizzle-orm/pg-core";

const PAGE_ROWS = 50;

export interface RowWindow {
  offset: number;
  limit: number;
}

/** The rows of a page, from 1, and one more that tells whether another page follows. */
export function pageWindow(page: number): RowWindow {
  return { offset: (page - 1) * PAGE_ROWS, limit: PAGE_ROWS + 1 };
}

/** Splits what a `pageWindow` fetched. */
export function pageOf<Row>(fetched: readonly Row[]): { rows: Row[]; more: boolean } {
  return { rows: fetched.slice(0, PAGE_ROWS), more: fetched.length > PAGE_ROWS };
}

/** With no window, every row. */
export function windowed<Query extends PgSelect>(query: Query, window: RowWindow | undefined): Query {
  return window ? query.limit(window.limit).offset(window.offset) : query;
}

const [ACCENTED, PLAIN] = ["áàéèíïóòúüñçÁÀÉÈÍÏÓÒÚÜÑÇ", "aaeeiioouuncaaeeiioouunc"];
const folded = (text: SQL): SQL => sql`lower(translate(${text}, ${ACCENTED}, ${PLAIN}))`;

/** Every word of a search is in one of the columns, whatever its case and accents. */
export function matching(search: string | undefined, ...columns: (Column | SQL)[]): SQL | undefined {
  const text = folded(sql`concat_ws(' ', ${sql.join(columns, sql`, `)})`);
  const words = (search ?? "").split(/\s+/).filter(Boolean).slice(0, 10);
  return and(...words.map((word) => sql`strpos(${text}, ${folded(sql`${word}::text`)}) > 0`));
}
