import type { Host } from "@vgcs/element";
import TransportStream from "winston-transport";
// Winston's index would also load its file and HTTP transports and every format, at each start of each element.
import createLogger from "winston/lib/winston/create-logger";

const LEVELS = { error: 0, warn: 1, info: 2, debug: 3 };
/** Lines are left out while this much waits for a slow reader. */
const MAX_UNREAD = 4 * 1024 * 1024;
const LINE = Symbol.for("message");

export type Log = Host["log"];

export function toStdout(line: string): void {
  if (process.stdout.writableLength < MAX_UNREAD) process.stdout.write(`${line}\n`);
}

/** One JSON object for each line. VGCS_LOG_LEVEL is `error`, `warn`, `info` (the default) or `debug`. */
export function createLog(element: string, write: (line: string) => void): Log {
  const wanted = process.env.VGCS_LOG_LEVEL?.toLowerCase() ?? "";
  const level = Object.hasOwn(LEVELS, wanted) ? (wanted as keyof typeof LEVELS) : "info";
  const logger = createLogger({
    level,
    levels: LEVELS,
    format: { transform: (info) => Object.assign(info, { [LINE]: JSON.stringify(info) }) },
    transports: new TransportStream({
      log(info: { [LINE]: string }, next) {
        write(info[LINE]);
        next();
      },
    }),
  });
  return (severity, message, fields) => {
    if (LEVELS[severity] > LEVELS[level]) return;
    const head = { time: new Date().toISOString(), level: severity, element, message };
    logger.log({ ...head, ...fields, ...head });
  };
}
