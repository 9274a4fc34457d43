import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "@": fileURLToPath(new URL(".", import.meta.url)) } },
  test: {
    include: ["**/*.test.{ts,tsx}"],
    exclude: ["**/node_modules/**", ".next/**", ".data/**", "dist/**"],
    globalSetup: "test/global-setup.ts",
    // Whatever database or mail server the shell points at, tests never reach it.
    env: { DATABASE_URL: "", SMTP_URL: "", LOG_LEVEL: process.env.LOG_LEVEL ?? "silent" },
    maxWorkers: 2,
    // These only catch a hang. Speed is measured in bench/.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 90_000, interval: 100 } },
  },
});
