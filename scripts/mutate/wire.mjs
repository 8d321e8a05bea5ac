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

  add(line) {
    if (line.event !== undefined && !RUNNER_EVENTS.has(line.event)) return;
    this.times.push(line.t);
    this.hashes.push(line.event === undefined ? hashOf(JSON.stringify(line)) : RUNNER);
  }

  finish() {
    return { times: Float64Array.from(this.times), hashes: Int32Array.from(this.hashes) };
  }
}

/**
 * A mutant that only spoils a view makes the runner act at other times, and the messages then differ too. So the wire
 * has changed only if the earliest difference is a message.
 */
export function wireDiffers(one, other) {
  let at = 0;
  while (at < one.times.length && one.times[at] === other.times[at] && one.hashes[at] === other.hashes[at]) at++;
  const lines = [one, other].filter(({ times }) => at < times.length);
  const earliest = Math.min(...lines.map(({ times }) => times[at]));
  return lines.some(({ times, hashes }) => times[at] === earliest && hashes[at] !== RUNNER);
}
