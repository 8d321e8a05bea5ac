/** The ways in which mobiles ask for a call's uplink, or for an emergency reset (7.2). */
import { randomId } from "@vgcs/element";
import type {
  HandoverAccess,
  Identity,
  Millis,
  PriorityUplinkRequest,
  TalkerIndication,
  TalkerPriority,
  UplinkAccess,
  UplinkRelease,
} from "@vgcs/protocol";
import type { BssCall } from "./bss-call";
import type { Cell } from "./cell";
import type { BssContext, Station } from "./context";
import { EmergencyResetQueue } from "./emergency-reset-queue";
import type { GroupChannel } from "./group-channel";
import { isSameStation, type Turn } from "./turn";
import type { Uplink } from "./uplink";

/** Beyond this many, the oldest request is forgotten, so that mobiles which never identify themselves need no timer. */
const MAX_IDENTIFYING = 256;

export class AccessProcedures {
  readonly resets: EmergencyResetQueue;
  /** Requests above normal whose mobiles have been asked who they are. */
  private identifying: { turn: Turn; reset?: boolean }[] = [];
  /** Requests that came by the RACH, and whose mobiles are not yet back on the group channel. */
  private returning: Turn[] = [];

  constructor(
    private readonly bss: BssContext,
    private readonly call: BssCall,
    private readonly uplink: Uplink,
  ) {
    this.resets = new EmergencyResetQueue(bss, call);
  }

  /**
   * UP-3, TS 43.068 4.2.2.1: the first normal burst on a free uplink gets the turn, and later ones get no grant.
   *
   * PRI-3, TS 43.068 7.2 ii, fig. 4b: with access on the group channel, a priority burst is taken on a busy uplink too.
   *
   * PRI-4, TS 43.068 4.2.2.1, fig. 4a: a request above normal is first granted only for the mobile to identify itself.
   */
  onAccessBurst(channel: GroupChannel, station: Station, message: UplinkAccess): void {
    const { access, emergencyReset: reset } = message;
    const { host, network } = this.bss;
    const priority = (network.talkerPriorities && message.talkerPriority) || "normal";
    const { cell } = channel;
    channel.unanswered = 0;
    if (this.find(station, access)) return;

    if (priority === "normal" && !reset) {
      if (this.uplink.isOpenTo(priority))
        return this.uplink.request(this.newTurn("early", cell, station, access, priority));
      // UPLINK_BUSY is the answer. It is on its way, unless the mobile has never heard one and so asks for a priority.
      if (message.talkerPriority) this.uplink.indicator.repeatIfBusy(channel);
      return host.signal({ kind: "settled", by: station.name, call: this.call.id.call, access, accepted: false });
    }
    // 7.2 i: a talker may be on this uplink. The mobile sees UPLINK_BUSY, and comes by the RACH if it is higher.
    if (network.priorityAccess === "rach" && !this.uplink.indicator.showsFree) return;

    const repeated = this.identifying.find(({ turn }) => turn.access === access && turn.cell === cell);
    const turn = repeated?.turn ?? this.newTurn("priority", cell, station, access, priority);
    if (!repeated && this.identifying.push({ turn, reset }) > MAX_IDENTIFYING) this.identifying.shift();
    channel.broadcast({ type: "VGCS_UPLINK_GRANT", access, turn: turn.id, identifyOnly: true });
  }

  /**
   * UP-3, TS 43.068 11.3.7.1: of mobiles that took one grant for theirs, the first to identify itself wins.
   *
   * PRI-4, TS 43.068 4.2.2.1: a request above normal goes on only now, with its identity.
   */
  onTalkerIndication(channel: GroupChannel, station: Station, { turn: id, identity }: TalkerIndication): void {
    const asked = this.identifying.find(({ turn }) => turn.id === id);
    if (asked) {
      this.identifying = this.identifying.filter((other) => other !== asked);
      asked.turn.station = station;
      return asked.reset ? this.resets.request(channel.cell.name, identity) : this.ask(asked.turn, identity);
    }
    const turn = this.uplink.turns.find((each) => each.id === id);
    if (turn?.link && !turn.identity && (turn.kind === "early" || isSameStation(turn.station, station))) {
      turn.station = turn.link.station = station;
      this.uplink.identified(turn, identity);
    } else if (!turn || !isSameStation(turn.station, station)) {
      channel.sendTo(station, { type: "UPLINK_RELEASE", cause: "userBusy", turn: id });
    }
  }

