/** The HLR, the service centre and the SMS-GMSC send calls and short messages where they belong. */
import { dialledReference, fullNumbers, RecentMap } from "@vgcs/protocol";
import { entry, type Line, listOf, numberIn, textIn } from "../fields";
import type { Model } from "../model";
import { addressOf, idOf } from "../sms-parts";
import { dispatchersOf } from "./call-attributes";

const rule = "routed-right";

/** A subscriber's registration, which the HLR knows for certain from `since` on. */
interface Place {
  msc: string | undefined;
  sequence: number;
  since?: { t: number; position: number };
}

function hlrAnswers({ judge, paths, mobiles }: Model): void {
  const places = new Map<string | undefined, Place[]>();
  const questions = new RecentMap<string, { line: Line; position: number }>(5000);
  judge.on(["UPDATE_LOCATION", "UPDATE_LOCATION_ACK"], (line) => {
    const name = mobiles.withImsi(textIn(line, "imsi"));
    const isAck = line.message !== "UPDATE_LOCATION";
    if (name === undefined || line.fields.cause) return;
    const since = isAck ? { t: line.t, position: judge.position } : undefined;
    const place = { msc: judge.mscOf(isAck ? line.to : line.from), sequence: numberIn(line, "sequence") ?? 0, since };
    places.set(name, [...(places.get(name) ?? []).slice(-16), place]);
  });
  judge.on(["SEND_ROUTING_INFO", "SEND_ROUTING_INFO_FOR_SM"], (line) =>
    questions.set(`${line.from} ${line.fields.request}`, { line, position: judge.position }),
  );
  judge.on(["SEND_ROUTING_INFO_RES", "SEND_ROUTING_INFO_FOR_SM_RES"], (line) => {
    const asked = questions.get(`${line.to} ${line.fields.request}`);
    if (!asked) return;
    const numbers = fullNumbers(judge.header.network, textIn(asked.line, "msisdn") ?? "");
    const name = numbers.map((number) => mobiles.withNumber(number)).find((each) => mobiles.get(each));
    const { imsi, msc, cause } = line.fields;
    const known = places.get(name) ?? [];
    const [settled] = known
      .filter(({ since }) => since && since.position < asked.position)
      .sort((one, other) => other.sequence - one.sequence);
    const isSure = settled?.since && !paths.failedSince(settled.since.t) && paths.showsAll(line.from, "vlr");
    let deed: string | undefined;
    if (name === undefined) deed = msc === undefined ? undefined : "routed a number that no subscriber has";
    else if (cause === "unknownSubscriber") deed = `does not know ${name}`;
    else if (msc !== undefined && imsi !== mobiles.get(name)?.imsi) deed = `gave ${name} another subscriber's IMSI`;
    else if (
      isSure &&
      (msc !== undefined || cause === "absentSubscriber") &&
      !known.some((place) => place.sequence >= settled.sequence && place.msc === msc)
    )
      deed = `placed ${name} ${msc === undefined ? "nowhere" : `at ${msc}`}, though it has registered at ${settled.msc}`;
    judge.check(rule, line.from, deed, [asked.line, line], name);
  });
}

function serviceCentre({ judge, mobiles }: Model): void {
  const { network, calls } = judge.header;
  const submitted = new RecentMap<string | undefined, Line>();
  judge.on("MO_FORWARD_SM", (line) => judge.roleOf(line.to) === "smsc" && submitted.set(idOf(line), line));
  judge.on("SUBMIT_REPORT", (line) => {
    const submission = judge.roleOf(line.from) === "smsc" && submitted.get(idOf(line));
    if (!submission) return;
    const digits = addressOf(submission);
    const reference = mobiles.withNumber(digits)
      ? undefined
      : dialledReference(network, digits, (each) => Object.hasOwn(calls, each));
    const numbers = fullNumbers(network, digits);
    const { cause, recipient } = line.fields;
    // The header does not list the numbers of SMPP applications.
    const isKnown = reference !== undefined || numbers.some((number) => mobiles.withNumber(number));
    const isElsewhere =
      (line.call ?? reference) !== reference ||
      (recipient !== undefined && (reference !== undefined || !numbers.includes(String(recipient))));
    const deed =
      cause === "noSuchCall"
        ? isKnown && `does not know the address ${digits}`
        : isElsewhere && `took ${digits} for another address`;
    judge.check(rule, line.from, deed, [submission, line], idOf(line));
  });
}

function gateway({ judge, mobiles }: Model): void {
  const { network, calls } = judge.header;
  const answers = new RecentMap<string | undefined, Line>(5000);
  judge.on("MT_FORWARD_SM_FOR_VGCS_REQ", (line) => {
    const call = entry(calls, line.call);
    if (call)
      judge.check(
        rule,
        line.from,
        call.anchor !== line.to && `sent a message for ${call.name} to ${line.to}, which is not its anchor`,
        [line],
      );
  });
  judge.on("MT_FORWARD_SM_FOR_VGCS_RES", (line) => answers.set(idOf(line), line));
  judge.on("DELIVERY_REPORT", (line) => {
    const call = entry(calls, line.call);
    if (!call) return;
    const { ongoing, cause } = line.fields;
    const copies = listOf(line.fields.copies).map(String);
    const answer = answers.get(idOf(line));
    const isDue = (number: string) =>
      dispatchersOf(call).includes(number) ||
      (!ongoing && entry(mobiles.get(mobiles.withNumber(number))?.groups ?? {}, call.groupId));
    const stranger = copies.find((number) => !network.sms.pointToPoint || !isDue(number));
    let deed = stranger && `listed ${mobiles.withNumber(stranger) ?? stranger} for a copy of a message to ${call.name}`;
    if (cause === "noSuchCall" && answer?.fields.cause !== cause) deed = `does not know ${call.name}`;
    if (!cause && answer && !answer.fields.cause && answer.fields.ongoing !== ongoing)
      deed = `reported another state of ${call.name} than its anchor had`;
    judge.check(rule, line.from, deed, [answer, line], idOf(line));
  });
}

export function routing(model: Model): void {
  hlrAnswers(model);
  serviceCentre(model);
  gateway(model);
}
