import type { Call } from "./call";

export interface Command {
  usage: string;
  summary: readonly [es: string, en: string];
  /** Loaded on demand, so that `clear` never pays for the database or the web server. */
  load(): Promise<{ run(call: Call): Promise<void> }>;
}

export const COMMANDS: Record<string, Command> = {
  demo: {
    usage: "[--port N] [--host ADDRESS] [--data DIR] [--at INSTANT] [--empty] [--dev]",
    summary: ["Arranca un mercado ficticio con su propio reloj.", "Runs a fictional market with its own clock."],
    load: () => import("./commands/demo"),
  },
  start: {
    usage: "[--port N] [--host ADDRESS] [--data DIR]",
    summary: ["Arranca el portal en producción.", "Runs the portal in production."],
    load: () => import("./commands/start"),
  },
  web: {
    usage: "[--port N] [--host ADDRESS]",
    summary: ["Arranca solo un servidor web, sobre DATABASE_URL.", "Runs one web server alone, on DATABASE_URL."],
    load: () => import("./commands/web"),
  },
  worker: {
    usage: "",
    summary: ["Arranca solo un proceso de asignación, sobre DATABASE_URL.", "Runs one worker alone, on DATABASE_URL."],
    load: () => import("./commands/worker"),
  },
  clear: {
    usage: "FILE",
    summary: [
      "Resuelve un libro de ofertas (.json) o uno por línea (.jsonl).",
      "Clears a book (.json), or one a line (.jsonl).",
    ],
    load: () => import("./commands/clear"),
  },
  settle: {
    usage: "FILE",
    summary: [
      "Liquida un periodo (.json) o uno por línea (.jsonl).",
      "Settles a period (.json), or one a line (.jsonl).",
    ],
    load: () => import("./commands/settle"),
  },
  read: {
    usage: "KIND FILE",
    summary: [
      "Muestra las filas que una importación tomaría de un fichero.",
      "Prints the rows that an import would take from a file.",
    ],
    load: () => import("./commands/read"),
  },
  import: {
    usage: "KIND FILE [--as EMAIL] [--dry-run] [--data DIR]",
    summary: [
      "Carga un fichero, entero o nada. Las ofertas necesitan --as.",
      "Loads a file, whole or not at all. Offers need --as.",
    ],
    load: () => import("./commands/import"),
  },
  "user add": {
    usage:
      "EMAIL [--name NAME] [--role operator,owner,trader] [--participant CODE] [--password-stdin] [--token] [--data DIR]",
    summary: ["Crea una cuenta; por defecto, de operador.", "Creates an account, by default an operator's."],
    load: () => import("./commands/user-add"),
  },
  backup: {
    usage: "FILE [--data DIR]",
    summary: [
      "Copia toda la base de datos a un fichero, sin detener el portal.",
      "Copies the whole database to a file, while the portal runs.",
    ],
    load: () => import("./commands/backup"),
  },
  restore: {
    usage: "FILE [--data DIR] [--replace]",
    summary: [
      "Restaura una copia y comprueba todos sus resultados.",
      "Restores a backup and replays every result in it.",
    ],
    load: () => import("./commands/restore"),
  },
};
