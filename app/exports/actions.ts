"use server";

import { type ShownTable, writeShownTable } from "@/lib/exports/shown-table";

export async function exportShownTable(table: ShownTable): ReturnType<typeof writeShownTable> {
  return writeShownTable(table);
}
