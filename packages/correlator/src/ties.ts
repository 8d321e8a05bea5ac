/**
 * A foreign element does not say what it calls the things on its standard A interface. So where its names meet those of
 * the built-in elements, they are tied by what the messages themselves hold.
 */
import { keyName, KeyRing } from "@vgcs/element";
import { hex, type Millis, type NetworkPlan, RecentMap, type TraceMessage, type TraceValue } from "@vgcs/protocol";
import { identityIn, numberIn } from "./numbers";

/** A name that has just appeared, and the earlier name of the same thing. */
export interface Tie {
  later: string | number;
  earlier: string | number;
  /** The later name is also that of a turn, which the messages before have called so. */
  isTurn?: boolean;
}

const OPENING = new Set(["CM_SERVICE_REQUEST", "IMMEDIATE_SETUP", "PAGING_RESPONSE"]);
const KEPT = 5000;
/** A handover that is not prepared within this time has been refused or given up. */
const PREPARATION: Millis = 5000;

const recordIn = (value: TraceValue | undefined) =>
  typeof value === "object" && !Array.isArray(value) ? value : undefined;

export class Ties {
  /** By what a later message will repeat: the name that the first has had. */
  private readonly awaited = new RecentMap<string, string | number>(KEPT);
  /** By the new cell: the connections whose handover has yet to be prepared there. */
  private readonly handovers = new Map<string, { connection: number; t: Millis }[]>();
  private readonly keys?: KeyRing;
  private readonly imsis = new Map<string, string>();

  constructor(
    private readonly plan: NetworkPlan,
    private readonly foreign: ReadonlySet<string>,
  ) {
    for (const { provisioning } of Object.values(plan.elements)) {
      if (provisioning.role !== "fleet") continue;
      this.keys ??= new KeyRing(provisioning.keySeed);
      for (const { name, imsi } of provisioning.mobiles) this.imsis.set(name, imsi);
    }
  }

  /** Takes each message before it is renamed. */
  in(line: TraceMessage): Tie[] {
    const message = recordIn(line.fields.shortMessage);
    const tie = line.channel ? this.onRadio(line) : this.offRadio(line);
    return [...(tie ? [tie] : []), ...(message ? this.ofShortMessage(message) : [])];
  }

  /** A BSS names a key to the mobile, where the trace of a built-in MSC has the challenge that has made it. */
  private ofChallenge({ to, fields: { challenge } }: TraceMessage): Tie | undefined {
    const imsi = this.imsis.get(to);
    if (imsi === undefined || typeof challenge !== "string" || !this.keys) return undefined;
    const { key } = this.keys.authenticate(imsi, Buffer.from(challenge, "hex"));
    return { later: hex(keyName(key)), earlier: challenge };
  }

  private onRadio(line: TraceMessage): Tie | undefined {
    const { from, to, message, fields } = line;
    if (message === "AUTHENTICATION_REQUEST") return this.ofChallenge(line);
    const connection = numberIn(line, message === "TALKER_INDICATION" ? "turn" : "connection");
    if (connection === undefined || !this.imsis.has(from)) return undefined;
    if (OPENING.has(message) || message === "TALKER_INDICATION")
      this.awaited.set(`${message} ${to} ${identityIn(line)}`, connection);
    if (message === "SETUP" || message === "IMMEDIATE_SETUP")
      this.awaited.set(`caller ${this.imsis.get(from)}`, connection);
    if (message === "HANDOVER_REQUIRED") {
      const others = this.handovers.get(String(fields.cell)) ?? [];
      this.handovers.set(String(fields.cell), [
        ...others.filter(({ t }) => line.t - t < PREPARATION),
        { connection, t: line.t },
      ]);
    }
    return undefined;
  }

  private offRadio(line: TraceMessage): Tie | undefined {
    const { from, message, fields } = line;
    const isForeign = this.foreign.has(from);
    if (message === "PREPARE_HANDOVER") return this.ofHandover(line, isForeign);
    if (!isForeign) return undefined;
    if (OPENING.has(message)) return this.tie(`${message} ${from} ${identityIn(line)}`, fields.connection);
    if (message === "IAM" && fields.use === "callerLink") return this.tie(`caller ${fields.imsi}`, fields.circuit);
    if (message !== "UPLINK_REQUEST_CONFIRM") return undefined;
    const tie = this.tie(`TALKER_INDICATION ${from} ${identityIn(line)}`, fields.turn);
    return tie && { ...tie, isTurn: true };
  }

  /** The last hop of a preparation reaches the new cell's BSS, and ends the wait for it. */
  private ofHandover({ to, fields }: TraceMessage, isForeign: boolean): Tie | undefined {
    const waiting = this.handovers.get(String(fields.cell));
    const earlier = waiting?.[0]?.connection;
    if (this.plan.elements[to]?.provisioning.role === "bss") waiting?.shift();
    const later = fields.connection;
    return isForeign && earlier !== undefined && typeof later === "number" ? { later, earlier } : undefined;
  }

  /** A TPDU is the same on every hop, but for the bit that says that more messages follow. */
  private ofShortMessage({ id, about, tpdu }: Record<string, TraceValue>): Tie[] {
    return Object.entries({ id, about }).flatMap(([field, name]) => {
      const key = `${field} ${String(tpdu).slice(2)}`;
      const earlier = this.awaited.get(key);
      if (typeof name !== "string") return [];
      if (earlier === undefined) this.awaited.set(key, name);
      return earlier === undefined || earlier === name ? [] : { later: name, earlier };
    });
  }

  private tie(key: string, later: TraceValue | undefined): Tie | undefined {
    const earlier = this.awaited.get(key);
    this.awaited.delete(key);
    return earlier !== undefined && typeof later === "number" ? { later, earlier } : undefined;
  }
}
