/** Short messages (11.3.9): each reaches those for whom it is, once, and none is lost without a word. */
import { RecentMap } from "@vgcs/protocol";
import { entry, type Line, textIn, within } from "../fields";
import type { Model } from "../model";
import type { Leg, CallInstance } from "../model/call-instance";
import { connectionIn } from "../model/connections";
import { idOf, partOf } from "../sms-parts";

/** Figure 7f. Each element passes a group message on to each of its branches as often as it got it, and no more. */
function fanOut({ judge, calls, owed, paths, mobiles }: Model): void {
  const copies = new RecentMap<string, { count: number; line: Line }>();
  const note = (key: string, line: Line) => copies.set(key, { count: (copies.get(key)?.count ?? 0) + 1, line });
  const cellsUp = (instance: CallInstance, element: string) =>
    [...instance.cells].filter(([name, { up, ordered }]) => {
      const bss = judge.bssOf(name);
      return up && ordered && (bss === element || judge.mscOf(bss) === element);
    });
  const expect = (cause: Line, sender: string, to: string, onward: string, lapsed: () => number | undefined) =>
    owed.owe(`sms ${idOf(cause)} ${sender} ${to}`, {
      rule: "group-message-once",
      cause,
      from: cause.from === sender ? cause.to : cause.from,
      to: sender,
      onward,
      onAir: to !== onward,
      deed: `did not pass a group message on to ${to}`,
      excused: () => copies.get(`${idOf(cause)} ${sender} ${to}`) !== undefined || owed.mayCross(cause.t, lapsed()),
    });
  /** Whether the trace has all the group messages that the sender of this one was given. */
  const showsSource = ({ from, call }: Line) => {
    const anchor = entry(judge.header.calls, call)?.anchor ?? from;
    return from === anchor ? paths.showsAll(from, "smsGmsc") : paths.shows(judge.mscOf(from) ?? anchor, from);
  };
  const expectOnLegs = (line: Line, instance: CallInstance, msc: string) => {
    const above: Leg | undefined = instance.legs.get(msc);
    for (const leg of instance.legsOf(msc).filter(({ lower }) => cellsUp(instance, lower).length > 0)) {
      expect(line, msc, leg.lower, leg.lower, () => leg.over ?? above?.over);
    }
  };

  judge.on(
    ["MT_FORWARD_SM_FOR_VGCS_REQ", "FORWARD_GROUP_CALL_SIGNALLING", "VGCS_SMS", "VGCS_SMS_INFORMATION"],
    (line) => {
      const id = idOf(line);
      if (id === undefined) return;
      if (line.message !== "MT_FORWARD_SM_FOR_VGCS_REQ") {
        const [got, sent] = [copies.get(`${id} ${line.from}`), copies.get(`${id} ${line.from} ${line.to}`)];
        judge.judged("group-message-once");
        judge.judged("message-addressee");
        // A foreign BSS's broadcast is recorded by each fleet that hears it.
        const isHeard = judge.bssOf(line.to) && entry(judge.header.elements, line.from)?.foreign;
        const given = (got?.count ?? Number(judge.midway)) * (isHeard ? mobiles.fleets.length : 1);
        if ((sent?.count ?? 0) >= given && showsSource(line)) {
          const deed = `sent ${line.to} a group message ${sent ? "twice" : "that it had not been given"}`;
          judge.report("group-message-once", line.from, deed, [got?.line, sent?.line, line]);
        } else if (got && got.line.call !== line.call) {
          judge.report("message-addressee", line.from, "sent a group message into another call than its own", [
            got.line,
            line,
          ]);
        }
        note(`${id} ${line.from} ${line.to}`, line);
        owed.received(`sms ${id} ${line.from} ${line.to}`);
      }
      if (line.message === "VGCS_SMS_INFORMATION") return;
      note(`${id} ${line.to}`, line);
      const instance = calls.instanceOf(line);
      if (instance && line.message === "FORWARD_GROUP_CALL_SIGNALLING") expectOnLegs(line, instance, line.to);
      if (!instance || line.message !== "VGCS_SMS" || instance.call.channels === "onDemand") return;
      for (const [name, cell] of cellsUp(instance, line.to)) {
        const { up } = cell;
        expect(line, line.to, name, mobiles.anyFleet(), () => (cell.up === up ? undefined : line.t));
      }
    },
  );
  judge.on("MT_FORWARD_SM_FOR_VGCS_RES", (line) => {
    const instance = line.fields.ongoing ? calls.latest(line.call) : undefined;
    if (instance && !instance.ended) expectOnLegs(line, instance, line.from);
  });
}

