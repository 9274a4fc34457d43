// What the npm scripts call: `install`, `web`, `package`, or a TypeScript file to run with its arguments.
import path from "node:path";
import { bundle, prepare, root } from "./prepare.mjs";

const [task] = process.argv.splice(2, 1);

if (task.endsWith(".ts")) {
  await prepare("cli");
  const name = task.replace(/\.ts$/, "").replaceAll("/", "-");
  await bundle(task, name);
  await import(`../dist/${name}/main.js`);
} else if (task === "package") {
  // npm runs `prepare` to pack and to install from git, which need a build, but also after installing in a checkout.
  const { npm_command: command, npm_config_local_prefix: project = root } = process.env;
  if (command === "pack" || command === "publish" || path.relative(project, root) !== "") await prepare("web");
} else {
  await prepare(task);
}
