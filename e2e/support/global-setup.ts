import { execFileSync } from "node:child_process";
import { findBrowser } from "./browser";

export default async function globalSetup() {
  execFileSync(process.execPath, ["bin/task.mjs", process.env.E2E_DEV ? "cli" : "web"], { stdio: "inherit" });
  // Workers inherit this environment. Whatever database or mail server the shell points at, tests never reach it.
  Object.assign(process.env, { DATABASE_URL: "", SMTP_URL: "", PUBLIC_URL: "" });
  process.env.E2E_BROWSER = JSON.stringify(await findBrowser());
}
