import { defineMessages } from "@/lib/i18n/text";

export const m = defineMessages({
  signIn: ["Iniciar sesión", "Sign in"],
  email: ["Correo electrónico", "E-mail"],
  password: ["Contraseña", "Password"],
  wrong: ["El correo o la contraseña no son correctos.", "The e-mail or the password is wrong."],
  demo: ["Entrar en la demostración", "Enter the demo"],
  demoHint: ["Todas las empresas y unidades son ficticias.", "Every company and unit is fictional."],
});
