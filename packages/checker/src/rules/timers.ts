/** The anchor's and a relay's timers run for as long as the header says. `entitled-end` and `talker-keeps-uplink` find two of them early. */
import { type Millis, RecentMap } from "@vgcs/protocol";
import { entry, type Line, numberIn } from "../fields";
import { attached, type Model } from "../model";
import type { CallInstance, Leg } from "../model/call-instance";
import { inSeconds } from "../model/clock";

/** The share of Txx that a relay waits for its cells. */
const RELAY_SHARE = 2 / 3;
/** More than the tone and the pause of one key. */
const DIGIT: Millis = 300;

function setUp(model: Model): void {
  const { judge, calls, clock, paths, connections } = model;
  const rule = "set-up-timed";
  const { txx } = judge.header.network.timers;
  const stateOf = attached<CallInstance, { isOver?: true; isCutShort?: true }>(() => ({}));
  const relayOf = attached<Leg, { iam?: Line; began?: Line; report?: Line }>(() => ({}));
  const callerLinks = new RecentMap<number | undefined, Line>(5000);
  /** A cell or relay of this MSC that has not answered at all. */
  const silentPart = (instance: CallInstance, msc: string): Line | undefined => {
    const legs = [...instance.legs.values()].filter((leg) => leg.upper === msc && leg.over === undefined);
    const cell = [...instance.cells].find(
      ([name, { ordered, up, gone }]) =>
        ordered && !up && !gone && legs.some(({ lower }) => lower === judge.bssOf(name)),
    );
    return cell?.[1].ordered ?? legs.find((leg) => leg.kind === "relay" && !relayOf(leg).report)?.opened;
  };
  const judgeWait = (
    instance: CallInstance,
    msc: string,
    [cause, began]: [Line | undefined, Line],
    line: Line | undefined,
    value: Millis,
    mayBeEarly: boolean,
  ) => {
    const { name } = instance.call;
    const silent = !mayBeEarly && !paths.failedSince(began.t) && silentPart(instance, msc);
    if (silent && cause && line) {
      const deed =
        clock.isEarly(line.t - cause.t, value) &&
        `waited only ${inSeconds(line.t - cause.t)} for ${silent.to} at the set-up of ${name}, and not ${inSeconds(value)}`;
      judge.check(rule, msc, deed, [cause, silent, line]);
    }
    const took = judge.now - began.t;
    // A foreign element's messages are stamped when they arrive, which a delayed or lossy link may put off.
    const lag = line ? paths.worstLag(line.from, line.to) : paths.lag();
    if (judge.isForeign(msc) && paths.failedSince(began.t)) return;
    clock.limit({
      rule,
      element: msc,
      value,
      took,
      jitter: judge.isForeign(msc) ? lag : 0,
      deed: () => `took ${inSeconds(took)} to set ${name} up, and may wait only ${inSeconds(value)}`,
      proof: [began, line],
    });
  };
  const conclude = (instance: CallInstance, line?: Line, isRelease = false) => {
    const state = stateOf(instance);
    const { began, callerTurn, call } = instance;
    if (state.isOver || instance.ended || callerTurn === undefined) return;
    const cause = callerLinks.get(callerTurn) ?? connections.get(callerTurn)?.setUp;
    state.isOver = true;
    // Without its caller, the call comes up with no message to show when.
    if (cause?.to !== call.anchor || instance.released.get(callerTurn)) return;
    if (connections.get(callerTurn)?.moved !== undefined) return;
    if (
      !paths.works(call.anchor, cause.from) ||
      (paths.failedSince(began.t) && instance.legs.get(cause.from)?.over !== undefined)
    )
      return;
    const hasFailed =
      [...instance.cells.values()].some(({ failed }) => failed) ||
      [...instance.legs.values()].some(({ left }) => left !== undefined);
    const isAsked = isRelease && (hasFailed || line?.fields.cause === "normalClearing");
    judgeWait(instance, call.anchor, [cause, began], line, txx, state.isCutShort ?? isAsked);
  };

  calls.onSignal(({ kind, instance }) => kind === "request" && (stateOf(instance).isCutShort = true));
  judge.on("IAM", (line) => {
    if (line.fields.use === "callerLink") callerLinks.set(numberIn(line, "circuit"), line);
    const leg = line.fields.use === "relayLeg" ? calls.instanceOf(line)?.legs.get(line.to) : undefined;
    if (leg) relayOf(leg).iam = line;
  });
  judge.on("VGCS_SETUP", (line) => {
    const leg = calls.instanceOf(line)?.legs.get(line.from);
    if (leg) relayOf(leg).began ??= line;
  });
  judge.on("SEND_GROUP_CALL_END_SIGNAL", (line) => {
    const instance = calls.instanceOf(line);
    const leg = instance?.legs.get(line.from);
    const state = leg && relayOf(leg);
    if (!instance || !state || state.report) return;
    state.report = line;
    if (state.began)
      judgeWait(instance, line.from, [state.iam, state.began], line, RELAY_SHARE * txx, leg.over !== undefined);
  });
  judge.on(["CONNECT", "ANM", "TERMINATION", "REL"], (line) => {
    const instance = calls.latest(line.call);
    const turn = numberIn(line, "connection") ?? numberIn(line, "circuit");
    if (instance?.call.anchor === line.from && turn === instance.callerTurn)
      conclude(instance, line, line.message === "TERMINATION" || line.message === "REL");
  });
  calls.onEnding((instance, line) => conclude(instance, line, true));
  judge.onEvent("settled", () => {
    for (const instance of calls.all()) if (judge.now - instance.began.t > txx) conclude(instance);
  });
}

