/** TS 23.040 10.1 and 10.2: a short message goes hop by hop unchanged, and no hop reports a success of its own making. */
import { type Millis, RecentMap, type Role } from "@vgcs/protocol";
import { type Line, textIn, within } from "../fields";
import type { Model } from "../model";
import { connectionIn } from "../model/connections";
import { idOf } from "../sms-parts";
import { needsCause } from "./causes";

const rule = "message-relayed";

/** An element of `role` sends `effect` only for a `cause` about the same message, which comes from a `source`. */
interface Hop {
  role: Role;
  source: Role;
  cause: string[];
  effect: string[];
  /** The roles to which the effect goes at once, unless the element fails the message. None if it may wait. */
  onward: Role[];
}

const [TO_CALL, FROM_CALL] = ["MT_FORWARD_SM_FOR_VGCS_REQ", "MT_FORWARD_SM_FOR_VGCS_RES"];
const SUBMISSION: Hop[] = [
  { role: "msc", source: "bss", cause: ["RP_DATA"], effect: ["MO_FORWARD_SM"], onward: ["smsGmsc"] },
  { role: "smsGmsc", source: "msc", cause: ["MO_FORWARD_SM"], effect: ["MO_FORWARD_SM"], onward: ["smsc"] },
  { role: "smsc", source: "smsGmsc", cause: ["MO_FORWARD_SM"], effect: ["SUBMIT_REPORT"], onward: ["smsGmsc"] },
  { role: "smsGmsc", source: "smsc", cause: ["SUBMIT_REPORT"], effect: ["SUBMIT_REPORT"], onward: ["msc"] },
  { role: "msc", source: "smsGmsc", cause: ["SUBMIT_REPORT"], effect: ["RP_ACK"], onward: ["bss"] },
];
const DELIVERY: Hop[] = [
  {
    role: "smsGmsc",
    source: "smsc",
    cause: ["MESSAGE_TRANSFER"],
    effect: ["MT_FORWARD_SM", TO_CALL],
    onward: ["hlr", "msc"],
  },
  { role: "dispatcher", source: "smsc", cause: ["MESSAGE_TRANSFER"], effect: ["DELIVERY_REPORT"], onward: ["smsc"] },
  { role: "msc", source: "smsGmsc", cause: ["MT_FORWARD_SM"], effect: ["RP_DATA"], onward: [] },
  { role: "msc", source: "bss", cause: ["RP_ACK"], effect: ["MT_FORWARD_SM_RES"], onward: ["smsGmsc"] },
  {
    role: "smsGmsc",
    source: "msc",
    cause: ["MT_FORWARD_SM_RES", FROM_CALL],
    effect: ["DELIVERY_REPORT"],
    onward: ["smsc"],
  },
];
const FAILING = ["RP_ERROR", "SUBMIT_REPORT", "MT_FORWARD_SM_RES", "DELIVERY_REPORT"];
const CARRYING = [...new Set([...SUBMISSION, ...DELIVERY].flatMap(({ cause }) => cause))];

interface Course {
  nameOf(line: Line): string;
  /** When the receiver of this line first had to do with its short message. A fault since then may have made it give up. */
  since(line: Line): Millis;
}