  /**
   * PRI-2, TS 43.068 7.2 i, fig. 4d: a request that comes by the RACH is granted only after the MSC has acknowledged
   * it. The MSC is asked once the mobile is back, which takes `backIn`, since it would otherwise miss the answer.
   *
   * SEC-7, TS 43.068 fig. 7e 4, 5: a request with a wrong, used or missing token is discarded.
   */
  onPriorityRequest(channel: GroupChannel, station: Station, request: PriorityUplinkRequest, backIn: Millis): void {
    const { cell } = channel;
    const { access, token, identity, talkerPriority = "normal" } = request;
    const { host, network } = this.bss;
    const whenBack = (task: () => void) => (backIn > 0 ? void host.after(backIn, task) : task());
    if (!network.talkerPriorities) {
      host.drop("noTalkerPriorities", { call: request.call });
      // T1 does not run, so a late entrant has no other way to learn that.
      return whenBack(() => this.uplink.indicator.repeatIfBusy(channel));
    }
    const earlier = this.find(station, access);
    if (earlier) return whenBack(() => this.uplink.repeatMissedGrant(earlier));
    const turn = this.newTurn("priority", cell, station, access, talkerPriority);
    const standing = () => (turn.state === "asked" || this.returning.includes(turn) ? turn.priority : undefined);
    if (!this.uplink.indicator.admits(token, turn, standing)) return host.drop("badToken", { call: request.call });
    if (request.emergencyReset) return this.resets.request(cell.name, identity);
    this.returning.push(turn);
    whenBack(() => {
      if (!this.returning.includes(turn)) return;
      this.returning = this.returning.filter((other) => other !== turn);
      this.ask(turn, identity);
    });
  }

  /** NOT-14, not specified: a talker comes from another BSS. The anchor knows whether it holds the uplink. */
  onHandoverAccess(
    cell: Cell,
    station: Station,
    { connection, identity, talkerPriority, dedicated }: HandoverAccess,
  ): void {
    for (const stale of this.uplink.turns) if (stale.id === connection) this.uplink.forget(stale);
    const turn = this.newTurn("handover", cell, station, 0, talkerPriority ?? "normal");
    const needsDedicated = dedicated || this.bss.network.priorityAccess === "groupChannel";
    this.uplink.request({ ...turn, id: connection, identity, claimedIdentity: identity, needsDedicated });
  }

  /** UP-6, TS 43.068 11.4: a release from anyone but the turn's own mobile changes nothing. */
  onUplinkRelease(station: Station, { turn: id, access }: UplinkRelease): void {
    const isIt = (turn: Turn) =>
      (id === undefined ? turn.access === access : turn.id === id) && isSameStation(turn.station, station);
    this.identifying = this.identifying.filter(({ turn }) => !isIt(turn));
    this.returning = this.returning.filter((turn) => !isIt(turn));
    const turn = this.uplink.turns.find(isIt);
    if (turn) this.uplink.release(turn, "callControl");
  }

  forgetCell(cell: Cell): void {
    this.identifying = this.identifying.filter(({ turn }) => turn.cell !== cell);
    this.returning = this.returning.filter((turn) => turn.cell !== cell);
  }

  private ask(turn: Turn, identity: Identity): void {
    turn.claimedIdentity = identity;
    this.uplink.request(turn);
  }

  /** The turn that a request has already begun. A mobile repeats its request under one request reference. */
  private find(station: Station, access: number): Turn | undefined {
    const isIt = (turn: Turn) => turn.access === access && isSameStation(turn.station, station);
    return this.uplink.turns.find(isIt) ?? this.returning.find(isIt);
  }

  private newTurn(kind: Turn["kind"], cell: Cell, station: Station, access: number, priority: TalkerPriority): Turn {
    const id = randomId(this.bss.host);
    return { id, call: this.call, kind, access, priority, cell, station, state: "waiting", held: [] };
  }
}
