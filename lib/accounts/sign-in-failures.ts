import { defineMessages } from "@/lib/i18n/text";

/** next-auth carries only a word back to the browser; these are the words, and what each tells the person. */
export const signInFailures = defineMessages({
  wrong: ["El correo o la contraseña no son correctos.", "The e-mail or the password is wrong."],
  "code-needed": ["Escriba el código de su aplicación.", "Enter the code from your app."],
  "wrong-code": [
    "El código no es correcto o ya se ha usado. Espere al siguiente.",
    "The code is wrong or has been used. Wait for the next one.",
  ],
  throttled: [
    "Demasiados intentos fallidos. Espere 15 minutos antes de probar de nuevo.",
    "Too many failed attempts. Wait 15 minutes before you try again.",
  ],
  "no-account": [
    "Su proveedor de identidad no ha confirmado un correo que tenga cuenta en este portal.",
    "Your identity provider did not confirm an e-mail that has an account on this portal.",
  ],
  failed: ["No se ha podido iniciar la sesión. Inténtelo de nuevo.", "Signing in failed. Try again."],
});

export type SignInFailure = keyof typeof signInFailures;

export function signInFailureIn(word: string | null | undefined): SignInFailure {
  return word && Object.hasOwn(signInFailures, word) ? (word as SignInFailure) : "failed";
}
