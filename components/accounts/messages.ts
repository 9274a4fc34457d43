import type { Role } from "@/db/schema/accounts";
import { defineMessages } from "@/lib/i18n/text";

/** Words that several account pages share. */
export const words = defineMessages({
  signIn: ["Iniciar sesión", "Sign in"],
  name: ["Nombre", "Name"],
  fullName: ["Nombre y apellidos", "Full name"],
  email: ["Correo electrónico", "E-mail"],
  phone: ["Teléfono", "Phone"],
  password: ["Contraseña", "Password"],
  currentPassword: ["Contraseña actual", "Current password"],
  company: ["Empresa", "Company"],
  companyName: ["Razón social", "Company name"],
  companyCode: ["Código de sujeto", "Participant code"],
  roles: ["Perfiles", "Roles"],
  twoStep: ["Verificación en dos pasos", "Two-step verification"],
  requestAccess: ["Solicitar acceso", "Request access"],
  expires: ["Caduca", "Expires"],
  done: ["Hecho", "Done"],
  accounts: ["Cuentas y accesos", "Accounts and access"],
  myAccount: ["Mi cuenta", "My account"],
  tokens: ["Tokens de API", "API tokens"],
});

export const roleDuties = defineMessages<Role>({
  trader: ["Envía ofertas y sigue los resultados.", "Sends offers and follows the results."],
  owner: ["Habilita unidades y gestiona el equipo.", "Gets units enabled and manages the team."],
  operator: ["Dirige el mercado, habilita y liquida.", "Runs the market, enables units and settles."],
});
