import { defineMessages } from "@/lib/i18n/text";

export const m = defineMessages({
  title: ["Referencia de la API", "API reference"],
  about: [
    "Para que sus programas envíen ofertas y lean resultados, con las mismas reglas y respuestas que estas páginas.",
    "For your programs to send offers and read results, with the same rules and answers as these pages.",
  ],
  tokens: ["Mis tokens", "My tokens"],
  start: ["Su primera oferta", "Your first offer"],
  startHelp: [
    "Cree un token con el permiso «offers», guárdelo en TOKEN y ponga el código de su unidad.",
    "Create a token with the scope “offers”, put it in TOKEN, and fill in your unit's code.",
  ],
  rules: ["En todas las rutas", "On every route"],
  figures: ["Cifras", "Figures"],
  figuresHelp: [
    "Números JSON: MWh con 1 decimal y €/MWh con 2. Con más se rechazan, no se redondean.",
    "JSON numbers: MWh with 1 decimal, €/MWh with 2. More decimals are refused, not rounded.",
  ],
  instants: ["Instantes", "Instants"],
  instantsHelp: [
    "ISO 8601 con desfase o Z. Las respuestas van en UTC.",
    "ISO 8601 with an offset or Z. Replies are in UTC.",
  ],
  retries: ["Reintentos", "Retries"],
  retriesHelp: [
    "Con la cabecera Idempotency-Key, repetir una escritura devuelve la primera respuesta y no cambia nada más.",
    "With an Idempotency-Key header, repeating a write returns the first reply and changes nothing more.",
  ],
  lists: ["Listas", "Lists"],
  listsHelp: ["Pida «page» mientras «nextPage» no sea null.", "Ask for “page” while “nextPage” is not null."],
  limits: ["Límite", "Limit"],
  limitsHelp: ["{count, number} peticiones por minuto y token.", "{count, number} requests a minute for each token."],
  language: ["Idioma", "Language"],
  languageHelp: [
    "El de Accept-Language o, si falta, el de su cuenta.",
    "That of Accept-Language or, without it, your account's.",
  ],
  errors: ["Errores", "Errors"],
  errorsHelp: [
    "Todos tienen esta forma, y un rechazo los enumera todos.",
    "All have this shape, and a refusal lists every one.",
  ],
  anyone: ["Cualquiera", "Anyone"],
  scope: ["Permiso del token", "Token scope"],
  who: ["Quién", "Who"],
  parameters: ["Parámetros", "Parameters"],
  body: ["Cuerpo", "Body"],
  reply: ["Respuesta {status}", "Reply {status}"],
  example: ["Ejemplo de {route}", "Example of {route}"],
});