function addressees({ judge, mobiles, connections }: Model): void {
  const accepted = new RecentMap<string | undefined, Line>();
  judge.on("SUBMIT_REPORT", (line) => {
    if (judge.roleOf(line.from) === "smsc" && !line.fields.cause) accepted.set(idOf(line), line);
  });
  /** The terminal to which a message is on its way. */
  const terminalOf = (line: Line): string | undefined => {
    if (mobiles.numberOf(line.to) !== undefined) return line.to;
    if (line.message === "MESSAGE_TRANSFER") return mobiles.withNumber(textIn(line, "recipient"));
    if (line.message === "MT_FORWARD_SM") return mobiles.withImsi(textIn(line, "imsi"));
    const goesDown = judge.roleOf(line.from) === "msc" && !connections.isControlledBy(line, line.to);
    return goesDown ? mobiles.on(connectionIn(line)) : undefined;
  };
  judge.on(["MESSAGE_TRANSFER", "MT_FORWARD_SM", "RP_DATA"], (line) => {
    const name = terminalOf(line);
    const [mobile, number] = [mobiles.get(name), mobiles.numberOf(name)];
    const about = within(line, "shortMessage", "about");
    const report = accepted.get(typeof about === "string" ? about : idOf(line));
    if (number === undefined || !report) return;
    judge.judged("message-addressee");
    const call = entry(judge.header.calls, report.call);
    const { called = [], mayOriginate = [], mayTerminate = [] } = call?.dispatchers ?? {};
    const numbers = about
      ? [report.fields.originator]
      : [report.fields.recipient, ...called, ...mayOriginate, ...mayTerminate];
    if (numbers.includes(number) || (!about && call && mobile && entry(mobile.groups, call.groupId))) return;
    const deed = `sent ${name} a short message that was not for it`;
    judge.report("message-addressee", line.from, deed, [report, line], idOf(line));
  });
}

/** What the service centre has acknowledged is delivered, reported as failed, or waits behind a failed attempt. */
function accounting({ judge, owed, paths, mobiles }: Model): void {
  /** By recipient or call: whether the latest word on it leaves a reason to wait. */
  const blocked = new RecentMap<string | undefined, boolean>();
  const tried = new RecentMap<string | undefined, Line>();
  const delivered = new RecentMap<string, { line: Line; position: number }>();
  const received = new RecentMap<string, Line>();
  const targetOf = (line: Line) => textIn(line, "recipient") ?? line.call;
  /** What goes to an SMPP application does not show in the trace. */
  const isOnTheWire = (target: string | undefined) =>
    entry(judge.header.calls, target) !== undefined ||
    Object.values(judge.header.lines).some((number) => number === target) ||
    Object.values(judge.header.mobiles).some(({ msisdn }) => msisdn === target);

  /** By sender: the long texts of which parts are missing, which may hold back what it sends to a call. */
  const unfinished = new RecentMap<unknown, Map<number, Set<string | undefined>>>();

  judge.on("MO_FORWARD_SM", (line) => {
    const part = judge.roleOf(line.to) === "smsc" && partOf(line);
    if (!part) return;
    const texts = unfinished.get(line.fields.originator) ?? new Map<number, Set<string | undefined>>();
    const parts = (texts.get(part.reference) ?? new Set()).add(idOf(line));
    if (parts.size < part.count) texts.set(part.reference, parts);
    else texts.delete(part.reference);
    unfinished.set(line.fields.originator, texts);
  });
  judge.on("SUBMIT_REPORT", (line) => {
    const [id, target] = [idOf(line), targetOf(line)];
    const awaitsParts = () => line.call !== undefined && Boolean(unfinished.get(line.fields.originator)?.size);
    if (judge.roleOf(line.from) !== "smsc" || line.fields.cause || tried.get(id)) return;
    if (!paths.showsAll(line.from, "smsGmsc")) return;
    owed.owe(`store ${id}`, {
      rule: "message-accounted",
      cause: line,
      from: line.to,
      to: line.from,
      deed: "acknowledged a short message, and never tried to deliver it",
      excused: () =>
        blocked.get(target) === true || awaitsParts() || paths.disturbedSince(line.t) || !isOnTheWire(target),
    });
  });
  judge.on("MESSAGE_TRANSFER", (line) => {
    const [id, target] = [idOf(line), targetOf(line)];
    const done = delivered.get(`${id} ${target}`);
    tried.set(id, line);
    blocked.set(target, true);
    owed.received(`store ${id}`);
    // A message that expires behind another is never tried. Its sender is told.
    const about = within(line, "shortMessage", "about");
    if (typeof about === "string") owed.received(`store ${about}`);
    judge.judged("message-accounted");
    if (done && !paths.disturbedSince(done.line.t - judge.slack)) {
      judge.report("message-accounted", line.from, "sent a short message again after its delivery", [done.line, line]);
    }
  });
  judge.on("RP_ACK", (line) => {
    const number = mobiles.get(line.from)?.msisdn;
    if (number !== undefined) received.set(`${idOf(line)} ${number}`, line);
  });
  judge.on("DELIVERY_REPORT", (line) => {
    const [id, target] = [idOf(line), targetOf(line)];
    blocked.set(target, Boolean(line.fields.cause));
    if (line.fields.cause || line.fields.more) return;
    delivered.set(`${id} ${target}`, { line, position: judge.position });
    const isForMobile = line.fields.recipient !== undefined && judge.roleOf(line.from) === "smsGmsc";
    judge.judged("message-accounted");
    if (isForMobile && paths.hearsAll() && tried.get(id) && !received.get(`${id} ${target}`)) {
      judge.report("message-accounted", line.from, "reported a delivery that the mobile has not acknowledged", [
        tried.get(id),
        line,
      ]);
    }
  });
}

export function shortMessages(model: Model): void {
  fanOut(model);
  addressees(model);
  accounting(model);
}
