import { expect, test } from "vitest";
import { config } from "./config";

test("an empty environment is a valid one", () => {
  expect(config({ SMTP_URL: "" })).toEqual({
    databaseUrl: null,
    publicUrl: null,
    secret: null,
    mail: null,
    oidc: null,
    metricsToken: null,
    trustedProxies: 0,
  });
});

test("settings are grouped, and the public address is cut to its origin", () => {
  const env = { PUBLIC_URL: "https://Desvios.example/", SMTP_URL: "smtp://mail.example", MAIL_FROM: "os@example.test" };
  expect(config({ ...env, TRUSTED_PROXIES: "2" })).toMatchObject({
    publicUrl: "https://desvios.example",
    mail: { smtpUrl: "smtp://mail.example", from: "os@example.test" },
    trustedProxies: 2,
  });
});

test.each([
  [{ DATABASE_URL: "mysql://user:hunter2@db.example/x" }, "DATABASE_URL"],
  [{ PUBLIC_URL: "https://desvios.example/hunter2" }, "PUBLIC_URL"],
  [{ DESVIOS_SECRET: "hunter2" }, "DESVIOS_SECRET"],
  [{ SMTP_URL: "smtp://user:hunter2@mail.example" }, "MAIL_FROM"],
  [{ OIDC_CLIENT_SECRET: "hunter2" }, "OIDC_ISSUER"],
  [{ METRICS_TOKEN: "hunter2" }, "METRICS_TOKEN"],
  [{ TRUSTED_PROXIES: "yes" }, "TRUSTED_PROXIES"],
  [{ LOG_LEVEL: "loud" }, "LOG_LEVEL"],
])("%j is refused by naming %s, and never its value", (env, variable) => {
  expect(() => config(env)).toThrow(`${variable}: `);
  expect(() => config(env)).not.toThrow("hunter2");
});