function judgeHop(model: Model, hop: Hop, { nameOf, since }: Course): void {
  const { role, source, cause, effect, onward } = hop;
  const isDelivery = DELIVERY.includes(hop);
  const { judge, owed, paths, connections } = model;
  const received = new RecentMap<string, Line>();
  const done = new RecentMap<string, Line>();
  /** By MSC and message, the RP_DATA that names the sender's connection. */
  const submitted = new RecentMap<string, Line>(5000);
  const keyOf = (line: Line, element: string) => `${effect[0]} ${element} ${nameOf(line)}`;
  const receive = (key: string, line: Line) => {
    if (line.fields.cause === undefined || !received.get(key)) received.set(key, line);
  };
  const isAt = (line: Line, element: string) =>
    idOf(line) !== undefined &&
    judge.roleOf(element) === role &&
    (!line.message.startsWith("RP_") || connections.isControlledBy(line, element)) &&
    // A delivery is known by the mobile to which it goes.
    (!isDelivery || role !== "msc" || paths.hearsAll());

  // A reset makes an element forget the messages that it was passing on.
  let resetAt = -Infinity;
  judge.onEvent("reset", () => (resetAt = judge.now));

  if (effect.includes("RP_ACK"))
    judge.on("RP_DATA", (line) => isAt(line, line.to) && submitted.set(keyOf(line, line.to), line));
  judge.on(cause, (line) => {
    // What reaches an MSC that only lends a cell goes on to the one in control, also over a link that is not seen.
    const controller = role === "msc" ? connections.get(connectionIn(line))?.controller : undefined;
    const isLent = controller !== undefined && controller !== line.to && judge.roleOf(line.to) === "msc";
    if (isLent && !paths.traces(line.to, controller)) receive(keyOf(line, controller), line);
    if (!isAt(line, line.to)) return;
    const key = keyOf(line, line.to);
    receive(key, line);
    if (onward.length === 0 || !judge.roleOf(line.from) || !paths.showsAll(line.to, ...onward)) return;
    const carrier = line.message.startsWith("RP_") ? line : submitted.get(key);
    const wasDone = done.get(key) !== undefined;
    if (line.message === "RP_ACK" && wasDone) return;
    owed.owe(key, {
      rule,
      cause: line,
      onward: effect.includes("RP_ACK") ? carrier?.from : judge.peersOf(line.to, ...onward).at(-1),
      subject: idOf(line),
      deed: `did nothing with a ${line.message}`,
      excused: () =>
        resetAt > since(line) ||
        (wasDone ? paths.disturbedSince(since(line)) : paths.failedSince(since(line))) ||
        (role === "msc" && (!carrier || connections.mayHaveLapsed({ ...carrier, t: line.t }))),
    });
  });
  judge.on([...new Set([...effect, ...FAILING])], (line) => {
    const isFailure = line.fields.cause !== undefined;
    if (!isAt(line, line.from) || (!isFailure && !effect.includes(line.message))) return;
    const key = keyOf(line, line.from);
    owed.received(key);
    done.set(key, line);
    // Any hop may fail a message by itself. After a handover, a mobile's messages come by way of another MSC.
    if (isFailure || !paths.showsAll(line.from, source) || (source === "bss" && hasMoved(model, line))) return;
    const given = received.get(key);
    if (!given)
      return needsCause(model, line, false, judge.peersOf(line.from, source)[0], `such a ${cause[0]}`, idOf(line));
    const isChanged =
      line.fields.shortMessage && within(given, "shortMessage", "tpdu") !== within(line, "shortMessage", "tpdu");
    const deed =
      given.fields.cause !== undefined
        ? "passed a failure on as a success"
        : isChanged && "changed a short message that it passed on";
    judge.check(rule, line.from, deed || undefined, [given, line], idOf(line));
  });
}

const hasMoved = ({ judge, paths }: Model, line: Line) =>
  judge.isForeign(line.from) && !paths.showsAll(line.from, "msc");

export function messageRelay(model: Model): void {
  const { judge, mobiles } = model;
  const forwarded = new RecentMap<string, Line>();
  judge.on("MT_FORWARD_SM", (line) => forwarded.set(`${line.to} ${line.fields.request}`, line));
  /** The copies of a group message have one id, so a delivery is known by its addressee too. */
  const addresseeOf = (line: Line): string | undefined => {
    const about =
      (line.message === "MT_FORWARD_SM_RES" && forwarded.get(`${line.from} ${line.fields.request}`)) || line;
    if (about.message.startsWith("RP_")) return mobiles.on(connectionIn(about));
    return mobiles.withImsi(textIn(about, "imsi")) ?? mobiles.withNumber(textIn(about, "recipient")) ?? about.call;
  };
  const firsts = new RecentMap<string, Millis>();
  const since = (line: Line) => firsts.get(`${line.to} ${idOf(line)}`) ?? -Infinity;
  judge.on(CARRYING, (line) => {
    const key = `${line.to} ${idOf(line)}`;
    firsts.set(key, firsts.get(key) ?? line.t);
  });
  for (const hop of SUBMISSION) judgeHop(model, hop, { since, nameOf: (line) => `${idOf(line)}` });
  for (const hop of DELIVERY) judgeHop(model, hop, { since, nameOf: (line) => `${idOf(line)} ${addresseeOf(line)}` });
}
