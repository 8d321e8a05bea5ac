/** Turns on the air. A BSS may grant before the anchor has decided, and must then abide by the decision (4.2.2.1). */
import { type Millis, RecentMap } from "@vgcs/protocol";
import { entry, type Line, numberIn } from "../fields";
import type { Model } from "../model";
import type { Leg, CallInstance } from "../model/call-instance";
import { needsCause } from "./causes";

/** A mobile that has been told that it may speak, and has answered. */
interface Speaker {
  turn: number;
  grant: Line;
  position: number;
  instance: CallInstance;
  leg: Leg;
  indication?: Line;
  /** The MSC's message that denies or ends the turn. */
  refusal?: Line;
  /** When a mobile in another cell of the BSS was granted the uplink. */
  supersededAt?: Millis;
  /** Under a real BSC: the speaker in another cell that had its grant first. */
  rival?: Speaker;
}

/** A foreign BSS may serve its cells in any order, so one's release can follow another's grant by this long. */
const ACROSS_CELLS: Millis = 100;

/** A mobile names itself only after a grant. On an ideal radio a turn has one, and an early one needs a free uplink. */
function eachGrant(model: Model): void {
  const { judge, mobiles, paths } = model;
  const granted = new RecentMap<number | undefined, Line>();
  const requested = new RecentMap<number | undefined, true>();
  /** By call, the BSSs that last showed the uplink as free, each with its early grant since then. */
  const free = new Map<string | undefined, Map<string, Line | undefined>>();
  const isExact = judge.air.delay === 0 && mobiles.fleets.length === 1 && !judge.midway;
  /** By request reference: a mobile that asks again by the RACH has been away, and may have missed its grant. */
  const askedAgain = new RecentMap<number | undefined, boolean>();
  judge.on(["UPLINK_ACCESS", "PRIORITY_UPLINK_REQUEST"], (line) => {
    const access = numberIn(line, "access");
    const earlier = askedAgain.get(access);
    askedAgain.set(access, line.message === "UPLINK_ACCESS" ? earlier === true : earlier !== undefined);
  });
  judge.on("VGCS_UPLINK_GRANT", (line) => {
    const turn = numberIn(line, "turn");
    const earlier = granted.get(turn);
    granted.set(turn, line);
    if (!line.fields.identifyOnly) judge.judged("one-grant");
    if (!isExact || line.fields.identifyOnly || judge.isForeign(line.from)) return;
    const wasAway = askedAgain.get(numberIn(line, "access"));
    if (earlier && !earlier.fields.identifyOnly && !wasAway) {
      judge.report("one-grant", line.from, "granted one turn twice", [earlier, line]);
    }
    if (earlier || requested.get(turn) || paths.failedSince(0) || !paths.showsAll(line.from, "msc")) return;
    if (free.get(line.call)?.has(line.from)) free.get(line.call)?.set(line.from, line);
    else judge.report("one-grant", line.from, "granted an uplink that it did not show as free", [line]);
  });
  judge.on("TALKER_INDICATION", (line) => {
    needsCause(model, line, granted.get(numberIn(line, "turn")), line.to, "a VGCS_UPLINK_GRANT");
  });
  if (!isExact) return;
  judge.on("UPLINK_REQUEST", (line) => requested.set(numberIn(line, "turn"), true));
  judge.on("UPLINK_BUSY", ({ call, from }) => free.get(call)?.delete(from));
  judge.on(["UPLINK_FREE", "UPLINK_REQUEST_CONFIRM"], (line) => {
    const { call, from } = line;
    const showing = free.get(call) ?? new Map<string, Line | undefined>();
    const grant = showing.get(from);
    if (grant && !paths.failedSince(0))
      judge.report("one-grant", from, "did not show the uplink as busy after a grant", [grant, line]);
    if ((grant || line.message === "UPLINK_FREE") && entry(judge.header.calls, call))
      free.set(call, showing.set(from, undefined));
  });
}

