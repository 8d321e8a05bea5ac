/** A BSS passes a connection's messages on unchanged, and so does an MSC that only lends it a cell after a handover. */
import { ccCause, gccCause, rpCause } from "@vgcs/gsm";
import { type Cause, RecentMap } from "@vgcs/protocol";
import { type Line, numberIn, recordOf, textIn } from "../fields";
import type { Model } from "../model";
import { connectionIn } from "../model/connections";
import { endsSubmissions } from "../sms-parts";
import { needsCause } from "./causes";

/** Each message, with the fields that must come out as they went in. */
const PASSED_ON: Record<string, string[]> = {
  CM_SERVICE_REQUEST: ["service", "imsi", "tmsi"],
  IMMEDIATE_SETUP: ["groupId", "imsi", "tmsi"],
  PAGING_RESPONSE: ["imsi", "tmsi"],
  HANDOVER_REQUIRED: [],
  HANDOVER_COMMAND: ["reference"],
  HANDOVER_REQUIRED_REJECT: [],
  CM_SERVICE_ACCEPT: [],
  IDENTITY_REQUEST: [],
  IDENTITY_RESPONSE: ["imsi"],
  AUTHENTICATION_REQUEST: ["challenge"],
  AUTHENTICATION_RESPONSE: ["response"],
  CIPHER_MODE_COMMAND: ["challenge"],
  CIPHER_MODE_COMPLETE: [],
  ASSIGNMENT_COMPLETE: [],
  SETUP: ["groupId"],
  CONNECT: ["priority", "smsConfidentiality", "smsPrivacy"],
  TERMINATION_REQUEST: [],
  TERMINATION: ["cause"],
  TERMINATION_REJECT: ["cause"],
  SET_PARAMETER: ["downlinkAttached"],
  CC_SETUP: ["transaction", "called", "calling", "priority", "emergency"],
  ALERTING: ["transaction"],
  CC_CONNECT: ["transaction", "emergency"],
  NOTIFY: ["transaction", "emergency"],
  HOLD: ["transaction"],
  RETRIEVE: ["transaction"],
  RELEASE: ["transaction", "cause"],
  START_DTMF: ["transaction", "digit"],
  STOP_DTMF: ["transaction"],
  RP_DATA: ["id", "tpdu", "more"],
  RP_ACK: ["id"],
  RP_ERROR: ["id", "cause"],
};
/** These end at the BSS, so only an MSC passes them on. */
const IN_TRANSIT = ["HANDOVER_REQUEST", "HANDOVER_ACKNOWLEDGE", "HANDOVER_PERFORMED"];
/** The rules on set-up and termination miss these on their way to the mobile. */
const OWED_ELSEWHERE = new Set(["CONNECT", "TERMINATION", "TERMINATION_REJECT"]);
const MOST_WAITING = 32;

const nameOf = ({ message }: Line) => (message === "CIPHERING_MODE_COMMAND" ? "CIPHER_MODE_COMMAND" : message);

function valueOf({ fields }: Line, name: string) {
  return fields[name] ?? recordOf(fields.identity ?? fields.shortMessage ?? fields.cipher)?.[name];
}

/** On the standard A interface, some of the testbed's causes share a code. */
const CAUSE_CODES: Record<string, (cause: Cause) => number> = {
  TERMINATION: gccCause,
  TERMINATION_REJECT: gccCause,
  RELEASE: ccCause,
  RP_ERROR: rpCause,
};

function carried(line: Line, name: string, isStandard: boolean, isUp: boolean) {
  // TS 24.011 5.4: a mobile's message does not say whether another follows.
  if (isStandard && isUp && name === "more") return undefined;
  const value = valueOf(line, name);
  const code = isStandard && name === "cause" ? CAUSE_CODES[line.message] : undefined;
  return code ? code(value as Cause) : value;
}

