import { readFileSync, readdirSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));

function sourcesIn(...folders: string[]) {
  return folders
    .flatMap((folder) => readdirSync(path.join(ROOT, folder), { recursive: true }).map((file) => `${folder}/${file}`))
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => /\.tsx?$/.test(file) && !file.includes(".test."));
}

const textOf = (file: string) => readFileSync(path.join(ROOT, file), "utf8");

/** One after another: asked for a module that is still loading, Vitest gives it with its exports missing. */
async function load(files: string[]) {
  const modules = [];
  for (const file of files) modules.push(await import(/* @vite-ignore */ path.join(ROOT, file)));
  return modules;
}

/** Every export of the modules that hold a directive, as `[name, value]`. */
export async function exportsMarked(directive: "use server" | "use client") {
  const files = sourcesIn("app", "components", "lib").filter((file) => textOf(file).includes(`"${directive}"`));
  const modules = await load(files);
  const bare = files.filter((file) => !textOf(file).startsWith(`"${directive}"`));
  if (bare.length > 0) throw new Error(`"${directive}" must be the first line, or it cannot be found: ${bare}`);
  return modules.flatMap((module) => Object.entries<(...input: unknown[]) => unknown>(module));
}

/** The modules of that name under app/, by their address pattern, such as `/claims/[id]`. */
export async function modulesNamed(name: "page" | "route") {
  const ending = new RegExp(`/${name}\\.tsx?$`);
  const files = sourcesIn("app").filter((file) => ending.test(file));
  const patternOf = (file: string) => file.slice("app".length).replace(ending, "") || "/";
  return new Map((await load(files)).map((module, index) => [patternOf(files[index]), module]));
}

/** What Next.js would hand a page or route of that pattern at this address. */
export function inputAt(pattern: string, address: string) {
  const url = new URL(address, "http://portal.example");
  const segments = url.pathname.split("/");
  const params = pattern
    .split("/")
    .flatMap((part, index) => (part[0] === "[" ? [[part.slice(1, -1), segments[index]]] : []));
  const searchParams = Object.fromEntries(url.searchParams);
  return { url, params: Promise.resolve(Object.fromEntries(params)), searchParams: Promise.resolve(searchParams) };
}
