/** Reads a load profile. */
import { parse } from "node:path";
import { checked, Field } from "../reader/field";
import { expectKind } from "../reader/kinds";
import { parseFile } from "../reader/parse";
import * as is from "../reader/scalars";
import { about, orAll, record, refine, required, scalarOrMap, set, type Shape } from "../reader/shapes";
import { callName } from "../scenario/names";
import { TOPOLOGY_KEYS, topologyOf, type ReadOptions } from "../topology/read";
import { thresholds } from "./thresholds";
import type { LoadProfile, Ramp } from "./types";

const MAX_RATE = 1_000_000;

const rate = is.scalar("a rate, such as 500/s or 30/min", { type: "string" }, (typed, field, bad) => {
  const [, number, unit] = new RegExp(String.raw`^(${is.DECIMAL})\s*(?:(?:/|per\s)\s*(\w+))?$`, "i").exec(typed) ?? [];
  if (number === undefined) return bad();
  if (unit === undefined) return field.fail(`the rate ${number} has no unit: write ${number}/s`);
  const per = is.unitMillis(unit);
  if (per === undefined) return bad();
  const value = (Number(number) * 1000) / per;
  return value <= MAX_RATE ? value : field.fail("is over the limit of 1,000,000/s");
});

const ramp: Shape<Ramp> = required(
  about(
    "Random arrivals: a steady rate, or { from, to } to ramp it over the run.",
    scalarOrMap(
      refine(rate, (steady) => ({ from: steady, to: steady })),
      refine(record({ from: required(rate), to: required(rate) }), ({ from = 0, to = 0 }) => ({ from, to })),
    ),
  ),
);

const priorities = refine(record({ normal: is.share, privileged: is.share, emergency: is.share }), (given, field) => {
  const { privileged = 0, emergency = 0, normal = Math.max(0, 1 - privileged - emergency) } = given;
  const sum = normal + privileged + emergency;
  // A share that is itself bad has been reported.
  const bad = Object.values(given).includes(undefined as never);
  if (bad || Math.abs(sum - 1) < 1e-6) return { normal, privileged, emergency };
  return field.fail(`the shares add up to ${Number((sum * 100).toFixed(4))}%: make them 100%`);
});

const calls = refine(orAll(set(callName)), (names, field) =>
  names === "all" ? [...(field.context.topology?.groupCalls.keys() ?? [])] : names,
);

const speech = is.scalar("a share, or yes or no", { type: ["string", "number", "boolean"] }, (typed, field) => {
  const flag = is.parseFlag(typed);
  return flag === undefined ? is.share.read(field) : Number(flag);
});

export const loadShape = record(
  {
    name: about("Default: the file's name.", is.text),
    ...TOPOLOGY_KEYS,
    seed: about("The seed to use unless --seed is given.", is.seed),
    calls: about(
      "The calls to set up before the clock starts. Default: all that somebody can set up, but for those of setUps.",
      calls,
    ),
    duration: required(about("How long load is offered.", is.period)),
    presses: record({
      rate: ramp,
      hold: about("How long a talker keeps the uplink. Default 1s.", is.duration),
      priorities: about("The share of presses at each talker priority. Normal takes the rest.", priorities),
    }),
    bursts: about(
      "Members of one call who press at the same instant.",
      record({ every: required(is.period), size: required(is.whole(1, 1_000_000)) }),
    ),
    sms: about("Short messages to group calls.", record({ rate: ramp })),
    setUps: about(
      "Calls that are set up and ended during the run.",
      record({
        rate: ramp,
        hold: about("How long each lasts. Default 1s.", is.duration),
        calls: about("Default: those that `calls` leaves out.", calls),
      }),
    ),
    moves: about("Mobiles that change cell.", record({ rate: ramp })),
    surge: about(
      "A stretch of the run in which every rate is multiplied, to overload the network.",
      record({ times: required(is.whole(2, 1000)), after: required(is.duration), for: required(is.period) }),
    ),
    speech: about("The share of turns in which the talker sends speech. Default 0%.", speech),
    thresholds: about(
      "Limits. The run fails if one is passed or has no samples, and for any loss that none allows.",
      thresholds,
    ),
  },
  { top: true },
);

const STILL: Ramp = { from: 0, to: 0 };

export function loadProfileIn(root: Field, file: string, options: ReadOptions): LoadProfile | undefined {
  if (!expectKind(root, "load profile")) return undefined;
  const topology = topologyOf(root, options);
  const before = root.context.problems.length;
  const keys = loadShape.read(root.with(root.node, { ...root.context, topology }));
  if (!topology || !keys) return undefined;
  const { presses, bursts, sms, setUps, moves, surge } = keys;
  const allBut = (names: string[]) => [...topology.groupCalls.keys()].filter((name) => !names.includes(name));
  const standing = keys.calls ?? allBut(setUps ? (setUps.calls ?? allBut([])) : []);
  const paced = setUps ? (setUps.calls ?? allBut(standing)) : [];

  // A name that was bad has been left out of its list, which is then empty for no fault of its own.
  const complete = root.context.problems.length === before;
  if (complete && !(presses || bursts || sms || setUps || moves) && standing.length === 0) {
    root.fail("the profile offers no load: add calls, presses, bursts, sms, setUps or moves");
  }
  if (complete && setUps && paced.length === 0) setUps.$.fail("no call is left to set up: take some out of `calls`");
  const both = paced.find((name) => standing.includes(name));
  if (both) setUps?.$.at("calls").fail(`${both} is up from the start: take it out of \`calls\``);
  if (complete && standing.length + paced.length === 0)
    (presses ?? bursts)?.$.fail("no call is up to press in: list some in `calls`");
  if (surge?.after !== undefined && surge.for && keys.duration && surge.after + surge.for >= keys.duration)
    surge.$.fail("it must end before the run does: shorten it, or lengthen `duration`");
  if (!root.find("surge") && keys.thresholds?.some(({ kind }) => kind === "recovery"))
    root.at("thresholds").at("recovery").fail("there is nothing to recover from: add a `surge`");

  return {
    name: keys.name?.trim() || parse(file).name,
    file,
    topology,
    seed: keys.seed,
    calls: standing,
    defaultCalls: [...(keys.calls ? [] : standing), ...(setUps?.calls ? [] : paced)],
    duration: keys.duration ?? 0,
    presses: presses && {
      rate: presses.rate ?? STILL,
      hold: presses.hold ?? 1000,
      priorities: presses.priorities ?? { normal: 1, privileged: 0, emergency: 0 },
    },
    bursts: bursts && { every: bursts.every ?? 0, size: bursts.size ?? 0 },
    sms: sms && { rate: sms.rate ?? STILL },
    setUps: setUps && { rate: setUps.rate ?? STILL, hold: setUps.hold ?? 1000, calls: paced },
    moves: moves && { rate: moves.rate ?? STILL },
    surge: surge && { times: surge.times ?? 1, after: surge.after ?? 0, for: surge.for ?? 0 },
    speech: keys.speech ?? 0,
    thresholds: keys.thresholds ?? [],
  };
}

export function readLoadProfile(file: string, options: ReadOptions = {}): LoadProfile {
  return checked((context) => loadProfileIn(new Field(parseFile(file, context.problems), context), file, options));
}
