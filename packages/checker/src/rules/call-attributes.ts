/** A call's attributes are those of the header, from the GCR's answer to the notification on the air. */
import { priorityCode, RecentMap, type TracedCall, type TraceValue } from "@vgcs/protocol";
import { entry, type Line, listOf, numberIn, recordOf, textIn } from "../fields";
import { attached, type Model } from "../model";
import type { Judge } from "../judge";
import type { CallInstance } from "../model/call-instance";

const rule = "call-attributes";
type Fields = Record<string, TraceValue | undefined>;

const shown = (value: TraceValue | undefined) =>
  Array.isArray(value) ? [...new Set(value)].sort().join(", ") || "none" : String(value || "none");

/** How the first field that is not as `wanted` differs. A list is a set, and a trace leaves out what is empty. */
export function difference(given: Fields, wanted: Fields): string | undefined {
  for (const name in wanted) {
    if (given[name] === wanted[name] || shown(given[name]) === shown(wanted[name])) continue;
    return `\`${name}\` ${shown(given[name])} in place of ${shown(wanted[name])}`;
  }
  return undefined;
}

export const dispatchersOf = ({ dispatchers }: TracedCall): string[] => Object.values(dispatchers).flat();

function recordFor(judge: Judge, call: TracedCall, msc: string, given: Fields): Fields {
  const mscOf = (cell: string) => judge.mscOf(judge.bssOf(cell)) ?? "";
  const { groupId, anchor, cells, originateFrom, noActivity, maxTalk, dispatchers } = call;
  const everywhere = {
    groupId,
    anchor,
    cells: cells.filter((cell) => mscOf(cell) === msc),
    priority: priorityCode(call.priority),
    onDemand: call.channels === "onDemand",
    // Older GCRs do not have this field.
    ciphered: given.ciphered && call.ciphered,
  };
  if (msc !== anchor) return everywhere;
  return {
    ...everywhere,
    relays: [...cells, ...originateFrom].map(mscOf).filter((other) => other !== anchor),
    noActivity: Math.ceil(noActivity),
    maxTalk: maxTalk && Math.ceil(maxTalk),
    called: dispatchers.called,
    mayTerminate: dispatchers.mayTerminate,
  };
}

/** What is wrong in the keys of a message that should have them if the call is ciphered. */
function keysFlaw(call: TracedCall, { cipher }: Fields): string | undefined {
  if (call.ciphered === (cipher !== undefined)) return undefined;
  return call.ciphered ? "no keys, though it is ciphered" : "keys, though it is not ciphered";
}

