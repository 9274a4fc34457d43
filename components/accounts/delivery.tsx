"use client";

import { type ReactNode, createContext, use, useState } from "react";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { CopyBox } from "@/components/ui/copy";
import { Dialog } from "@/components/ui/dialog";
import { useT } from "@/components/ui/locale";
import type { Delivery } from "@/lib/accounts/deliver-link";
import { defineMessages } from "@/lib/i18n/text";
import { words } from "./messages";

const m = defineMessages({
  title: ["Enlace para {email}", "Link for {email}"],
  link: ["Enlace", "Link"],
  mailed: ["El enlace va de camino por correo.", "The link is on its way by e-mail."],
  handOver: [
    "Este portal no envía correo: hágale llegar el enlace usted. Sirve una sola vez y no se volverá a mostrar.",
    "This portal sends no e-mail, so pass the link on yourself. It works once and will not be shown again.",
  ],
});

const ShowDelivery = createContext<(delivery: Delivery) => void>(() => {});

export function useShowDelivery(): (delivery: Delivery) => void {
  return use(ShowDelivery);
}

/** Says what became of a link. It sits above the rows, since the row that made the link is often gone afterwards. */
export function Deliveries({ children }: { children: ReactNode }): ReactNode {
  const t = useT();
  const [delivery, setDelivery] = useState<Delivery | null>(null);
  const close = (): void => setDelivery(null);
  return (
    <ShowDelivery value={setDelivery}>
      {children}
      {delivery && (
        <Dialog title={t(m.title, { email: delivery.email })} onClose={close}>
          {delivery.href === null ? (
            <Alert tone="good">{t(m.mailed)}</Alert>
          ) : (
            <>
              <p>{t(m.handOver)}</p>
              <CopyBox label={t(m.link)} text={location.origin + delivery.href} />
            </>
          )}
          <Button variant="primary" className="self-start" onClick={close}>
            {t(words.done)}
          </Button>
        </Dialog>
      )}
    </ShowDelivery>
  );
}
