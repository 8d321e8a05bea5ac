/** Reads `trace.jsonl` line by line. What is cut short, garbled or of another format is bad input. */
import { MESSAGE_FIELDS, TRACE_FORMAT, type TraceHeader, type TraceLine } from "@vgcs/protocol";
import { isUtf8 } from "node:buffer";
import { createReadStream } from "node:fs";
import { z } from "zod";
import { InputError } from "../reader/errors";

const NEWLINE = 0x0a;
/** The header names every subscriber. No other line is much longer than a wire message in hexadecimal. */
const LONGEST = { header: 400 * 2 ** 20, line: 4 * 2 ** 20 };

const names = z.array(z.string());
const byName = <T extends z.ZodType>(value: T) => z.record(z.string(), value);

const HEADER = z.object({
  network: z.object({
    countryCode: z.string(),
    ndc: z.string(),
    groupCallPrefix: z.string(),
    timers: z.object(
      Object.fromEntries(
        ["txx", "t1", "tbb", "ttv", "notification", "linkLoss", "interDigit"].map((timer) => [timer, z.number()]),
      ),
    ),
    dtmf: z.object({ startTalking: z.string(), stopTalking: z.string(), terminate: z.string() }),
    supraPlmnGroups: names,
  }),
  elements: byName(z.object({ role: z.string() })),
  cells: byName(z.object({ bss: z.string() })),
  calls: byName(
    z.object({
      name: z.string(),
      groupId: z.string(),
      anchor: z.string(),
      cells: names,
      originateFrom: names,
      noActivity: z.number(),
      dispatchers: z.object({ called: names, mayOriginate: names, mayTerminate: names }),
    }),
  ),
  mobiles: byName(z.object({ imsi: z.string(), cell: z.string(), fleet: z.string(), groups: byName(names) })),
  lines: byName(z.string()),
});

export interface Trace {
  header: TraceHeader;
  /** Can be gone through once. */
  lines: AsyncIterable<TraceLine>;
}

const isMap = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const refusal = (file: string, line: number, message: string) => new InputError([{ file, line, message }]);

/** What keeps this from being a line of a trace. */
function flaw(line: Record<string, unknown>): string | undefined {
  if ("format" in line) return "a second header: give one trace at a time";
  if (typeof line.t !== "number") return "the line has no time `t`";
  if ("event" in line) return typeof line.event === "string" ? undefined : "`event` is not a name";
  const missing = ["message", "from", "to"].find((key) => typeof line[key] !== "string");
  if (missing) return `the line has neither an \`event\` nor a message's \`${missing}\``;
  if (!Object.hasOwn(MESSAGE_FIELDS, String(line.message)))
    return `there is no message ${String(line.message).slice(0, 60)}`;
  if (line.call !== undefined && typeof line.call !== "string") return "`call` must be a string of digits";
  return isMap((line.fields ??= {})) ? undefined : "`fields` is not a map";
}

/** The lines of each chunk together, since an `await` for each would cost more than parsing it. */
async function* split(file: string): AsyncGenerator<Buffer[]> {
  let parts: Buffer[] = [];
  let [length, count] = [0, 0];
  try {
    for await (const chunk of createReadStream(file) as AsyncIterable<Buffer>) {
      const lines: Buffer[] = [];
      let start = 0;
      for (let end = chunk.indexOf(NEWLINE); end >= 0; end = chunk.indexOf(NEWLINE, (start = end + 1))) {
        const last = chunk.subarray(start, end);
        lines.push(parts.length > 0 ? Buffer.concat([...parts, last]) : last);
        [parts, length] = [[], 0];
      }
      parts.push(chunk.subarray(start));
      length += chunk.length - start;
      count += lines.length;
      yield lines;
      if (length > (count === 0 ? LONGEST.header : LONGEST.line))
        throw refusal(file, count + 1, "the line is too long for a trace");
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { code } = error as NodeJS.ErrnoException;
    const reasons: Record<string, string> = {
      ENOENT: "there is no such file",
      EISDIR: "this is a folder: name the trace.jsonl in it",
    };
    throw new InputError([{ file, message: reasons[code ?? ""] ?? `it cannot be read (${code})` }]);
  }
  if (length > 0) yield [Buffer.concat(parts)];
}

function parse(bytes: Buffer): Record<string, unknown> | "blank" | undefined {
  if (!isUtf8(bytes)) return undefined;
  const text = bytes.toString().trim();
  if (text === "") return "blank";
  try {
    const value: unknown = JSON.parse(text);
    return isMap(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

function asHeader(file: string, line: number, value: Record<string, unknown> | undefined): TraceHeader {
  if (value?.format !== TRACE_FORMAT) {
    const found =
      typeof value?.format === "string"
        ? `the format ${value.format.slice(0, 60)} is unknown`
        : "the header is missing or garbled";
    throw refusal(file, line, `${found}: a trace begins with {"format": "${TRACE_FORMAT}", ...}`);
  }
  const issue = HEADER.safeParse(value).error?.issues[0];
  if (issue) throw refusal(file, line, `the header is garbled at ${issue.path.join(".")}: ${issue.message}`);
  return value as unknown as TraceHeader;
}

async function* read(file: string, whole: boolean): AsyncGenerator<TraceHeader | TraceLine> {
  let number = 0;
  const seen = { header: false, events: false, end: false };
  for await (const lines of split(file)) {
    for (const bytes of lines) {
      number++;
      const value = parse(bytes);
      if (value === "blank") continue;
      if (!seen.header) {
        seen.header = true;
        yield asHeader(file, number, value);
        continue;
      }
      const problem = value ? flaw(value) : "the line is cut short or garbled: it is not a JSON object";
      if (problem || !value) throw refusal(file, number, String(problem));
      seen.events ||= "event" in value;
      seen.end ||= value.event === "end" || value.event === "settled";
      yield value as TraceLine;
    }
  }
  if (!seen.header) throw refusal(file, 1, "the file is empty");
  // Another tool's trace may consist of messages alone, and then has no mark at its end.
  if (whole && !seen.end && seen.events) {
    throw refusal(file, number, "the trace is cut short after this line: it has no `end` event");
  }
}

/** With `whole: false`, a trace may end after any line. Throws `InputError`, and so does going through `lines`. */
export async function readTrace(file: string, { whole = true } = {}): Promise<Trace> {
  const lines = read(file, whole);
  const { value } = await lines.next();
  return { header: value as TraceHeader, lines: lines as AsyncIterable<TraceLine> };
}
