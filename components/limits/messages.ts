import { defineMessages } from "@/lib/i18n/text";

export const m = defineMessages({
  title: ["Límites de seguridad", "Security limits"],
  description: [
    "Acotan el programa de una unidad en todos los periodos que tocan. Si varios se solapan, vale el más estricto. El sujeto de la unidad los ve.",
    "They bound a unit's programme in every period that they touch. Where several overlap, the tightest holds. The unit's participant sees them.",
  ],
  add: ["Fijar un límite", "Set a limit"],
  none: ["Ningún límite de seguridad", "No security limits"],
  minimum: ["Mínimo", "Minimum"],
  maximum: ["Máximo", "Maximum"],
  boundHint: ["Uno o ambos. En un bombeo, su consumo.", "Either or both. For a pump, its consumption."],
  reasonHint: ["Lo verá el sujeto de la unidad.", "The unit's participant will see it."],
});
