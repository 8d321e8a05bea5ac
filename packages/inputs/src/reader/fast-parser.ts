/** The parser for large files. It is about ten times as fast as the other, but stops at the first syntax error. */
import { type Event, EVENT_ID, getScalarValue, parseEvents, SCALAR_STYLE, YAMLException } from "js-yaml";
import { getHeapStatistics } from "node:v8";
import { InputError } from "./errors";
import { MAX_DEPTH, TOO_DEEP, type Source } from "./nodes";
import { type Item, likelyCauses, refuse } from "./syntax";

/** The most heap that the values around one comma, colon or bracket were seen to take. */
const BYTES_PER_MARK = 400;

/** Running out of heap would end the process with a dump, and the parser cannot be stopped half-way. */
function checkMemory(text: string, source: Source): void {
  const { heap_size_limit: limit } = getHeapStatistics();
  const mark = /[,:?[{]|-\s/g;
  for (let needed = 0; mark.test(text); needed += BYTES_PER_MARK) {
    if (needed < limit) continue;
    const problem = `too many values to read within Node's memory limit of ${Math.round(limit / 2 ** 20)} MiB`;
    const fix = "make subscribers with `count`, or raise --max-old-space-size in NODE_OPTIONS";
    refuse(source, mark.lastIndex, `${problem}: ${fix}`);
  }
}

function eventsOf(text: string, source: Source): Event[] {
  try {
    // This only guards the stack. The exact limit is held when aliases are resolved.
    return parseEvents(text, { maxDepth: 2 * MAX_DEPTH });
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const offset = error.mark?.position ?? 0;
    if (error.reason.includes("maxDepth")) refuse(source, offset, TOO_DEEP);
    const problem = { ...source.position(offset), message: `not valid YAML: ${error.reason}` };
    throw new InputError([...likelyCauses(text, source), problem]);
  }
}

/** The root of each document. Each must be read to its end before the next is taken. */
export function* parseFast(text: string, source: Source): Generator<Item> {
  checkMemory(text, source);
  const events = eventsOf(text, source);
  let index = 0;
  // A blank has no place of its own, and takes that of what came before it.
  let offset = 0;
  function next(): Item | undefined {
    const event = events[index++];
    if (!event || event.type === EVENT_ID.POP || event.type === EVENT_ID.DOCUMENT) return undefined;
    const anchor = event.anchorStart < 0 ? undefined : text.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) return { kind: "alias", name: anchor ?? "", offset: event.anchorStart - 1 };
    if (event.type !== EVENT_ID.SCALAR) {
      offset = event.start;
      return { kind: event.type === EVENT_ID.MAPPING ? "map" : "list", next, offset, anchor };
    }
    const quoted = event.style === SCALAR_STYLE.SINGLE_QUOTED || event.style === SCALAR_STYLE.DOUBLE_QUOTED;
    if (event.valueStart >= 0) offset = event.valueStart - Number(quoted);
    const bare = event.style === SCALAR_STYLE.PLAIN;
    return { kind: "scalar", text: getScalarValue(text, event), bare, offset, anchor };
  }
  while (index < events.length) {
    const root = next();
    if (root) yield root;
  }
}
