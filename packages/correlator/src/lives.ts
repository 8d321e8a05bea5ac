/**
 * Which life of its call a message belongs to. An MSC's messages belong to the life that it last opened on that link. A
 * BSS is in a life until its CLEAR_COMPLETE for the whole call, and a relay until its next PREPARE_GROUP_CALL_ACK.
 */
import { type Millis, RecentMap, type Reference, type TraceEvent, type TraceMessage } from "@vgcs/protocol";
import type { Network } from "./network";
import { hasInstance, type Numbered, numberIn, Numbers } from "./numbers";
import { signalIn } from "./signals";

/** So many lives of one call may be under way on a link at once. */
const MOST_STAYS = 16;

export interface Life extends Numbered {
  readonly call: Reference;
  readonly began: Millis;
  /** Whether it began before the first message that was seen. */
  readonly isPartial: boolean;
  /** By lower end. */
  readonly stays: Map<string, Stay>;
  ended?: boolean;
}

/** A life on one link. */
interface Stay {
  life: Life;
  upper: string;
  /** When the upper end cleared it, or the lower one refused it. */
  closed?: Millis;
  /** Whether the link or one of its ends has failed since it was opened. */
  lost?: boolean;
  /** When the lower end had done with it. */
  left?: Millis;
  /** How many requests for the uplink have no answer. */
  asked: number;
  /** A relay's PREPARE_GROUP_CALL_ACK. */
  answer?: Placement;
  /** The cells that have answered their assignment. */
  cells: Set<string>;
}

/** A later message may correct it. */
export interface Placement {
  life: Life;
  sure: boolean;
}

const isOpen = (stay: Stay | undefined): boolean => stay !== undefined && stay.closed === undefined && !stay.lost;
export const isIn = (life: Life, lower: string): boolean => isOpen(life.stays.get(lower));
const isWhole = ({ fields }: TraceMessage) => fields.cell === undefined && fields.connection === undefined;
const isSetUp = ({ message }: TraceMessage) => message === "VGCS_SETUP" || message === "PREPARE_GROUP_CALL";

/** Whether the message brings a BSS or relay into a call, unless an earlier one has. */
const mayOpen = ({ message, fields }: TraceMessage) =>
  message === "VGCS_ASSIGNMENT_REQUEST" || message === "IAM" || fields.caller === true;

export class Lives {
  readonly numbers = new Numbers<Life>();
  private readonly latest = new Map<Reference, Life>();
  /** By call and lower end, oldest first. */
  private readonly links = new Map<Reference, Map<string, Stay[]>>();
  /** The calls that the anchor's GCR has granted, and the anchor has not yet set up. */
  private readonly granted = new Set<Reference>();
  /** When each end of a link saw it come up. */
  private readonly linked = new RecentMap<string, Millis>();

  constructor(private readonly network: Network) {}

  /** For a message of the A interface, or between anchor and relay. */
  onLeg(line: TraceMessage, call: Reference, upper: string, lower: string): Placement | undefined {
    const stays = this.staysOn(call, lower);
    if (!hasInstance(line)) return undefined;
    const given = numberIn(line, "instance");
    const named = this.numbers.find(given);
    const last = stays.at(-1);
    const isDown = line.from === upper;
    const opens = isDown && (isSetUp(line) || (mayOpen(line) && !isOpen(last)));
    let sure = true;
    if (opens || !last) {
      const found = named ? { life: named, sure } : this.lifeToOpen(line, call, upper, last, opens);
      const isOther = given !== undefined && (found.life.given ?? given) !== given;
      this.open(isOther ? this.begin(call, !opens) : found.life, upper, lower, stays);
      sure = found.sure;
    }
    const own = named && stays.findLast(({ life }) => life === named);
    const stay = own ?? (isDown ? this.downward(line, stays) : this.upward(line, stays));
    if (!stay) return undefined;
    const placement = { life: named ?? stay.life, sure };
    if (given !== undefined && !named) this.numbers.give(stay.life, given);
    this.follow(line, stay, stays, placement);
    return placement;
  }

  /** For a message on the air. With frame timing, a cell's last notification can leave after its BSS has moved on. */
  onAir(line: TraceMessage, call: Reference, bss: string): Placement | undefined {
    const stays = this.links.get(call)?.get(bss) ?? [];
    const stay = this.present(stays);
    if (!stay) return undefined;
    const former = stays[stays.indexOf(stay) - 1];
    const { airDelay, now } = this.network;
    const mayBeLate = former?.left !== undefined && now - former.left < airDelay && former.life !== stay.life;
    if (!mayBeLate || !line.message.startsWith("NOTIFICATION_")) return { life: stay.life, sure: true };
    return { life: (stay.cells.has(line.cell ?? "") ? stay : former).life, sure: false };
  }

  /** The life that the anchor has last set up. */
  latestOf(call: Reference): Life | undefined {
    return this.latest.get(call);
  }

  onRegister({ message, from, to, call = "", fields }: TraceMessage): void {
    const anchor = this.network.anchorOf(call);
    if (message === "VGCS_ATR_RES" && to === anchor && fields.attributes) this.granted.add(call);
    if (message !== "VGCS_TERMIN" || from !== anchor) return;
    this.granted.delete(call);
    this.end(this.latest.get(call));
  }

  onEvent({ event, verb, element, peer, t }: TraceEvent): void {
    if (event === "linkUp") this.linked.set(`${element} ${peer}`, t);
    if (event !== "linkDown" && verb !== "kill") return;
    const concerns = (one: string, other: string) => one === element && (verb === "kill" || other === peer);
    for (const [call, links] of this.links) {
      if (verb === "kill" && this.network.anchorOf(call) === element) this.end(this.latest.get(call));
      for (const [lower, stays] of links)
        for (const stay of stays) stay.lost ||= concerns(stay.upper, lower) || concerns(lower, stay.upper);
    }
  }

