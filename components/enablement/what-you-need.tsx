import type { ReactNode } from "react";
import { powerText } from "@/lib/i18n/format";
import { defineMessages } from "@/lib/i18n/text";
import { REQUIREMENTS, requirementNames } from "@/lib/market/enablement/requirements";
import { parametersFor } from "@/lib/market/parameters";
import { parameterHistory } from "@/lib/operations/parameter-history";
import { getT, pageNow } from "@/lib/web/page";
import { Card, Facts } from "../ui/layout";

const m = defineMessages({
  title: ["Qué necesita para habilitar una unidad", "What you need to enable a unit"],
  description: [
    "No hace falta tenerlo todo para empezar: el borrador se guarda solo y le dice qué falta.",
    "You need not have it all to begin: the draft saves itself and tells you what is missing.",
  ],
  a: [
    "Sección, número, fecha y certificado de cada instalación.",
    "Each installation's section, number, date and certificate.",
  ],
  b: ["El documento que la acredita, en PDF o imagen.", "The document that proves it, as a PDF or an image."],
  c: ["Esta misma solicitud. Al enviarla recibe un acuse.", "This application itself. Sending it gives you a receipt."],
  d: ["El centro en el que está integrada cada instalación.", "The centre to which each installation is attached."],
  e: [
    "Tecnología, potencia máxima, mínimo técnico, rampas y un contacto de 24 horas.",
    "Technology, maximum power, technical minimum, ramps and a 24-hour contact.",
  ],
  f: [
    "{minimum} probados entre todas las instalaciones, en al menos un sentido.",
    "{minimum} proved across all its installations, in at least one direction.",
  ],
  g: [
    "Las cifras o la telemedida de la prueba de rampas, dos órdenes y, si es térmica, dos arranques.",
    "The figures or telemetry of the ramp test, two orders and, if it is thermal, two starts.",
  ],
});

export async function WhatYouNeed(): Promise<ReactNode> {
  const [t, now, history] = await Promise.all([getT(), pageNow(), parameterHistory()]);
  const minimum = powerText(parametersFor(history, now).minCapacityTenths);
  return (
    <Card title={t(m.title)} description={t(m.description)}>
      <Facts items={REQUIREMENTS.map((each) => [t(requirementNames[each]), t(m[each], { minimum })])} />
    </Card>
  );
}
