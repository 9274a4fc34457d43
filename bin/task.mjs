// What the npm scripts call: `install`, `web`, `package`, or a TypeScript file to run with its arguments.
import path from "node:path";
import { bundle, fail, prepare, root } from "./prepare.mjs";

const [task] = process.argv.splice(2, 1);

if (task.endsWith(".ts")) {
  await prepare("cli");
  const name = task.replace(/\.ts$/, "").replaceAll("/", "-");
  await bundle(task, name);
  await import(`../dist/${name}/main.js`);
} else if (task === "package") {
  // npm runs `prepare` to pack and to install from git, which need a build, but also after installing in a checkout.
  const { env } = process;
  const forAnotherProject = path.relative(env.npm_config_local_prefix ?? root, root) !== "";
  // Here npm would leave a link to its temporary clone, delete the clone, and report success.
  if (env._PACOTE_NO_PREPARE_ && env.npm_config_global === "true" && env.npm_config_install_links !== "true") {
    fail("a global install from git needs --install-links.");
  }
  if (forAnotherProject || ["pack", "publish"].includes(env.npm_command)) await prepare("web");
} else {
  await prepare(task);
}
