import pino from "pino";

const SECRET_KEYS = ["password", "passwordHash", "secret", "clientSecret", "token", "authorization", "cookie"];

/** Takes credentials, and the values bound to a failed query, out of free text. */
export function withoutSecrets(text: string): string {
  return text
    .replace(/(\/\/[^\s:/@]*):[^\s/]*@/g, "$1:[redacted]@")
    .replace(/\bBearer\s+\S+/gi, "Bearer [redacted]")
    .replace(/\nparams: [^]*?(?=\n {4}at |$)/g, "");
}

/** Only these fields: a database error also carries the query's parameters and the offending row. */
function describeError(error: unknown, depth = 0): unknown {
  if (!(error instanceof Error)) return error === undefined ? undefined : withoutSecrets(String(error));
  return {
    type: error.name,
    code: "code" in error ? error.code : undefined,
    // The reference that an error page shows its user.
    digest: "digest" in error ? error.digest : undefined,
    message: withoutSecrets(error.message),
    stack: withoutSecrets(error.stack ?? ""),
    cause: error.cause && depth < 3 ? describeError(error.cause, depth + 1) : undefined,
  };
}

export function createLog(destination: pino.DestinationStream, level: string): pino.Logger {
  return pino(
    {
      level,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { err: describeError, error: describeError, msg: (text) => withoutSecrets(String(text)) },
      redact: { paths: SECRET_KEYS.flatMap((key) => [key, `*.${key}`, `*.*.${key}`]), censor: "[redacted]" },
    },
    destination,
  );
}

// A wrong LOG_LEVEL is reported by the configuration check, which must get the chance to run.
const wanted = process.env.LOG_LEVEL ?? "";

/** JSON lines on standard error. Pass an error as `log.error({ err }, "what failed")`. */
export const log = createLog(process.stderr, wanted === "silent" || wanted in pino.levels.values ? wanted : "info");

/** The web framework reports errors on the console, whole. This gives them the log's form and its redaction. */
export function sendConsoleToLog(): void {
  for (const [method, level] of [
    ["error", "error"],
    ["warn", "warn"],
    ["log", "debug"],
  ] as const) {
    console[method] = (...parts: unknown[]): void => {
      const words = parts.filter((part) => typeof part === "string").join(" ");
      log[level]({ err: parts.find((part) => part instanceof Error) }, words.trim() || "request failed");
    };
  }
}
