import type { Topic } from "@/db/schema/notifications";
import { defineMessages } from "@/lib/i18n/text";

export const topicNames = defineMessages<Topic>({
  results: ["Resultados", "Results"],
  offers: ["Ofertas", "Offers"],
  operations: ["Operación", "Operation"],
  enablement: ["Habilitación", "Enablement"],
  claims: ["Reclamaciones", "Claims"],
  settlement: ["Liquidación", "Settlement"],
  accounts: ["Cuentas", "Accounts"],
});
