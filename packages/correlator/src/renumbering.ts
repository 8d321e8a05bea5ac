/**
 * Gives one name in the trace to what the two ends of a standard A interface each name by themselves. The gateways say
 * which of their names stand for the same thing on the wire, and the name that came first is kept.
 */
import type { Injection } from "@vgcs/element";
import {
  decodeFrame,
  encodeFrame,
  isTraceMessage,
  type NetworkPlan,
  RecentMap,
  type TraceEvent,
  type TraceLine,
  type TraceMessage,
  type TraceValue,
} from "@vgcs/protocol";
import { Ties } from "./ties";

type Name = string | number;

/** The fields that hold such names, at any depth. */
const NAMING: ReadonlySet<string> = new Set(["turn", "instance", "connection", "circuit", "id", "about", "challenge"]);
/** All elements but the BSSs behind a standard A interface share their names. */
const CORE = "";

const isName = (value: unknown): value is Name => typeof value === "string" || typeof value === "number";
const isRecord = (value: unknown): value is Record<string, TraceValue> =>
  typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;

function renamed<T extends object>(fields: T, nameFor: (name: Name, field: string) => Name): T {
  let changed = fields;
  for (const [field, value] of Object.entries(fields)) {
    const wanted = isRecord(value)
      ? renamed(value, nameFor)
      : NAMING.has(field) && isName(value)
        ? nameFor(value, field)
        : value;
    if (wanted !== value) changed = { ...changed, [field]: wanted };
  }
  return changed;
}

export class Renumbering {
  /** What the trace calls each name that has come later. */
  private readonly first = new RecentMap<Name, Name>(200_000);
  /** The radio's number for the connection of each turn that a foreign BSS has asked for. */
  private readonly connections = new RecentMap<Name, Name>();
  /** By the link or the side that uses it and the trace's name, the own name there. Two BSSs may use the same number. */
  private readonly own = new RecentMap<string, Name>();
  /** The side on which each of the trace's names was first used. */
  private readonly makers = new RecentMap<Name, string>();

  /** None for a network without the standard A interface. */
  static of(plan: NetworkPlan, isForeign: (element: string) => boolean): Renumbering | undefined {
    const { links, elements } = plan;
    const ends = links.flatMap(({ gateway, dialer, listener }) => (gateway === "m3ua" ? [dialer, listener] : []));
    const stations = ends.filter((end) => elements[end]?.provisioning.role === "bss");
    const ties = ends.some(isForeign) ? new Ties(plan, new Set(ends.filter(isForeign))) : undefined;
    return stations.length > 0 ? new Renumbering(new Set(stations), ties) : undefined;
  }

  private constructor(
    private readonly stations: ReadonlySet<string>,
    private readonly ties?: Ties,
  ) {}

  /** The line as the trace is to have it. None for a gateway's word on a name. */
  line(line: TraceLine): TraceLine | undefined {
    if (isTraceMessage(line)) return this.message(line);
    if (line.event !== "alias") return line;
    this.learn(line);
    return undefined;
  }

  /** A message for `element` to send is written with the trace's names, and must go out with its own. */
  injection(element: string, injection: Injection): Injection {
    const { message, air } = decodeFrame(Buffer.from(injection.frame, "base64"));
    if (!message) return injection;
    const side = this.sideOf(air && !this.stations.has(element) ? injection.peer : element);
    const ownName = (name: Name) =>
      this.own.get(`${element} ${injection.peer} ${name}`) ?? this.own.get(`${side} ${name}`) ?? name;
    const octets = encodeFrame({ message: renamed(message, ownName), air });
    return { ...injection, frame: Buffer.from(octets).toString("base64") };
  }

  private message(line: TraceMessage): TraceMessage {
    for (const { later, earlier, isTurn } of this.ties?.in(line) ?? []) {
      (isTurn ? this.connections : this.first).set(later, this.first.get(earlier) ?? earlier);
    }
    const fields = renamed(line.fields, (name, field) => {
      const first = this.first.get(name) ?? name;
      return field === "connection" ? (this.connections.get(first) ?? first) : first;
    });
    const isOnWire = line.channel === undefined && (this.stations.has(line.from) || this.stations.has(line.to));
    const { instance, turn, ...others } = fields;
    if (!isOnWire || (instance ?? turn) === undefined) return fields === line.fields ? line : { ...line, fields };
    const inferred = { ...(instance !== undefined && { instance }), ...(turn !== undefined && { turn }) };
    return { ...line, fields: others, inferred };
  }

  /** A number that a receiver has drawn is tied to a place on the wire, to which only a built-in sender ties its own. */
  private learn({ element, peer, own, theirs }: TraceEvent): void {
    if (!isName(own) || !isName(theirs) || own === theirs) return;
    const isDrawn = typeof own === "string" && typeof theirs === "number";
    const name = this.first.get(own) ?? (isDrawn ? undefined : own);
    if (name === undefined) return;
    this.first.set(theirs, name);
    if (own === name) this.makers.set(name, this.sideOf(String(element)));
    const [user, other] = isDrawn ? [element, peer] : [peer, element];
    const side = this.sideOf(String(user));
    // A caller's turn comes back to its own BSS as a seizure, and the number drawn for that is not the connection's.
    if (typeof theirs !== typeof name || this.makers.get(name) === side) return;
    for (const where of [`${user} ${other}`, side]) this.own.set(`${where} ${name}`, theirs);
  }

  private sideOf(element: string): string {
    return this.stations.has(element) ? element : CORE;
  }
}
