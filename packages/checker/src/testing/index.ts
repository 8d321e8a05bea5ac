/** True traces, and the forms that they would have on a standard wire or at a tap that sees only some links. */
import { Correlator } from "@vgcs/correlator";
import { Parties } from "@vgcs/protocol";
import { Checker } from "../checker";

const BOTH = ["instance", "turn"];
const ALL = ["radio", "a", "msc", "gcr", "vlr", "sms", "line"];
const but = (...kinds) => ALL.filter((kind) => !kinds.includes(kind));

/** `lacks` are the fields that are missing `on` some kinds of link, and `seen` the kinds that are left. */
export const FORMS = {
  "no numbers": { lacks: BOTH },
  "no instance": { lacks: ["instance"] },
  "no turn": { lacks: ["turn"] },
  "no numbers at the BSSs": { lacks: BOTH, on: ["a", "radio"] },
  "no numbers at one BSS": { lacks: BOTH, on: ["a", "radio"], oneBss: true },
  "no numbers on the A interface": { lacks: BOTH, on: ["a"] },
  "no numbers between MSCs": { lacks: BOTH, on: ["msc"] },
  "no GCR": { seen: but("gcr") },
  "no GCR, on a running lab": { seen: but("gcr"), attach: true },
  "no GCR and no numbers": { lacks: BOTH, seen: but("gcr") },
  "no GCR and no numbers at the BSSs": { lacks: BOTH, on: ["a", "radio"], seen: but("gcr") },
  "no radio": { seen: but("radio") },
  "no link between MSCs": { seen: but("msc") },
  "no A interface": { seen: but("a") },
  "only A and MSCs, without numbers": { lacks: BOTH, seen: ["a", "msc"], bare: true },
  "only A": { seen: ["a"], bare: true },
  "only A, without numbers": { lacks: BOTH, seen: ["a"], bare: true },
  "only one BSS's A, without numbers": { lacks: BOTH, seen: ["a"], oneBss: true, bare: true },
  "only MSCs, without numbers": { lacks: BOTH, seen: ["msc"], bare: true },
  "only radio, without numbers": { lacks: BOTH, seen: ["radio"], bare: true },
};

const isFault = ({ event, verb }) => event === "linkDown" || /^(kill|cut|delay|loss|failCell)$/.test(verb);

/** The BSS with the most requests for the uplink. */
function busiest(header, lines) {
  const asked = (bss) => lines.filter(({ from, message }) => from === bss && message === "UPLINK_REQUEST").length;
  return new Parties(header).named("bss").sort((one, other) => asked(other) - asked(one))[0];
}

/**
 * Each line keeps its true self as `truth`. A `bare` form has no events, unless the run had faults: a trace without
 * events is taken to come from a run without any. Every form keeps an injection, at which the checker stops.
 */
export function strip([header, ...lines], { lacks = [], on = ALL, seen = ALL, oneBss, bare, attach }) {
  const parties = new Parties(header);
  const bss = oneBss && busiest(header, lines);
  const keepsEvents = !bare || lines.some(isFault);
  const stripped = lines.flatMap((line) => {
    if (line.verb === "inject") return [line];
    if (line.event)
      return keepsEvents && !(bare && oneBss && line.event === "linkUp" && ![line.element, line.peer].includes(bss))
        ? [line]
        : [];
    const kind = parties.interfaceOf(line);
    const isThere = !bss || line.from === bss || line.to === bss;
    if (!seen.includes(kind) || (bare && !isThere)) return [];
    const kept = Object.entries(line.fields).filter(
      ([name]) => !(isThere && on.includes(kind) && lacks.includes(name)),
    );
    return [Object.defineProperty({ ...line, fields: Object.fromEntries(kept) }, "truth", { value: line })];
  });
  return [attach ? { ...header, on: "attach" } : header, ...stripped];
}

/** The trace that the checker is given while `run` goes on. Runs that are recorded must not overlap. */
export async function recorded(header, run) {
  const lines = [];
  const add = Checker.prototype.add;
  Checker.prototype.add = function (line) {
    lines.push(line);
    add.call(this, line);
  };
  try {
    return { result: await run(), trace: [header, ...lines] };
  } finally {
    Checker.prototype.add = add;
  }
}

export function check([header, ...lines]) {
  const checker = new Checker(header);
  for (const line of lines) checker.add(line);
  return { violations: checker.finish(), checker };
}

/**
 * Compares the correlator's numbers with the true ones. They must map one to one: in the whole network or, if the links
 * between MSCs are not seen, in each MSC's area. Those of a radio that is seen alone are compared for each BSS.
 * `atOnce` asks as a gateway does, before the next message.
 */
export function compare([header, ...lines], { seen = ALL }, atOnce = false) {
  const airDelay = header.network.radio === "gsm" ? (header.network.frameLoss > 0 ? 4000 : 1000) : 0;
  const correlator = new Correlator(header, { crossing: header.on === "virtual" ? 100 : 5000, airDelay });
  const correlations = lines.map((line) => {
    const correlation = correlator.add(line);
    if (!atOnce) return correlation;
    const [instance, turn] = [correlation.instance?.(), correlation.turn?.()];
    return { instance: () => instance, turn: () => turn };
  });
  const result = { asked: 0, unknown: [], wrong: [] };
  const pairs = new Map();
  const areaOf = ({ from, to }) => {
    const bss = [from, to].find((name) => header.elements[name]?.role === "bss");
    return !seen.includes("a") ? bss : seen.includes("msc") ? "" : header.elements[bss]?.msc;
  };
  for (const isLacking of [false, true])
    lines.forEach((line, index) => {
      for (const field of line.truth ? BOTH : []) {
        const truth = line.truth.fields[field];
        if (truth === undefined || isLacking !== (line.fields[field] === undefined)) continue;
        const { number = line.fields[field], sure = !isLacking } = correlations[index][field]?.() ?? {};
        result.asked += Number(isLacking);
        if (isLacking && (!sure || number === undefined)) result.unknown.push({ field, line });
        else {
          const [ours, theirs] = [`${field} ${areaOf(line)} ours ${number}`, `${field} ${areaOf(line)} ${truth}`];
          const agrees = (pairs.get(ours) ?? theirs) === theirs && (pairs.get(theirs) ?? ours) === ours;
          if (agrees) pairs.set(ours, theirs).set(theirs, ours);
          else result.wrong.push({ field, line });
        }
      }
    });
  return result;
}
