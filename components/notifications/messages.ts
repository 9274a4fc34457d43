import type { Topic } from "@/db/schema/notifications";
import { defineMessages } from "@/lib/i18n/text";

export const m = defineMessages({
  title: ["Avisos", "Notifications"],
  all: ["Todos", "All"],
  unread: ["Sin leer", "Unread"],
  topic: ["Tema", "Topic"],
  everyTopic: ["Todos los temas", "Every topic"],
  none: ["No hay avisos", "No notifications"],
  noneHint: ["Los nuevos aparecen aquí solos, sin recargar.", "New ones appear here by themselves."],
  urgent: ["Urgente", "Urgent"],
  markRead: ["Marcar como leído", "Mark as read"],
  markAll: ["Marcar todo como leído", "Mark all as read"],
  preferences: ["Elegir qué recibo", "Choose what I get"],
  preferencesTitle: ["Qué avisos recibo", "Which notifications I get"],
  preferencesHint: [
    "Lo urgente, como una oferta recortada o una asignación excepcional, aparece siempre en el portal.",
    "What is urgent, such as a cut offer or an exceptional assignment, always appears in the portal.",
  ],
  portal: ["En el portal", "In the portal"],
  email: ["Por correo", "By e-mail"],
  levelAll: ["Todo", "Everything"],
  levelUrgent: ["Solo lo urgente", "Only what is urgent"],
  levelNone: ["Nada", "Nothing"],
  noMail: [
    "Este portal no tiene configurado un servidor de correo. Su elección se guarda para cuando lo tenga.",
    "This portal has no mail server configured. Your choice is kept for when it has one.",
  ],
});

export const topicHints = defineMessages<Topic>({
  results: ["Asignaciones y nuevo programa", "Assignments and the new programme"],
  offers: ["Ofertas que se recortarían o quedaron fuera", "Offers that would be cut or were left out"],
  operations: [
    "Indisponibilidades, límites, parámetros e incidencias",
    "Unavailabilities, limits, parameters and incidents",
  ],
  enablement: ["Solicitudes, decisiones y notificaciones", "Applications, decisions and notices"],
  claims: ["Reclamaciones y sus respuestas", "Claims and their answers"],
  settlement: ["Liquidaciones y correcciones", "Statements and corrections"],
  accounts: ["Accesos y seguridad de la cuenta", "Access and the account's security"],
});
