import { defineMessages } from "@/lib/i18n/text";
import { refuse } from "@/lib/market/fault";
import { CONFIG_RULE } from "@/lib/runtime/config";
import { freePort } from "@/lib/runtime/free-port";
import { UsageError } from "./call";

const DEFAULT_PORT = 3000;
const LOOPBACK = "127.0.0.1";

const m = defineMessages({
  port: ["--port admite un número de 0 a 65535.", "--port takes a number from 0 to 65535."],
  unavailable: [
    "No se puede escuchar en {host}:{port}: {code, select, EADDRINUSE {el puerto está ocupado} EACCES {falta permiso} other {{code}}}. Elija otra dirección con --port o --host.",
    "Cannot listen on {host}:{port}: {code, select, EADDRINUSE {the port is taken} EACCES {no permission} other {{code}}}. Choose another address with --port or --host.",
  ],
});

export const ADDRESS_OPTIONS = { port: "string", host: "string" } as const;

export interface Address {
  host: string;
  port: number;
  /** How to reach it from this machine. */
  url: string;
}

/** Where to listen, checked to be free. With `anyIfTaken`, a busy default port gives way to a free one. */
export async function chooseAddress(asked: { port?: string; host?: string }, anyIfTaken = false): Promise<Address> {
  const { host = LOOPBACK, port: wanted = String(DEFAULT_PORT) } = asked;
  if (!/^\d+$/.test(wanted) || Number(wanted) > 65535) throw new UsageError(m.port);
  const port = await freePort(Number(wanted), host).catch(({ code = "?" }: NodeJS.ErrnoException) =>
    anyIfTaken && asked.port === undefined && code === "EADDRINUSE"
      ? freePort(0, host)
      : refuse(CONFIG_RULE, m.unavailable, { host, port: wanted, code }),
  );
  const name = ["0.0.0.0", "::"].includes(host) ? LOOPBACK : host.includes(":") ? `[${host}]` : host;
  return { host, port, url: `http://${name}:${port}` };
}