/** 11.4: the no-activity timer runs while the uplink is free, and `maxTalk` while it is held. */
function uplink(model: Model): void {
  const { judge, calls, clock, paths, mobiles } = model;
  /** The latest message at which the anchor can have started its timer, and whether the call is established. */
  const stateOf = attached<CallInstance, { since?: Line; isUp?: true; isReported?: boolean }>(() => ({}));
  const dialled = new Set<string | undefined>();
  /** Until when a dispatcher may have been heard. Speech is not traced, so only users' actions tell. */
  let heardUntil = -Infinity;
  const isHeardUnseen = Object.values(judge.header.elements).some(
    ({ role, foreign }) => foreign && (role === "dispatcher" || role === "fleet"),
  );
  judge.onEvent(["speak", "dtmf"], ({ t, by, digits = "", for: length = 0 }) => {
    if (entry(judge.header.lines, String(by)) !== undefined || mobiles.get(String(by))?.dispatcher)
      heardUntil = Math.max(heardUntil, t) + Number(length) + DIGIT * String(digits).length + judge.air.delay;
  });

  /** The timer that should be running in the call, and for how long it has. */
  const running = (instance: CallInstance, since: Line) => {
    const { name, maxTalk, noActivity } = instance.call;
    const hasDispatcher = dialled.has(instance.reference);
    if (instance.talker()) {
      if (maxTalk === undefined) return undefined;
      const took = judge.now - since.t;
      const deed = () =>
        `left the uplink with one talker for ${inSeconds(took)}, though \`maxTalk\` is ${inSeconds(maxTalk)}`;
      return { rule: "max-talk-timed", value: maxTalk, took, deed } as const;
    }
    if (hasDispatcher && (isHeardUnseen || judge.midway)) return undefined;
    const took = judge.now - Math.max(since.t, hasDispatcher ? heardUntil : 0);
    const deed = () =>
      `kept ${name} up for ${inSeconds(took)} without activity, and may only for ${inSeconds(noActivity)}`;
    return { rule: "no-activity-timed", value: noActivity, took, deed } as const;
  };
  const check = (instance: CallInstance, line?: Line) => {
    const state = stateOf(instance);
    const { since, isUp, isReported } = state;
    if (!since || !isUp || isReported || instance.ended || !judge.hasEvents) return;
    const timer = !paths.failedSince(since.t) && paths.tracesArea(instance.call) && running(instance, since);
    if (!timer) return;
    // What starts the timer may be held up on its way to the anchor, and a foreign anchor's word on its way out.
    const jitter = paths.disturbedSince(since.t) ? 2 * paths.worstLags() : 0;
    const proof = [instance.talker()?.line, since, line];
    state.isReported = clock.limit({ ...timer, element: instance.call.anchor, jitter, proof });
  };
  const restart = (instance: CallInstance, line: Line) =>
    Object.assign(stateOf(instance), { since: line, isReported: false });

  calls.onSignal(({ kind, line, instance, turn, atAnchor, isBehind }) => {
    const { holder } = instance;
    const isChange =
      kind === "release"
        ? turn === instance.talker()?.turn
        : kind === "free"
          ? holder
          : (kind === "ack" || kind === "seized") && turn !== holder?.turn;
    if (!isChange || isBehind || (!atAnchor && kind !== "release")) return;
    check(instance, line);
    restart(instance, line);
  });
  judge.on(["CONNECT", "ANM", "CC_CONNECT"], (line) => {
    const instance = calls.latest(line.call);
    if (!instance || (judge.roleOf(line.from) !== "msc" && judge.roleOf(line.to) !== "msc")) return;
    const isCallers = line.message === "CONNECT" || line.fields.circuit === instance.callerTurn;
    const isDispatchers = !isCallers && calls.relayLegOf(line)?.kind !== "relay";
    if (isDispatchers) dialled.add(instance.reference);
    const state = stateOf(instance);
    const isUp = line.from === instance.call.anchor && (isCallers || isDispatchers) && !state.isUp;
    if (isUp || (isDispatchers && !instance.talker())) restart(instance, line);
    if (isUp) state.isUp = true;
  });
  judge.on(["CLEAR_REQUEST", "REL", "ABORT"], (line) => {
    // These can end a turn without naming it.
    for (const instance of calls.all())
      if (
        instance.holder &&
        !instance.ended &&
        (instance.holder.turn === (line.fields.connection ?? line.fields.circuit) ||
          (instance.holder.leg?.lower === line.from && line.message !== "CLEAR_REQUEST"))
      )
        restart(instance, line);
  });
  calls.onEnding(check);
  judge.onEvent("settled", () => calls.all().forEach((instance) => check(instance)));
}

export function timers(model: Model): void {
  setUp(model);
  uplink(model);
}