function gcrAnswers({ judge }: Model): void {
  const { calls } = judge.header;
  const questions = new RecentMap<string, Line>(5000);
  const rands = new RecentMap<TraceValue | undefined, Line>(5000);
  const byGroup = new Map<string, string[]>();
  for (const [reference, { groupId }] of Object.entries(calls))
    byGroup.set(groupId, [...(byGroup.get(groupId) ?? []), reference]);
  const flawOf = (asked: Line, answer: Line): string | false | undefined => {
    const [cell = "", dispatcher] = [textIn(asked, "cell"), textIn(asked, "dispatcher")];
    const reference =
      asked.call ??
      byGroup.get(String(asked.fields.groupId))?.find((each) => calls[each]?.originateFrom.includes(cell));
    const [call, attributes] = [entry(calls, reference), recordOf(answer.fields.attributes)];
    const { cause } = answer.fields;
    const isAllowed = dispatcher === undefined || call?.dispatchers.mayOriginate.includes(dispatcher);
    if (!call || !isAllowed) {
      if (cause === "userBusy") return "answered that a call is on-going which the caller may not reach";
      return attributes && !entry(calls, answer.call) && "granted a call that does not exist";
    }
    if (attributes && answer.call !== reference) return `granted another call than ${call.name}`;
    if (!attributes) {
      // A topology may leave a call out of a relay's GCR, which the header does not say.
      const isDenied =
        cause === "requestedOptionNotAuthorized" || (cause === "noSuchCall" && call.anchor === answer.to);
      return isDenied && `refused ${call.name} to a caller who may set it up`;
    }
    const flaw =
      difference(attributes, recordFor(judge, call, answer.to, attributes)) ??
      (call.anchor === answer.to && keysFlaw(call, attributes));
    return flaw && `gave ${call.name} ${flaw}`;
  };

  judge.on("VGCS_ATR_REQ", (line) => questions.set(`${line.to} ${line.fields.request}`, line));
  judge.on("VGCS_ATR_RES", (line) => {
    const asked = line.fields.request === undefined ? undefined : questions.get(`${line.from} ${line.fields.request}`);
    if (asked && judge.check(rule, line.from, flawOf(asked, line), [asked, line]))
      judge.blame.setRight(line, line.call);
    const rand = recordOf(recordOf(line.fields.attributes)?.cipher)?.vstkRand;
    if (rand === undefined || entry(calls, line.call)?.anchor !== line.to) return;
    const earlier = rands.get(rand);
    rands.set(rand, line);
    judge.check("fresh-values", line.from, earlier && "gave a second call the same VSTK_RAND", [earlier, line]);
  });

  judge.on(["GCR_SMS_INTERROGATION_RES", "MT_FORWARD_SM_FOR_VGCS_RES"], (line) => {
    const call = entry(calls, line.call);
    if (!call || line.fields.request === undefined) return;
    // Figure 7f: the list of dispatchers is optional.
    const flaw =
      listOf(line.fields.dispatchers).length > 0 && difference(line.fields, { dispatchers: dispatchersOf(call) });
    const deed =
      line.fields.cause === "noSuchCall" && [line.from, line.to].includes(call.anchor)
        ? `does not know ${call.name}`
        : flaw && `gave ${call.name} ${flaw}`;
    judge.check(rule, line.from, deed, [line]);
  });
}

function onTheWay({ judge, calls, owed, paths, mobiles }: Model): void {
  const { network } = judge.header;
  /** By element and call, the latest few keys that it has been given. */
  const keys = new Map<string, Fields[]>();
  const keysIn = ({ fields }: Line) => recordOf(recordOf(fields.attributes)?.cipher ?? fields.cipher);
  const check = (line: Line, call: TracedCall, flaw: string | undefined) => {
    const isRight = judge.check(rule, line.from, flaw && `gave ${call.name} ${flaw} in ${line.message}`, [line]);
    if (isRight) judge.blame.setRight(line, line.call);
  };
  /** The keys that an element passes on are ones that it has received. */
  const strangeKeys = (line: Line, passed: Fields | undefined, source: string | undefined) => {
    const known = keys.get(`${line.from} ${line.call}`);
    if (!known || passed?.vstkRand === undefined || judge.midway || !paths.shows(source ?? "", line.from))
      return undefined;
    const isKnown = known.some(
      ({ keyNumber, vstkRand }) => keyNumber === passed.keyNumber && vstkRand === passed.vstkRand,
    );
    return isKnown ? undefined : "other keys than it was given";
  };

  judge.on(["VGCS_ATR_RES", "PREPARE_GROUP_CALL", "VGCS_SETUP"], (line) => {
    const [call, given] = [entry(judge.header.calls, line.call), keysIn(line)];
    const key = `${line.to} ${line.call}`;
    if (call && given) keys.set(key, [...(keys.get(key) ?? []).slice(-16), given]);
    if (!call || line.message === "VGCS_ATR_RES" || !judge.hasEvents) return;
    const priority = priorityCode(call.priority);
    const wanted =
      line.message === "VGCS_SETUP"
        ? { groupId: call.groupId, priority, onDemand: call.channels === "onDemand" }
        : { priority };
    check(
      line,
      call,
      difference(line.fields, wanted) ??
        keysFlaw(call, line.fields) ??
        strangeKeys(line, given, call.anchor === line.from ? `${line.from}-gcr` : call.anchor),
    );
  });
  judge.on(["NOTIFICATION_NCH", "NOTIFICATION_FACCH", "CONNECT"], (line) => {
    const call = entry(judge.header.calls, line.call);
    const { fields } = line;
    if (!call || fields.priority === undefined) return;
    const common = {
      priority: priorityCode(call.priority),
      smsConfidentiality: network.sms.confidentiality,
      smsPrivacy: network.sms.privacy,
    };
    if (line.message === "CONNECT")
      return void (judge.roleOf(line.from) === "msc" && check(line, call, difference(fields, common)));
    const flaw =
      difference(fields, common) ??
      difference(fields, {
        groupId: call.groupId,
        priorityAccess: network.talkerPriorities ? network.priorityAccess : fields.priorityAccess,
      }) ??
      (line.message === "NOTIFICATION_NCH" && fields.channel
        ? keysFlaw(call, { cipher: fields.vstkRand })
        : undefined) ??
      strangeKeys(line, fields, judge.mscOf(line.from));
    check(line, call, flaw);
  });

  // Figure 2: every relay learns who may end the call.
  const announced = attached<CallInstance, Set<string>>(() => new Set());
  judge.on(["FORWARD_GROUP_CALL_SIGNALLING", "SEND_GROUP_CALL_END_SIGNAL"], (line) => {
    const instance = line.fields.imsi === undefined ? undefined : calls.instanceOf(line);
    const caller = mobiles.get(instance?.caller);
    if (instance) announced(instance).add(line.from === instance.call.anchor ? line.to : line.from);
    if (instance && caller) check(line, instance.call, difference(line.fields, { imsi: caller.imsi }));
  });
  const callerLinks = new RecentMap<number | undefined, string>(5000);
  judge.on("IAM", (line) => line.fields.use === "callerLink" && callerLinks.set(numberIn(line, "circuit"), line.from));
  judge.on(["CONNECT", "ANM"], (line) => {
    const instance = calls.instanceOf(line);
    const turn = numberIn(line, line.message === "ANM" ? "circuit" : "connection");
    if (
      !instance ||
      line.from !== instance.call.anchor ||
      turn === undefined ||
      turn !== instance.callerTurn ||
      !judge.hasEvents
    )
      return;
    for (const leg of instance
      .legsOf(line.from)
      .filter(({ kind, lower }) => kind === "relay" && lower !== callerLinks.get(turn))) {
      owed.owe(`caller ${leg.position}`, {
        rule,
        cause: line,
        from: leg.lower,
        to: line.from,
        deed: `never told ${leg.lower} who set ${instance.call.name} up`,
        excused: () =>
          announced(instance).has(leg.lower) ||
          (owed.mayCross(line.t, leg.over) && (leg.left !== undefined || judge.isForeign(line.from))),
      });
    }
  });
}

