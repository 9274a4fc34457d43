import { fileAccessRequest } from "@/lib/accounts/request-access";
import { unwrap } from "@/lib/market/fault";
import { HOUR_MS } from "@/lib/market/periods";
import { VISITOR } from "@/lib/verbs/actor";
import type { Story } from "../scene";

/** A newcomer waits for the operator to verify it. */
export const accessRequestStory: Story = ({ now }) => [
  {
    at: now - 2 * HOUR_MS,
    async play() {
      unwrap(
        await fileAccessRequest(VISITOR, {
          companyName: "Kappa Minihidráulica Ficticia",
          companyCode: "KAPPA",
          nif: "B00000000",
          name: "Titular de Kappa",
          email: "titular@kappa.example",
          phone: "+34 000 000 000",
          message: "Queremos habilitar dos saltos de 8 MW cada uno como una sola unidad de programación.",
          locale: "es",
        }),
      );
    },
  },
];
