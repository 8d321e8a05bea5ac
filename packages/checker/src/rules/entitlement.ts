/** Only the entitled start, join or end a call. */
import { RecentMap, type TracedCall } from "@vgcs/protocol";
import { entry, type Line, numberIn, textIn } from "../fields";
import { attached, type Model } from "../model";
import type { CallInstance } from "../model/call-instance";

function starting({ judge, mobiles }: Model): void {
  judge.on("CONNECT", (line) => {
    const call = judge.roleOf(line.from) === "msc" ? entry(judge.header.calls, line.call) : undefined;
    const name = mobiles.on(numberIn(line, "connection"));
    const isImpostor = mobiles.get(name)?.wrongKey && judge.header.network.authentication === "beforeConnect";
    if (!call) return;
    const deed = (isImpostor || !mobiles.may(name, call)) && `connected ${name}, who may not set up ${call.name}`;
    judge.check("entitled-start", line.from, deed, [line], name);
  });
  judge.on("VGCS_ATR_RES", (line) => {
    const asked = questions.get(`${line.from} ${line.fields.request}`);
    const call = line.fields.attributes ? entry(judge.header.calls, line.call) : undefined;
    const [cell, dispatcher] = asked ? [textIn(asked, "cell"), textIn(asked, "dispatcher")] : [];
    if (!call) return;
    if (cell !== undefined || dispatcher !== undefined) judge.judged("entitled-start");
    if (cell !== undefined && (!call.originateFrom.includes(cell) || asked?.fields.groupId !== call.groupId)) {
      judge.report("entitled-start", line.from, `granted ${call.name} to a caller in ${cell}, who cannot reach it`, [
        asked,
        line,
      ]);
    } else if (dispatcher !== undefined && !call.dispatchers.mayOriginate.includes(dispatcher)) {
      judge.report("entitled-start", line.from, `granted ${call.name} to ${dispatcher}, who may not set it up`, [
        asked,
        line,
      ]);
    }
  });
  const questions = new RecentMap<string, Line>(5000);
  judge.on("VGCS_ATR_REQ", (line) => questions.set(`${line.to} ${line.fields.request}`, line));
}

interface Grounds {
  /** The caller's latest TERMINATION_REQUEST to an MSC, and the latest request of anyone else. */
  entitled?: Line;
  unentitled?: Line;
  /** A relay's request to end the call. */
  relayed?: Line;
  /** Whether the caller's wish has reached the anchor. */
  asked?: boolean;
  /** The earliest time at which the no-activity timer can have started. */
  quietSince?: number;
}

function ending({ judge, calls, mobiles, paths, clock }: Model): void {
  const grounds = attached<CallInstance, Grounds>(() => ({}));
  /** By dispatcher's number: its latest keys, and when it last keyed the sequence that ends a call. */
  const keyed = new Map<string, { digits: string; terminated: number }>();
  const { lines, elements, network } = judge.header;

  judge.onEvent(["dtmf", "speak"], ({ by, digits, sound, t, verb, for: length }) => {
    const number = entry(lines, String(by)) ?? mobiles.get(String(by))?.msisdn;
    // A recording is left out of the trace, and may hold any tones.
    if (number === undefined || (verb === "speak" && sound !== undefined)) return;
    const before = keyed.get(number) ?? { digits: "", terminated: -Infinity };
    const all = before.digits + String(digits ?? network.dtmf.terminate);
    const terminated = all.includes(network.dtmf.terminate) ? t + Number(length ?? 0) : before.terminated;
    keyed.set(number, { digits: all.slice(all.length + 1 - network.dtmf.terminate.length), terminated });
  });
  const dispatcherMayHave = ({ dispatchers }: TracedCall, since: number) =>
    dispatchers.mayTerminate.some((number) => {
      const line = Object.keys(lines).find((name) => lines[name] === number);
      const isUnseen = !judge.hasEvents || entry(elements, line ?? mobiles.anyFleet())?.foreign;
      return isUnseen || (keyed.get(number)?.terminated ?? -Infinity) >= since;
    });

  /** By BSS and connection, who has asked on the air. Several mobiles may take one turn for theirs. */
  const askers = new RecentMap<string, Set<string>>(5000);
  judge.on("TERMINATION_REQUEST", (line) => {
    const connection = numberIn(line, "connection");
    if (mobiles.get(line.from)) {
      const key = `${line.to} ${connection}`;
      return askers.set(key, (askers.get(key) ?? new Set<string>()).add(line.from));
    }
    const instance = judge.roleOf(line.to) === "msc" ? calls.latest(line.call) : undefined;
    if (!instance) return;
    const { caller, callerTurn } = instance;
    const isOwn = (mobiles.on(connection) ?? caller) === caller;
    const isCaller = !caller || (isOwn && (askers.get(`${line.from} ${connection}`)?.has(caller) ?? true));
    const state = grounds(instance);
    state[isCaller && callerTurn !== undefined ? "entitled" : "unentitled"] = line;
    state.asked ||= state.entitled?.to === instance.call.anchor;
  });
  judge.on(["PROCESS_GROUP_CALL_SIGNALLING", "REL"], (line) => {
    const instance = calls.instanceOf(line);
    const isCallerLink = line.fields.cause === "normalClearing" && line.fields.circuit === instance?.callerTurn;
    if (!instance || line.to !== instance.call.anchor || !(line.fields.releaseGroupCall || isCallerLink)) return;
    const [state, imsi] = [grounds(instance), textIn(line, "imsi")];
    const namesCaller = imsi === undefined || imsi === (mobiles.get(instance.caller)?.imsi ?? imsi);
    state.relayed = line;
    state.asked ||= state.entitled !== undefined && namesCaller;
  });
  calls.onSignal(({ kind, line, instance, leg, turn, atAnchor }) => {
    const cause =
      kind === "ack" ? leg.request(turn)?.line : kind === "release" && turn === instance.holder?.turn && line;
    if (atAnchor && cause) grounds(instance).quietSince = cause.t;
  });

  calls.onEnding((instance, line) => {
    const { call, began } = instance;
    if (!paths.tracesArea(call)) return;
    judge.judged("entitled-end");
    const { asked, entitled, unentitled, relayed, quietSince = began.t - judge.slack } = grounds(instance);
    const maySetUpFail = !instance.established && line.t - began.t <= network.timers.txx + judge.slack;
    if (maySetUpFail || asked || dispatcherMayHave(call, began.t - network.timers.interDigit)) return;
    if (!instance.talker() && !clock.isEarly(line.t - quietSince, call.noActivity)) return;
    // Word of a cell that has only just come up may not have reached the anchor when its Txx expired.
    const knownBy = line.fields.cause === "noRadioResourceAvailable" ? line.t - judge.slack - 2 * paths.lag() : line.t;
    const hasCells = [...instance.cells].some(
      ([name, { up }]) => up && up.t <= knownBy && calls.reaches(instance, instance.legs.get(judge.bssOf(name) ?? "")),
    );
    if (
      !hasCells &&
      (paths.failedSince(began.t) ||
        [...instance.cells.values()].some(({ failed, gone }) => failed || gone?.line?.message !== "CLEAR_COMPLETE"))
    )
      return;
    if (mobiles.get(instance.caller)?.wrongKey) return;
    const deed = `ended ${call.name}, which nobody entitled asked for`;
    judge.report("entitled-end", relayed?.from ?? line.from, deed, [began, entitled, unentitled, relayed, line]);
  });
}

export function entitlement(model: Model): void {
  starting(model);
  ending(model);
}