function speaking({ judge, calls, owed, paths, mobiles }: Model): void {
  /** By call and BSS. */
  const speakers = new Map<string, Speaker>();
  const byTurn = new RecentMap<number | undefined, Speaker>();
  /** A grant can still be on its way through the air when its turn ends. */
  const ended = new RecentMap<number | undefined, true>();
  const place = (instance: CallInstance, bss: string) => `${instance.reference} ${bss}`;
  const fleetOf = ({ indication }: Speaker) => mobiles.get(indication?.from)?.fleet ?? mobiles.anyFleet();

  /** Whether the turn can have ended without a word on the air. */
  const hasLapsed = (speaker: Speaker) => {
    const { instance, leg, grant, position } = speaker;
    const cell = instance.cells.get(grant.to);
    if (leg.over !== undefined || !cell?.up || !cell.ordered || cell.upAt > position) return true;
    return !paths.intact(leg.lower, fleetOf(speaker), position);
  };
  const end = (turn: number | undefined, bss: string | undefined) => {
    ended.set(turn, true);
    const speaker = byTurn.get(turn);
    if (judge.now - (speaker?.supersededAt ?? Infinity) <= ACROSS_CELLS) owed.received(`grant ${turn}`);
    if (!speaker || (bss !== undefined && speaker.leg.lower !== bss)) return;
    byTurn.delete(turn);
    const key = place(speaker.instance, speaker.leg.lower);
    if (speakers.get(key) !== speaker) return;
    speakers.delete(key);
    let { rival } = speaker;
    while (rival && !byTurn.get(rival.turn)) rival = rival.rival;
    if (!rival) return;
    speakers.set(key, rival);
    owed.received(`grant ${rival.turn}`);
  };

  judge.on("VGCS_UPLINK_GRANT", (line) => {
    const [instance, turn] = [calls.latest(line.call), numberIn(line, "turn")];
    const leg = instance?.legs.get(line.from);
    if (!instance || !leg || leg.over !== undefined || turn === undefined || line.fields.identifyOnly) return;
    const earlier = speakers.get(place(instance, line.from));
    if (earlier?.turn === turn || ended.get(turn)) return;
    // TS 48.058 4.13: each BTS of a real BSC grants by itself, and the BSC then releases all but one, whichever it likes.
    const isRival = judge.header.elements[line.from]?.abis && earlier?.grant.to !== line.to;
    if (earlier?.indication && !hasLapsed(earlier)) {
      const deed = `let a second mobile speak while ${earlier.indication.from} had the uplink`;
      const mayFollow = judge.isForeign(line.from) && earlier.grant.to !== line.to;
      if (judge.air.delay === 0 && !isRival) earlier.supersededAt = line.t;
      if (judge.air.delay === 0 && !mayFollow) judge.report("one-grant", line.from, deed, [earlier.grant, line]);
      // The release may be waiting for its block in another cell.
      else
        owed.owe(`grant ${earlier.turn}`, {
          rule: "one-grant",
          cause: line,
          from: fleetOf(earlier),
          to: line.from,
          onAir: true,
          deed,
          proof: [earlier.grant],
          excused: () => hasLapsed(earlier),
        });
    }
    const speaker = {
      turn,
      grant: line,
      position: judge.position,
      instance,
      leg,
      rival: isRival ? earlier : undefined,
    };
    speakers.set(place(instance, line.from), speaker);
    byTurn.set(turn, speaker);
  });
  judge.on("TALKER_INDICATION", (line) => {
    const speaker = byTurn.get(numberIn(line, "turn"));
    if (speaker) speaker.indication ??= line;
  });
  judge.on("UPLINK_RELEASE", (line) => {
    const turn = numberIn(line, "turn");
    const isUp = judge.roleOf(line.to) === "bss";
    const mobile = isUp ? line.from : line.to;
    if (mobile !== (mobiles.on(turn) ?? mobile)) return;
    end(turn, isUp ? line.to : line.from);
    const leg = isUp ? calls.latest(line.call)?.legs.get(line.to) : undefined;
    if (!leg?.holds(turn)) return;
    const { word } = leg;
    owed.owe(`indication ${line.to} ${turn}`, {
      rule: "release-passed",
      cause: line,
      from: mobiles.get(mobile)?.fleet,
      onward: leg.upper,
      deed: `did not tell its MSC that ${mobile} had released the uplink`,
      proof: [word.line],
      excused: () => leg.released.get(turn) !== undefined || owed.mayCross(line.t, word.until ?? leg.over),
    });
  });
  judge.on(["CHANNEL_RELEASE", "DISCONNECT", "HANDOVER_ACCESS", "TERMINATION"], (line) =>
    end(numberIn(line, "connection"), undefined),
  );

  calls.onSignal(({ kind, line, instance, leg, turn }) => {
    if (leg.kind !== "bss") return;
    if (kind === "release") {
      owed.received(`indication ${leg.lower} ${turn}`);
      return end(turn, leg.lower);
    }
    const speaker = speakers.get(place(instance, leg.lower));
    if (speaker?.instance !== instance) return;
    const displaces = (kind === "free" || kind === "seized" || kind === "ack") && leg.holds(speaker.turn);
    if (kind === "reject" ? turn === speaker.turn : displaces && turn !== speaker.turn) {
      if (!speaker.refusal) judge.judged("early-grant-ends");
      speaker.refusal ??= line;
    }
  });

  judge.atRest(() => {
    const still = calls.still();
    for (const speaker of speakers.values()) {
      const { instance, leg, turn, grant, indication, refusal } = speaker;
      if (
        !indication ||
        !still.includes(instance) ||
        instance.ended ||
        hasLapsed(speaker) ||
        !calls.reaches(instance, leg)
      )
        continue;
      judge.judged("early-grant-ends");
      if (leg.holds(turn) || leg.request(turn) || (judge.now - grant.t < 1000 && !refusal)) continue;
      const deed = `lets ${indication.from} speak, though the network has ${refusal ? "refused or ended" : "not accepted"} its turn`;
      judge.report("early-grant-ends", leg.lower, deed, [grant, indication, refusal]);
    }
  });
}

export function grants(model: Model): void {
  speaking(model);
  eachGrant(model);
}
