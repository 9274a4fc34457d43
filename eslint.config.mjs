import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import tseslint from "typescript-eslint";

const TESTS = ["**/*.test.{ts,tsx}", "test/**", "e2e/**", "bench/**"];

const outerLayers = { regex: "^@/(app|bin|bench|e2e|test|lib/cli)(/|$)", message: "Imports point inward." };
const screens = { regex: "^@/components/", message: "Only pages and components import components." };

function forbidImports(files, patterns) {
  return { files, ignores: TESTS, rules: { "no-restricted-imports": ["error", { patterns }] } };
}

export default defineConfig(
  globalIgnores([".next", ".data", "dist", "test-results", "playwright-report", "next-env.d.ts"]),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  {
    files: ["**/*.mjs"],
    languageOptions: { globals: { process: "readonly", console: "readonly", URL: "readonly" } },
  },
  {
    files: ["**/*.{ts,tsx}"],
    ignores: TESTS,
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    files: ["{app,components}/**"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },

  // Imports point one way: app, bin, worker → verbs → market, db.
  forbidImports(["lib/**"], [outerLayers, screens]),
  forbidImports(["components/**"], [{ ...outerLayers, regex: "^@/(bin|bench|e2e|test|lib/cli)(/|$)" }]),
  forbidImports(
    ["db/**"],
    [{ regex: "^@/(?!db/|lib/(market|i18n|runtime)/)", allowTypeImports: true, message: "db/ sits below the verbs." }],
  ),
  forbidImports(
    ["lib/market/**"],
    [
      {
        regex: "^(@/(?!lib/(market/|i18n/|collections$))|node:|next|react|drizzle-orm|postgres)",
        message: "The market's rules are pure: no I/O, database or framework.",
      },
    ],
  ),
  {
    files: ["lib/market/**"],
    ignores: TESTS,
    rules: {
      "no-restricted-properties": [
        "error",
        { object: "Date", property: "now", message: "Pass the market clock's time in." },
        { object: "Math", property: "random", message: "The same book must always give the same result." },
      ],
    },
  },
);
