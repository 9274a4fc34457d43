import { MEDIA_TYPES } from "@/lib/formats/table/write-table";
import type { Locale } from "@/lib/i18n/text";
import { dayOf, isMarketDay, spanOfDay } from "@/lib/market/periods";
import { marketNow } from "@/lib/runtime/clock";
import { type Actor, authorise, refuseAsMissing } from "@/lib/verbs/actor";
import type { Asked, ExportFormat } from "./export";
import { EXPORTS, type ExportName } from "./export-list";

export interface Download {
  name: string;
  mediaType: string;
  content: Uint8Array;
}

/** `file` is an export's name and a format, such as `offers.xlsx`. Throws a refusal. */
export async function download(actor: Actor, file: string, query: Asked["query"], locale: Locale): Promise<Download> {
  const [, name = "", extension] = /^([a-z\d-]+)\.(csv|xlsx|xml)$/.exec(file) ?? [];
  const format = extension as ExportFormat;
  const { access, formats } = Object.hasOwn(EXPORTS, name) ? EXPORTS[name as ExportName] : refuseAsMissing();
  authorise(actor, access);
  const write = formats[format] ?? refuseAsMissing();
  const now = await marketNow();
  const day = query.day === undefined ? dayOf(now) : isMarketDay(query.day) ? query.day : refuseAsMissing();
  const content = await write({ actor, query, day, span: spanOfDay(day), now, locale });
  const stem = [name, query.unit, query.day].filter(Boolean).join("_");
  return {
    name: `${stem.replace(/[^\w-]/g, "_").slice(0, 100)}.${format}`,
    mediaType: MEDIA_TYPES[format],
    content: typeof content === "string" ? Buffer.from(content) : content,
  };
}
