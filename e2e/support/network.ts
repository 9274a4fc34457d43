import type { Page } from "@playwright/test";

/** Keeps the page's requests that match from the server, until the function returned is called. */
export async function holdRequests(page: Page, glob: string) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(glob, (route) => released.then(() => route.continue()));
  return release;
}
