import { defineMessages } from "@/lib/i18n/text";

export const FORMAT_NAMES = { csv: "CSV", xlsx: "Excel", xml: "XML" };

export const exportWords = defineMessages({
  download: ["Descargar en {format}", "Download as {format}"],
  downloadNamed: ["{label}: descargar en {format}", "{label}: download as {format}"],
  offers: ["Ofertas", "Offers"],
  entered: ["Requerimientos fijados", "Entered requirements"],
  open: ["Solo abiertas", "Open only"],
  acknowledgement: ["Acuse IEC 62325", "IEC 62325 acknowledgement"],
  allocation: ["Asignación IEC 62325", "IEC 62325 allocation"],
});
