import { type ClipboardEvent, use } from "react";
import { useFormContext } from "react-hook-form";
import { defineMessages } from "@/lib/i18n/text";
import { type Scale, isFault, parseQuantity } from "@/lib/market/quantities";
import { bare, readRange } from "@/lib/offers/draft/range";
import { useT } from "../locale";
import { ShownFields } from "./action-form";

const m = defineMessages({
  noRoom: [
    "No se ha pegado nada: pegue una sola fila o columna que quepa desde esta casilla.",
    "Nothing was pasted: paste one row or column that fits from this box on.",
  ],
  atCell: ["No se ha pegado nada. Celda {cell}: {cause}", "Nothing was pasted. Cell {cell}: {cause}"],
});

/** A row or column from a spreadsheet fills this box and those after it in its list. A browser would join the cells into one figure. */
export function useRangePaste(name: string, scale: Scale): (event: ClipboardEvent) => void {
  const t = useT();
  const form = useFormContext();
  const shown = use(ShownFields);
  const nameAfter = (step: number): string => name.replace(/\d+(?=\D*$)/, (index) => String(Number(index) + step));

  return (event) => {
    const range = readRange(event.clipboardData.getData("text/plain"));
    const cells = range?.rows.flat() ?? [];
    if (!range || (cells.length < 2 && range.headings.length === 0)) return;
    event.preventDefault();
    const refuse = (message: string): void => form.setError(name, { message });
    const last = nameAfter(cells.length - 1);
    const isLine = range.rows.length === 1 || range.rows.length === cells.length;
    if (!isLine || (cells.length > 1 && (last === name || !shown?.has(last)))) return refuse(t(m.noRoom));

    const values = cells.map((cell) => (cell === "" ? null : parseQuantity(bare(cell), scale, range.mark)));
    const bad = values.find(isFault);
    if (bad) return refuse(t(m.atCell, { cell: values.indexOf(bad) + 1, cause: bad.message }));
    values.forEach((value, step) => form.setValue(nameAfter(step), value, { shouldDirty: true, shouldValidate: true }));
  };
}
