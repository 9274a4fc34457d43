import { defineMessages } from "@/lib/i18n/text";

export const m = defineMessages({
  skip: ["Saltar al contenido", "Skip to the content"],
  menu: ["Menú", "Menu"],
  marketTime: ["Hora peninsular", "Madrid time"],
  gate: ["Cierre {period}", "Gate {period}"],
  results: ["Resultados {period}", "Results {period}"],
  unread: ["Avisos: {count} sin leer", "Notifications: {count} unread"],
  offline: [
    "Sin conexión con el servidor: lo que ve puede no estar al día.",
    "No connection to the server: what you see may be out of date.",
  ],
  signIn: ["Iniciar sesión", "Sign in"],
  signOut: ["Cerrar sesión", "Sign out"],
  otherLanguage: ["English", "Español"],
  theme: ["Cambiar entre tema claro y oscuro", "Switch between light and dark"],
  disclaimer: [
    "Aplica el texto horario del P.O. 3.3. No es la norma vigente ni un servicio de Red Eléctrica.",
    "Implements the hourly text of P.O. 3.3. It is neither the rule in force nor a Red Eléctrica service.",
  ],
  notFound: ["Aquí no hay nada", "There is nothing here"],
  notFoundHint: [
    "La página no existe, o su perfil no tiene acceso a ella.",
    "The page does not exist, or your role has no access to it.",
  ],
  home: ["Ir al inicio", "Go home"],
  failed: ["No se ha podido mostrar esta página", "This page could not be shown"],
  failedHint: [
    "Sus borradores siguen guardados. Si se repite, indique esta referencia al operador:",
    "Your drafts are still saved. If it happens again, give the operator this reference:",
  ],
  retry: ["Reintentar", "Try again"],
});