  private staysOn(call: Reference, lower: string): Stay[] {
    const links = this.links.get(call) ?? new Map<string, Stay[]>();
    const stays = links.get(lower) ?? [];
    this.links.set(call, links.set(lower, stays));
    return stays;
  }

  private begin(call: Reference, isPartial: boolean): Life {
    const life = { call, began: this.network.now, isPartial, stays: new Map() };
    this.end(this.latest.get(call));
    this.latest.set(call, life);
    this.granted.delete(call);
    return life;
  }

  private end(life: Life | undefined): void {
    if (life) life.ended = true;
  }

  private open(life: Life, upper: string, lower: string, stays: Stay[]): void {
    // Nothing that was under way on a link outlasts its failure.
    for (const former of stays) if (former.lost) former.left ??= this.network.now;
    const stay = { life, upper, asked: 0, cells: new Set<string>() };
    life.stays.set(lower, stay);
    if (stays.push(stay) > MOST_STAYS) stays.shift();
  }

  private lifeToOpen(line: TraceMessage, call: Reference, upper: string, last: Stay | undefined, opens: boolean) {
    const { network } = this;
    const latest = this.latest.get(call);
    const isAnchor = upper === network.anchorOf(call);
    const above = isAnchor ? undefined : this.present(this.links.get(call)?.get(upper) ?? []);
    if (above) return { life: above.life, sure: true };
    if (!latest || !opens) return { life: latest ?? this.begin(call, !isSetUp(line) && !opens), sure: true };

    // An MSC opens a life anew on a link that has come back.
    const linkedAt = this.linked.get(`${upper} ${line.to}`) ?? -Infinity;
    const isRelink = line.message === "VGCS_SETUP" && !isOpen(last) && network.isRecent(linkedAt);
    const own = [...latest.stays.values()].filter((stay) => stay.upper === upper);
    const isRepeat = isSetUp(line) && last?.life === latest && !(last.lost && line.message === "VGCS_SETUP");
    const isOver = isRepeat || (own.length > 0 && !own.some(isOpen) && !(isRelink && last?.closed === undefined));
    if (isAnchor) {
      const isNew = this.granted.has(call) || latest.ended || isOver || (latest.isPartial && !isRelink);
      return { life: isNew ? this.begin(call, false) : latest, sure: true };
    }
    // The link to the anchor is not seen, so the relay is taken to follow the others.
    const isStale = latest.ended && own.length === 0 && [...latest.stays.values()].every(this.isLongOver);
    return { life: isOver || isStale ? this.begin(call, false) : latest, sure: true };
  }

  private readonly isLongOver = ({ closed, lost }: Stay): boolean =>
    closed === undefined ? lost === true : !this.network.isRecent(closed);

  /** The life that the lower end is in, or was last in. */
  private present(stays: Stay[]): Stay | undefined {
    return stays.find((stay) => stay.left === undefined && !this.isLongOver({ ...stay, lost: false })) ?? stays.at(-1);
  }

  private downward(line: TraceMessage, stays: Stay[]): Stay | undefined {
    const isStale = line.fields.cause === "noSuchCall" && signalIn(line) === "reject";
    return (isStale && stays.findLast((stay) => stay.asked > 0 && !isOpen(stay))) || stays.at(-1);
  }

  private upward(line: TraceMessage, stays: Stay[]): Stay | undefined {
    return line.message === "PREPARE_GROUP_CALL_ACK" ? stays.at(-1) : this.present(stays);
  }

  private follow(line: TraceMessage, stay: Stay, stays: Stay[], placement: Placement): void {
    const { now } = this.network;
    const kind = signalIn(line);
    if (kind === "request") stay.asked++;
    else if (kind === "ack" || kind === "reject") stay.asked = Math.max(0, stay.asked - 1);
    switch (line.message) {
      case "VGCS_ASSIGNMENT_RESULT":
        return void (stay.cells.size < 10_000 && stay.cells.add(String(line.fields.cell)));
      case "CLEAR_COMPLETE":
        return void (isWhole(line) && stay.closed !== undefined && (stay.left ??= now));
      case "PREPARE_GROUP_CALL_ACK":
        return this.prepared(line, stay, stays, placement);
      case "IAM":
        return void (stay.answer && (stay.answer.sure = true));
      case "ABORT":
        return void (stay.closed ??= now);
      case "SEND_GROUP_CALL_END_SIGNAL_ACK":
        stay.closed ??= now;
        return this.end(stay.life);
      case "CLEAR_COMMAND": {
        if (!isWhole(line)) return;
        stay.closed ??= now;
        const { life, upper } = stay;
        const goesOn = [...life.stays.values()].some((other) => other.upper === upper && isOpen(other));
        if (!goesOn && upper === this.network.anchorOf(life.call)) this.end(life);
      }
    }
  }

  /** A preparation that the anchor has called off may or may not be answered. Only what follows shows which. */
  private prepared(line: TraceMessage, stay: Stay, stays: Stay[], placement: Placement): void {
    const earlier = stays.slice(0, stays.indexOf(stay));
    const unanswered = earlier.filter((other) => !other.answer && !other.lost && !this.isLongOver(other));
    const [oldest] = unanswered;
    if (stay.answer && !stay.answer.sure && oldest) {
      oldest.answer = Object.assign(stay.answer, { life: oldest.life, sure: unanswered.length === 1 });
      placement.sure = unanswered.length === 1;
    } else placement.sure = !oldest || line.fields.instance !== undefined;
    for (const other of earlier) other.left ??= this.network.now;
    stay.answer = placement;
    stay.closed = line.fields.groupCallNumber === undefined ? this.network.now : stay.closed;
  }
}
