/** Tells whether a mutant sends other signalling than the unmutated element does. Speech is not traced. */

/** The runner's own lines have this hash. */
const RUNNER = 0;
const RUNNER_EVENTS = new Set(["step", "action", "settled", "end"]);

/** FNV-1a. */
function hashOf(text) {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash || 1;
}

export class TraceDigest {
  times = [];
  hashes = [];

  /** With `inFull` the lines themselves are kept too. */
  constructor(inFull) {
    this.lines = inFull ? [] : undefined;
  }

  add(line) {
    if (line.event !== undefined && !RUNNER_EVENTS.has(line.event)) return;
    this.times.push(line.t);
    this.lines?.push(line);
    this.hashes.push(line.event === undefined ? hashOf(JSON.stringify(line)) : RUNNER);
  }

  finish() {
    return { times: Float64Array.from(this.times), hashes: Int32Array.from(this.hashes), lines: this.lines };
  }
}

function firstDifference(one, other) {
  let at = 0;
  while (at < one.times.length && one.times[at] === other.times[at] && one.hashes[at] === other.hashes[at]) at++;
  return at;
}

/**
 * A mutant that only spoils a view makes the runner act at other times, and the messages then differ too. So the wire
 * has changed only if the earliest difference is a message.
 */
export function wireDiffers(one, other) {
  const at = firstDifference(one, other);
  const lines = [one, other].filter(({ times }) => at < times.length);
  const earliest = Math.min(...lines.map(({ times }) => times[at]));
  return lines.some(({ times, hashes }) => times[at] === earliest && hashes[at] !== RUNNER);
}

const LINES_SHOWN = 3;
/** Numbers that are drawn at random differ once anything has. */
const DRAWN = new Set(["instance", "turn", "access", "connection", "circuit", "request", "transaction", "token"]);

function lineText({ from, to, message, fields }) {
  const told = Object.entries(fields).filter(([name]) => !DRAWN.has(name));
  return [from, "->", to, message, ...told.map(([name, value]) => `${name}=${JSON.stringify(value)}`)].join(" ");
}

/** The first messages that only one of two full traces has. If they have the same, those at which they part. */
export function wireChange(right, mutated) {
  const at = firstDifference(right, mutated);
  const [rights, mutateds] = [right, mutated].map(({ lines }) => lines.slice(at).filter(({ message }) => message));
  const onlyIn = (lines, others) => {
    const left = others.map(lineText);
    return lines.filter((line) => left.indexOf(lineText(line)) < 0 || !left.splice(left.indexOf(lineText(line)), 1));
  };
  const [lost, gained] = [onlyIn(rights, mutateds), onlyIn(mutateds, rights)];
  const shown = (sign, lines) =>
    lines.slice(0, LINES_SHOWN).map((line) => `${sign} ${Math.round(line.t)} ms  ${lineText(line).slice(0, 160)}`);
  return lost.length + gained.length > 0
    ? [...shown("-", lost), ...shown("+", gained)]
    : [...shown("-", rights.slice(0, 1)), ...shown("+", mutateds.slice(0, 1))];
}
