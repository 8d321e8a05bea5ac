/** `vgcs ladder`: a trace as a ladder diagram in the terminal. */
import { InputError, readTrace } from "@vgcs/inputs";
import { type Interface, INTERFACES, Parties, type TraceLine } from "@vgcs/protocol";
import { endOfStartUp, ladderLines, type TextOptions } from "@vgcs/report";
import { Exit } from "../exit";
import { colours, print } from "../terminal";

interface Options {
  element?: string[];
  interface?: string[];
  call?: string;
  search?: string;
  all?: boolean;
  fields?: boolean;
  width?: number;
}

const PAINTS: Record<Parameters<Required<TextOptions>["paint"]>[1], (text: string) => string> = {
  faint: colours.dim,
  strong: colours.bold,
  radio: colours.cyan,
  a: colours.blue,
  msc: colours.magenta,
  gcr: colours.yellow,
  vlr: colours.gray,
  sms: colours.green,
  line: colours.red,
};
const MOST_NAMED = 30;

function unknown(what: string, name: string, known: readonly string[]): InputError {
  const list = known.slice(0, MOST_NAMED).join(", ") + (known.length > MOST_NAMED ? " and more" : "");
  return new InputError(`There is no ${what} called ${JSON.stringify(name)} in this trace. There are: ${list}.`);
}

export async function ladder(path: string, options: Options): Promise<number> {
  const { header, lines: stream } = await readTrace(path, { whole: false });
  const parties = new Parties(header);
  const stranger = options.element?.find((name) => parties.kind(name) === undefined);
  if (stranger !== undefined) {
    const names = [header.elements, header.mobiles, header.cells].flatMap((table) => Object.keys(table));
    throw unknown("element, mobile or cell", stranger, names);
  }
  const interfaces = Object.keys(INTERFACES) as Interface[];
  const wanted = options.interface?.map((name) => name.toLowerCase()) ?? interfaces;
  const odd = wanted.find((name) => !Object.hasOwn(INTERFACES, name));
  if (odd !== undefined) throw unknown("interface", odd, interfaces);
  const calls = Object.entries(header.calls);
  const [call] = calls.find(([reference, { name }]) => reference === options.call || name === options.call) ?? [];
  if (options.call !== undefined && call === undefined) {
    throw unknown(
      "call",
      options.call,
      calls.map(([, { name }]) => name),
    );
  }

  const lines: TraceLine[] = [];
  for await (const line of stream) lines.push(line);
  const filter = {
    parties: options.element,
    without: interfaces.filter((name) => !wanted.includes(name)),
    call,
    search: options.search,
    unfolded: options.all,
    from: options.all ? 0 : endOfStartUp(lines),
  };
  const width = options.width ?? process.stdout.columns;
  const paint: TextOptions["paint"] = (text, part) => PAINTS[part](text);
  for (const line of ladderLines(header, lines, { width, filter, allFields: options.fields, paint })) print(line);
  return Exit.held;
}
