import { defineMessages } from "@/lib/i18n/text";

/** Words that several of the enablement screens share. */
export const m = defineMessages({
  title: ["Habilitación", "Enablement"],
  applications: ["Solicitudes", "Applications"],
  application: ["Solicitud de habilitación", "Application for enablement"],
  notices: ["Avisos de deficiencia", "Deficiency notices"],
  notice: ["Aviso de deficiencia", "Deficiency notice"],
  serve: ["Notificar deficiencia", "Serve a notice"],
  enabledUnits: ["Unidades habilitadas", "Enabled units"],
  changesAt: ["Cambia el {at}", "Changes on {at}"],
  authorisation: ["Autorización", "Authorisation"],
  identity: ["Unidad e instalaciones", "Unit and installations"],
  met: ["Cumple", "Met"],
  unmet: ["No cumple", "Not met"],
  passed: ["Superada", "Passed"],
  failed: ["No superada", "Not passed"],
  nobody: ["Sin asignar", "Unassigned"],
  timeline: ["Historial y mensajes", "Timeline and messages"],
  message: ["Mensaje", "Message"],
  documents: ["Documentos", "Documents"],
});
