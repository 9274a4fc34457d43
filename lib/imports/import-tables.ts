import { loadEnablements } from "@/lib/enablement/load-enablements";
import * as layouts from "@/lib/formats/layouts";
import {
  readEnablements,
  readForecasts,
  readReadings,
  readRequirements,
  readSecurityLimits,
  readTertiary,
} from "@/lib/formats/market-tables";
import { readPrices } from "@/lib/formats/prices";
import { defineMessages, DEFAULT_LOCALE } from "@/lib/i18n/text";
import { THOUSANDTHS_PER_TENTH } from "@/lib/market/settlement/period";
import { loadPrices } from "@/lib/operations/load-prices";
import { saveForecasts } from "@/lib/operations/save-forecasts";
import { saveSecurityLimits } from "@/lib/operations/save-security-limits";
import { setRequirements } from "@/lib/operations/set-requirements";
import { loadReadings } from "@/lib/settlement/load-readings";
import { loadTertiary } from "@/lib/settlement/load-tertiary";
import { beyondPowerWarnings } from "./beyond-power";
import { defineImporter } from "./importer";
import { unendedPeriodWarnings } from "./unended-periods";

const m = defineMessages({ fromFile: ["Importado de un fichero", "Imported from a file"] });

export const importEnablements = defineImporter({
  read: readEnablements,
  load: (work, { rows }) => loadEnablements.within(work, { rows }),
  columns: layouts.ENABLEMENT_COLUMNS,
});

export const importPrices = defineImporter({
  read: readPrices,
  load: (work, { rows }) => loadPrices.within(work, { rows }),
  columns: layouts.PRICE_COLUMNS,
});

export const importForecasts = defineImporter({
  read: readForecasts,
  load: (work, { rows }) => saveForecasts.within(work, { rows }),
  columns: layouts.FORECAST_COLUMNS,
});

export const importRequirements = defineImporter({
  read: readRequirements,
  // A reason is stored as plain text. The default is in one language, so that a repeat in the other changes nothing.
  load: (work, { rows }) =>
    setRequirements.within(work, {
      rows: rows.map((row) => ({ ...row, reason: row.reason ?? m.fromFile[DEFAULT_LOCALE] })),
    }),
  columns: layouts.REQUIREMENT_COLUMNS,
});

export const importSecurityLimits = defineImporter({
  read: readSecurityLimits,
  load: (work, { rows }) => saveSecurityLimits.within(work, { rows }),
  columns: layouts.SECURITY_LIMIT_COLUMNS,
});

export const importReadings = defineImporter({
  read: readReadings,
  load: async (work, file) => ({
    ...(await loadReadings.within(work, { rows: file.rows })),
    warnings: [
      ...unendedPeriodWarnings(file, work.now),
      ...(await beyondPowerWarnings(work.tx, file, (row) => row.energyThousandths / THOUSANDTHS_PER_TENTH)),
    ],
  }),
  columns: layouts.READING_COLUMNS,
});

export const importTertiary = defineImporter({
  read: readTertiary,
  load: (work, { rows }) => loadTertiary.within(work, { rows }),
  columns: layouts.TERTIARY_COLUMNS,
});
