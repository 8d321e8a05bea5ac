/** An element's log: one JSON object for each line. */
import type { Host } from "@vgcs/element";
import { Writable } from "node:stream";
import winston from "winston";

const LEVELS = { error: 0, warn: 1, info: 2, debug: 3 };
/** An output gets no lines while this many octets wait for its slow reader. */
const MAX_UNREAD = 4 * 1024 * 1024;

export type Log = Host["log"];

/** VGCS_LOG_LEVEL is `error`, `warn`, `info` (the default) or `debug`. */
function wantedLevel(): string {
  const wanted = process.env.VGCS_LOG_LEVEL?.toLowerCase() ?? "";
  return Object.hasOwn(LEVELS, wanted) ? wanted : "info";
}

/** Every line begins with the same four keys, and a field of the same name cannot replace one. */
const headFirst = (element: string) =>
  winston.format(({ fields, timestamp: time, ...info }) => {
    const head = { time, level: info.level, element, message: info.message };
    return { ...head, ...(fields as object | undefined), ...info, ...head };
  })();

function transportTo(stream: Writable): winston.transport {
  const unlessBehind = winston.format((info) => stream.writableLength < MAX_UNREAD && info);
  return new winston.transports.Stream({ stream, eol: "\n", format: unlessBehind() });
}

export function createLog(element: string, ...outputs: Writable[]): Log {
  const { combine, json, timestamp } = winston.format;
  const logger = winston.createLogger({
    levels: LEVELS,
    level: wantedLevel(),
    format: combine(timestamp(), headFirst(element), json({ deterministic: false })),
    transports: outputs.map(transportTo),
  });
  return (level, message, fields) => {
    // winston would format a line before it looks at the level.
    if (logger.isLevelEnabled(level)) logger.log({ level, message, fields });
  };
}

/** An output for `createLog` that hands over each line, without its line end. */
export const eachLogLine = (take: (line: string) => void): Writable =>
  new Writable({
    decodeStrings: false,
    write(line: string, _encoding, done) {
      take(line.slice(0, -1));
      done();
    },
  });
