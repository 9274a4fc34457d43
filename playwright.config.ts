import { defineConfig } from "@playwright/test";

// E2E_DEV=1 serves with `next dev`, which needs no build but compiles each page on its first visit.
const dev = Boolean(process.env.E2E_DEV);

export default defineConfig({
  testDir: "e2e",
  testMatch: "**/*.spec.ts",
  globalSetup: "./e2e/support/global-setup.ts",
  // Next.js allows one development server in a checkout.
  workers: dev ? 1 : 2,
  // The sweep of every page is the longest by far, so it starts first.
  projects: [
    { name: "sweep", testMatch: "every-page.spec.ts" },
    { name: "flows", testIgnore: "every-page.spec.ts" },
  ],
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  // These only catch a hang. Speed is measured in bench/.
  timeout: dev ? 900_000 : 240_000,
  expect: { timeout: dev ? 90_000 : 45_000 },
  use: {
    locale: "es-ES",
    timezoneId: "Europe/Madrid",
    viewport: { width: 1440, height: 900 },
    actionTimeout: dev ? 90_000 : 45_000,
    screenshot: "only-on-failure",
  },
});
