/** Who stands behind a connection or an identity, and where each mobile is. */
import { RecentMap, type Right, type TracedCall, type TracedMobile } from "@vgcs/protocol";
import { entry, type Line, numberIn, within } from "../fields";
import type { Judge } from "../judge";

const NAMING = [
  "CM_SERVICE_REQUEST",
  "PAGING_RESPONSE",
  "IMMEDIATE_SETUP",
  "PRIORITY_UPLINK_REQUEST",
  "TALKER_INDICATION",
  "HANDOVER_ACCESS",
];

export class Mobiles {
  private readonly byTmsi = new RecentMap<string, string>();
  private readonly byConnection = new RecentMap<number, string>();
  private byImsi?: Map<string, string>;
  private byNumber?: Map<string, string>;
  private readonly moved = new Map<string, string>();
  private readonly unreachable = new Set<string>();
  readonly fleets: string[];

  constructor(private readonly judge: Judge) {
    this.fleets = Object.keys(judge.header.elements).filter((name) => judge.roleOf(name) === "fleet");
    this.fleets.sort((one, other) => Number(judge.isForeign(one)) - Number(judge.isForeign(other)));
    judge.on(NAMING, (line) => this.onNaming(line));
    // Several mobiles may take one grant for theirs. The BSS says whose the turn is.
    judge.on("UPLINK_REQUEST_CONFIRM", (line) => {
      const [turn, name] = [numberIn(line, "turn"), this.named(line)];
      if (turn !== undefined && name !== undefined) this.byConnection.set(turn, name);
    });
    judge.onEvent("move", ({ by, to }) => this.get(String(by)) && this.moved.set(String(by), String(to)));
    judge.onEvent("loseRadio", ({ by }) => this.get(String(by)) && this.unreachable.add(String(by)));
    judge.onEvent("regainRadio", ({ by }) => this.unreachable.delete(String(by)));
    judge.onEvent(["kill", "reset"], ({ element }) => {
      for (const name of this.moved.keys()) if (!element || this.get(name)?.fleet === element) this.moved.delete(name);
    });
  }

  get(name: string | undefined): TracedMobile | undefined {
    return entry(this.judge.header.mobiles, name);
  }

  /** The mobile whose identity a BSS passes on in this message. */
  named(line: Line): string | undefined {
    const imsi = within(line, "identity", "imsi");
    if (typeof imsi === "string") return this.withImsi(imsi);
    return this.byTmsi.get(`${line.from} ${within(line, "identity", "tmsi")}`);
  }

  withImsi(imsi: string | undefined): string | undefined {
    this.byImsi ??= new Map(Object.entries(this.judge.header.mobiles).map(([name, mobile]) => [mobile.imsi, name]));
    return this.byImsi.get(imsi ?? "");
  }

  /** The mobile or fixed dispatcher that has this number. */
  withNumber(number: string | undefined): string | undefined {
    const { mobiles, lines } = this.judge.header;
    this.byNumber ??= new Map([
      ...Object.entries(mobiles).map(([name, { msisdn }]) => [msisdn, name] as const),
      ...Object.entries(lines).map(([name, own]) => [own, name] as const),
    ]);
    return this.byNumber.get(number ?? "");
  }

  numberOf(name: string | undefined): string | undefined {
    return entry(this.judge.header.lines, name) ?? this.get(name)?.msisdn;
  }

  /** The element that speaks for a mobile, or for one that is unknown. */
  fleetOf(name: string | undefined): string {
    return this.get(name)?.fleet ?? this.anyFleet();
  }

  on(connection: number | undefined): string | undefined {
    return connection === undefined ? undefined : this.byConnection.get(connection);
  }

  /** Where a user has taken it, if anywhere. */
  movedTo(name: string): string | undefined {
    return this.moved.get(name);
  }

  hasRadio(name: string): boolean {
    return !this.unreachable.has(name);
  }

  /** The fleet that hears a cell's broadcasts, or the first of several that records them. */
  anyFleet(): string {
    return this.fleets[0] ?? "";
  }

  /** False only for a mobile that is known and lacks the subscription. */
  may(name: string | undefined, call: TracedCall, right?: Right): boolean {
    const mobile = this.get(name);
    if (!mobile) return true;
    if (mobile.roaming && !this.judge.header.network.supraPlmnGroups.includes(call.groupId)) return false;
    const rights = entry(mobile.groups, call.groupId);
    return rights !== undefined && (!right || rights.includes(right));
  }

  private onNaming(line: Line): void {
    if (!this.get(line.from)) return;
    const tmsi = within(line, "identity", "tmsi");
    if (tmsi !== undefined) this.byTmsi.set(`${line.to} ${tmsi}`, line.from);
    const connection = numberIn(line, "connection") ?? numberIn(line, "turn");
    if (connection !== undefined && !this.byConnection.get(connection)) this.byConnection.set(connection, line.from);
  }
}