export function passing(model: Model): void {
  const { judge, owed, paths, mobiles, connections } = model;
  const changedIn = (given: Line, passed: Line) => {
    const isStandard = judge.meetsStandard(given);
    const isUp = isUpward(given);
    return PASSED_ON[nameOf(given)]?.find(
      (name) => carried(given, name, isStandard, isUp) !== carried(passed, name, isStandard, isUp),
    );
  };
  const waiting = new RecentMap<string, { line: Line; position: number }[]>();
  /** By BSS and connection, the position of the mobile's latest message that it has passed on. */
  const reached = new RecentMap<string, number>();
  /** By connection, the BSS of the latest handover that was asked for. */
  const visited = new RecentMap<number | undefined, string>(5000);
  const passes = (line: Line, element: string) => {
    const role = judge.roleOf(element);
    return role === "bss"
      ? !IN_TRANSIT.includes(line.message)
      : role === "msc" && !connections.isControlledBy(line, element);
  };
  const isUpward = (line: Line) =>
    !judge.roleOf(line.from) || (judge.roleOf(line.to) === "msc" && !connections.isControlledBy(line, line.from));
  const neighbour = (line: Line, element: string, isAbove: boolean) => {
    const id = connectionIn(line);
    if (judge.roleOf(element) === "bss") return isAbove ? judge.mscOf(element) : mobiles.fleetOf(mobiles.on(id));
    return isAbove ? connections.of(line).controller : visited.get(id);
  };
  const keyOf = (line: Line, element: string, isUp: boolean) =>
    `pass ${nameOf(line)} ${element} ${isUp} ${connectionIn(line)}`;

  const leaves = (line: Line, isUp: boolean) => {
    const key = keyOf(line, line.from, isUp);
    const queue = waiting.get(key) ?? [];
    const same = queue.findIndex((given) => !changedIn(given.line, line));
    const [given] = queue.splice(Math.max(0, same), 1);
    if (queue.length === 0) waiting.delete(key);
    // `setup-answered` has a CONNECT that the MSC never sent.
    // The standard A interface has no HANDOVER_ACKNOWLEDGE, so a BSS's gateway may give it before the MSC has had its own.
    const isFree = line.message === "CONNECT" || (line.message === "HANDOVER_ACKNOWLEDGE" && judge.isStandard(line.to));
    if (!isFree) needsCause(model, line, given, neighbour(line, line.from, !isUp), "one to pass on");
    if (!given) return;
    owed.received(`pass ${given.position}`);
    if (isUp) reached.set(`${line.from} ${connectionIn(line)}`, given.position);
    const changed = same < 0 && !judge.midway && changedIn(given.line, line);
    const deed = changed && `changed \`${changed}\` in the ${given.line.message} that it passed on`;
    judge.check("passed-on", line.from, deed, [given.line, line], mobiles.on(connectionIn(line)));
  };

  const arrives = (line: Line, isUp: boolean) => {
    const { position } = judge;
    const [key, id] = [keyOf(line, line.to, isUp), connectionIn(line)];
    waiting.set(key, [...(waiting.get(key) ?? []).slice(-MOST_WAITING), { line, position }]);
    const mobile = mobiles.on(id);
    // Several mobiles may take one turn for theirs, and the BSS hears only one of them.
    if (id === undefined || (line.channel && (mobile !== line.from || connections.of(line).left))) return;
    if (OWED_ELSEWHERE.has(line.message) && judge.roleOf(line.to) === "bss") return;
    const onward = neighbour(line, line.to, isUp);
    if (onward === undefined) return;
    const hasOvertaken = () => judge.air.delay === 0 && isUp && (reached.get(`${line.to} ${id}`) ?? 0) > position;
    owed.owe(`pass ${position}`, {
      rule: "passed-on",
      cause: line,
      from: mobiles.get(line.from)?.fleet,
      onward,
      onAir: !isUp,
      subject: mobile,
      deed: `did not pass a ${line.message} ${isUp ? "from" : "to"} ${mobile ?? "a mobile"} on`,
      excused: () =>
        (judge.midway && !connections.of(line).opened) ||
        paths.wasOut(line.cell ?? textIn(connections.of(line).opened ?? line, "cell"), line.t) ||
        (!hasOvertaken() && connections.mayHaveLapsed(line)),
    });
  };

  judge.on(
    "HANDOVER_REQUEST",
    (line) => judge.roleOf(line.from) === "bss" && visited.set(connectionIn(line), line.from),
  );
  judge.on([...Object.keys(PASSED_ON), ...IN_TRANSIT, "CIPHERING_MODE_COMMAND"], (line) => {
    if (endsSubmissions(line)) return;
    const isUp = isUpward(line);
    if (passes(line, line.from)) leaves(line, isUp);
    if (passes(line, line.to)) arrives(line, isUp);
  });

  // A talker's release follows its other messages on the radio, so a BSS that passes it on has had them in time.
  const released = new RecentMap<number | undefined, number>(5000);
  judge.on(
    "UPLINK_RELEASE",
    (line) => mobiles.on(connectionIn(line)) === line.from && released.set(connectionIn(line), judge.position),
  );
  judge.on("UPLINK_RELEASE_INDICATION", (line) => {
    const turn = numberIn(line, "turn");
    const [position, { opened, ended, left, moved } = {}] = [released.get(turn), connections.get(turn)];
    if (position && opened && ended === left && moved === undefined && line.fields.cause === "callControl")
      reached.set(`${line.from} ${turn}`, position);
  });
}
