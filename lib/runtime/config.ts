import { z } from "zod";
import { type Text, defineMessages } from "@/lib/i18n/text";
import { because, parseInput } from "@/lib/market/input";

export const CONFIG_RULE = "CONFIG";

// No message repeats the value, which may hold a password.
const m = defineMessages({
  database: [
    "Debe ser una dirección como postgres://usuario:clave@servidor:5432/base.",
    "It must be an address such as postgres://user:password@host:5432/database.",
  ],
  origin: [
    "Debe ser una dirección http o https sin ruta, como https://desvios.example.",
    "It must be an http or https address with no path, such as https://desvios.example.",
  ],
  web: ["Debe ser una dirección http o https.", "It must be an http or https address."],
  smtp: [
    "Debe ser una dirección como smtps://usuario:clave@servidor:465.",
    "It must be an address such as smtps://user:password@host:465.",
  ],
  sender: ["Con SMTP_URL hace falta la dirección del remitente.", "With SMTP_URL, the sender's address is needed."],
  oidc: [
    "OIDC_ISSUER, OIDC_CLIENT_ID y OIDC_CLIENT_SECRET van juntas.",
    "OIDC_ISSUER, OIDC_CLIENT_ID and OIDC_CLIENT_SECRET go together.",
  ],
  proxies: [
    "Debe ser el número de proxies delante del portal, de 0 a 9.",
    "It must be the number of proxies in front of the portal, from 0 to 9.",
  ],
});

function address(scheme: RegExp, message: Text): z.ZodString {
  return z.string().refine((text) => scheme.test(text) && URL.canParse(text), because(CONFIG_RULE, message));
}

const OIDC_KEYS = ["OIDC_ISSUER", "OIDC_CLIENT_ID", "OIDC_CLIENT_SECRET"] as const;

const environment = z
  .object({
    DATABASE_URL: z.string().refine((text) => /^postgres(ql)?:\/\//.test(text), because(CONFIG_RULE, m.database)),
    PUBLIC_URL: address(/^https?:\/\/[^/?#@]+\/?$/, m.origin),
    DESVIOS_SECRET: z.string().min(32),
    SMTP_URL: address(/^smtps?:\/\/./, m.smtp),
    MAIL_FROM: z.string(),
    OIDC_ISSUER: address(/^https?:\/\/./, m.web),
    OIDC_CLIENT_ID: z.string(),
    OIDC_CLIENT_SECRET: z.string(),
    METRICS_TOKEN: z.string().min(16),
    TRUSTED_PROXIES: z.string().refine((text) => /^\d$/.test(text), because(CONFIG_RULE, m.proxies)),
    LOG_LEVEL: z.enum(["trace", "debug", "info", "warn", "error", "fatal", "silent"]),
  })
  .partial()
  .refine((env) => !env.SMTP_URL || env.MAIL_FROM?.includes("@"), because(CONFIG_RULE, m.sender, ["MAIL_FROM"]))
  .refine(
    (env) => new Set(OIDC_KEYS.map((key) => !env[key])).size === 1,
    because(CONFIG_RULE, m.oidc, ["OIDC_ISSUER"]),
  );

export interface Config {
  databaseUrl: string | null;
  /** The origin that users open, for links. The launcher fills it in for its own processes. */
  publicUrl: string | null;
  /** Signs sessions. A web process always has one: see `portalSecret`. */
  secret: string | null;
  mail: { smtpUrl: string; from: string } | null;
  oidc: { issuer: string; clientId: string; clientSecret: string } | null;
  metricsToken: string | null;
  trustedProxies: number;
}

/** The checked environment; a refusal names each wrong variable. An empty variable counts as unset. */
export function config(source: Record<string, string | undefined> = process.env): Config {
  const names = Object.keys(environment.shape);
  const env = parseInput(environment, Object.fromEntries(names.map((name) => [name, source[name] || undefined])));
  const { SMTP_URL: smtpUrl, MAIL_FROM: from } = env;
  const { OIDC_ISSUER: issuer, OIDC_CLIENT_ID: clientId, OIDC_CLIENT_SECRET: clientSecret } = env;
  return {
    databaseUrl: env.DATABASE_URL ?? null,
    publicUrl: env.PUBLIC_URL ? new URL(env.PUBLIC_URL).origin : null,
    secret: env.DESVIOS_SECRET ?? null,
    mail: smtpUrl && from ? { smtpUrl, from } : null,
    oidc: issuer && clientId && clientSecret ? { issuer, clientId, clientSecret } : null,
    metricsToken: env.METRICS_TOKEN ?? null,
    trustedProxies: Number(env.TRUSTED_PROXIES ?? 0),
  };
}
