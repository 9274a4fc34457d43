import { rmSync } from "node:fs";
import { desvios, scratchDirectory, spawnDesvios, startsOf } from "@/test/desvios";
import { expect, test } from "./support";
import { PortalClient } from "./support/client";

const OPERATOR = { email: "operator@example.test", password: "chosen by the first operator" };

test.skip(Boolean(process.env.E2E_DEV), "`desvios start` serves the production build");
test.describe.configure({ mode: "serial" });

let dataDir, launcher, site: PortalClient;

async function start(env = {}) {
  launcher = spawnDesvios(["start", "--port", "0", "--data", dataDir], { env: { LOG_LEVEL: "debug", ...env } });
  await launcher.until(() => launcher.output.stderr.includes("The portal is at"));
  site = new PortalClient(startsOf(launcher, "web")[0].url, []);
}

test.beforeAll(async () => {
  dataDir = scratchDirectory();
  await start();
});

test.afterAll(async () => {
  await launcher?.stop();
  rmSync(dataDir, { recursive: true, force: true });
});

test("a new portal listens on loopback, has no account, and takes its first operator from the command line", async ({
  page,
}) => {
  expect(new URL(site.url).hostname).toBe("127.0.0.1");
  await expect.poll(() => launcher.output.stderr).toContain("desvios user add");
  const added = await desvios(["user", "add", OPERATOR.email, "--password-stdin", "--data", dataDir], {
    input: `${OPERATOR.password}\n`,
  });
  expect(added.code, added.stderr).toBe(0);

  for (const url of [site.url, site.url.replace("127.0.0.1", "localhost")]) {
    await page.goto(`${url}/sign-in`);
    await page.locator("input[name=email]").fill(OPERATOR.email);
    await page.locator("input[name=password]").fill(OPERATOR.password);
    await page.locator("input[name=password]").press("Enter");
    await page.waitForURL((address) => address.origin === url && !address.pathname.startsWith("/sign-in"));
  }
  expect(launcher.output.stderr).not.toContain(OPERATOR.password);
});

test("every answer has the security headers, and a page runs its own scripts and no other", async ({ page }) => {
  for (const route of ["/sign-in", "/api/v1/health", "/no-such-page"]) {
    const headers = Object.fromEntries((await fetch(site.url + route)).headers);
    expect(headers, route).toMatchObject({
      "content-security-policy": expect.stringMatching(/script-src 'nonce-[^']+' 'strict-dynamic';/),
      "x-content-type-options": "nosniff",
      "x-frame-options": "DENY",
    });
    expect(headers).not.toHaveProperty("x-powered-by");
  }

  await page.addInitScript(() => {
    globalThis.blocked = [];
    addEventListener("securitypolicyviolation", (event) => globalThis.blocked.push(event.blockedURI));
  });
  await site.signIn(page, OPERATOR);
  await page.goto(site.url);
  await page.waitForFunction(() => "next" in globalThis);
  await page.evaluate(() => document.body.insertAdjacentHTML("beforeend", '<img src="data:," onerror="ran = true">'));
  await expect.poll(() => page.evaluate("blocked")).toEqual(["inline"]);
  expect(await page.evaluate("globalThis.ran")).toBeUndefined();
});

test("its directory cannot be turned into a demo, and behind TLS its cookies are secure", async () => {
  expect(await launcher.stop("SIGINT")).toBe(0);
  const demo = await desvios(["demo", "--port", "0", "--data", dataDir]);
  expect(demo).toMatchObject({ code: 1, stderr: expect.stringContaining("production market") });

  await start({ PUBLIC_URL: "https://desvios.example", TRUSTED_PROXIES: "1" });
  const asked = await fetch(`${site.url}/api/auth/csrf`);
  const signedIn = await fetch(`${site.url}/api/auth/callback/credentials`, {
    method: "POST",
    headers: {
      cookie: asked.headers
        .getSetCookie()
        .map((cookie) => cookie.split(";")[0])
        .join("; "),
    },
    body: new URLSearchParams({ ...OPERATOR, ...(await asked.json()), json: "true" }),
  });
  const session = signedIn.headers.getSetCookie().find((cookie) => cookie.includes("session-token"));
  expect(session).toMatch(/^__Secure-.*; HttpOnly; Secure; SameSite=Lax/);
  expect(signedIn.headers.get("strict-transport-security")).toContain("max-age=");
  const home = await fetch(site.url, { headers: { cookie: session.split(";")[0] } });
  expect(home.url).not.toContain("sign-in");
});

test("a wrong setting stops the start, and is named", async () => {
  const env = { SMTP_URL: "mail.example", MAIL_FROM: "os@example.test" };
  const started = await desvios(["start", "--port", "0", "--data", dataDir], { env });
  expect(started).toMatchObject({ code: 1, stderr: expect.stringMatching(/SMTP_URL: It must be an address/) });
});
