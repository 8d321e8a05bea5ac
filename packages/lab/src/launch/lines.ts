import type { Readable } from "node:stream";

const LONGEST_LINE = 64 * 1024;

export function eachLine(stream: Readable, take: (line: string) => void): void {
  let rest = "";
  stream.setEncoding("utf8").on("data", (text: string) => {
    const lines = (rest + text).split(/\r?\n/);
    rest = (lines.at(-1)?.length ?? 0) > LONGEST_LINE ? "" : (lines.pop() ?? "");
    for (const line of lines) take(line);
  });
  stream.on("close", () => rest && take(rest));
}
