import { defineMessages } from "@/lib/i18n/text";

export const m = defineMessages({
  people: ["Personas", "People"],
  nobody: ["Aún no tiene a nadie", "It has nobody yet"],
  firstOwner: [
    "Invite a su primer titular, que después invitará a sus compañeros.",
    "Invite its first owner, who then invites their colleagues.",
  ],
  you: ["usted", "you"],
  twoStep: ["Dos pasos", "Two-step"],
  on: ["Activada", "On"],
  off: ["No", "Off"],
  since: ["Alta", "Joined"],
  invite: ["Invitar", "Invite"],
  inviteTitle: ["Invitar a una persona", "Invite someone"],
  invitations: ["Invitaciones pendientes", "Pending invitations"],
  expired: ["Caducada", "Expired"],
  renew: ["Renovar", "Renew"],
  renewTitle: ["Renovar la invitación de {email}", "Renew the invitation of {email}"],
  cancel: ["Anular", "Cancel"],
  rolesTitle: ["Perfiles de {name}", "Roles of {name}"],
  access: ["Acceso", "Access"],
  accessTitle: ["Devolver el acceso a {name}", "Get {name} back in"],
  resetHelp: [
    "Si ha olvidado la contraseña, un enlace le deja elegir otra.",
    "If they have forgotten their password, a link lets them choose another.",
  ],
  reset: ["Crear un enlace de contraseña", "Make a password link"],
  twoStepHelp: [
    "Si ha perdido el teléfono y los códigos de recuperación, anule su segundo paso. Asegúrese antes de quién lo pide.",
    "If they have lost both the phone and the recovery codes, reset their second step. First make sure who is asking.",
  ],
  resetTwoStep: ["Anular el segundo paso", "Reset the second step"],
  remove: ["Dar de baja", "Remove"],
  removeTitle: ["Dar de baja a {name}", "Remove {name}"],
  removeHelp: [
    "Sus sesiones y sus tokens de API dejan de valer en el acto. Las ofertas que haya enviado siguen vigentes.",
    "Their sessions and API tokens stop at once. The offers that they sent still stand.",
  ],
});