/** A BSS knows a call only from VGCS_SETUP, which the state of the uplink follows. */
function preparing({ judge, calls, owed }: Model): void {
  const setUps = new RecentMap<string, Line>(5000);
  const keyOf = (line: Line) => `${line.to} ${line.call}`;
  judge.on("VGCS_SETUP", (line) => {
    setUps.set(keyOf(line), line);
    if (!judge.hasEvents) return;
    owed.owe(`state ${keyOf(line)}`, {
      rule: "bss-prepared",
      cause: line,
      from: line.to,
      to: line.from,
      deed: `never told ${line.to} the state of the uplink`,
      excused: () => {
        const leg = calls.instanceOf(line)?.legs.get(line.to);
        const above = calls.instanceOf(line)?.legs.get(line.from);
        return (
          !leg ||
          leg.word.line !== undefined ||
          owed.mayCross(line.t, leg.over) ||
          (above !== undefined && !above.word.line)
        );
      },
    });
  });
  judge.on(["VGCS_ASSIGNMENT_REQUEST", "ASSIGNMENT_REQUEST"], (line) => {
    if (!judge.hasEvents || !entry(judge.header.calls, line.call) || (judge.midway && !calls.instanceOf(line))) return;
    const setUp = setUps.get(keyOf(line));
    const isKnown = setUp && setUp.fields.instance === line.fields.instance;
    if (
      !judge.check(
        "bss-prepared",
        line.from,
        !isKnown && `sent ${line.to} ${line.message} without a VGCS_SETUP for that call`,
        [line],
      )
    )
      setUps.set(keyOf(line), line);
  });
}

export function callAttributes(model: Model): void {
  gcrAnswers(model);
  onTheWay(model);
  preparing(model);
}
