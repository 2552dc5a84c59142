import { type Logger, pino } from "pino";

/** Never hand it a URL, a header or a body: they hold tokens and passwords. */
export type Log = Logger;

export interface LogOptions {
  /** Takes each line of the log, a JSON object. By default they go to standard error. */
  readonly log?: (line: string) => void;
  /** `warn`, the default, logs failures. `info` adds every request and socket. */
  readonly logLevel?: "silent" | "error" | "warn" | "info";
}

export function createLog({ log = console.error, logLevel = "warn" }: LogOptions): Log {
  return pino(
    {
      level: logLevel,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
      // Only the stack, since drivers attach the values of a query, or a password, to their errors.
      serializers: { error: (error: unknown) => (error instanceof Error && error.stack) || String(error) },
    },
    { write: (line) => log(line.trimEnd()) },
  );
}

/** A failed connection to a name with several addresses has a code, and no message. */
export const causeOf = (error: unknown): string =>
  error instanceof Error ? error.message || String((error as NodeJS.ErrnoException).code) : String(error);
