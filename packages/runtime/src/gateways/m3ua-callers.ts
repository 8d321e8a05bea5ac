import { Doorkeeper, withoutKeys } from "@vgcs/gateways";
import { showPointCode } from "@vgcs/gsm";
import type { Provisioning } from "@vgcs/protocol";
import type { Connection } from "@vgcs/transport";
import type { GatewayOwner } from "../links/gateway-support";
import { Strangers } from "../links/strangers";
import type { HostedGateway } from "./hosted-gateway";
import { damageFields, isAspUp, M3UA_STREAMS } from "./protocols";

/** So many expected point codes are named in a message. */
const MOST_NAMED = 8;

interface Caller {
  connection: Connection;
  /** The links that it may belong to. */
  candidates: readonly HostedGateway[];
  doorkeeper: Doorkeeper;
}

/** Finds the link to which a caller that speaks M3UA belongs. */
export class M3uaCallers {
  /** Whether the gateways are there to take a connection. */
  isOpen = false;
  private readonly strangers = new Strangers("no M3UA DATA came", (stranger, why) => this.dismiss(stranger, why));

  constructor(
    private readonly self: Provisioning,
    private readonly links: readonly HostedGateway[],
    private readonly owner: GatewayOwner,
    private readonly refused: (caller: Connection, why: string) => void,
  ) {}

  accept(connection: Connection, first?: Uint8Array): void {
    if (!this.isOpen) return connection.abandon();
    const { transport, remoteHost } = connection;
    const candidates = this.links.filter(({ peer }) => !peer.dial && peer.transport === transport);
    if (candidates.length === 0) {
      return this.dismiss(connection, `it speaks M3UA over ${transport}, which ${this.self.name} expects of nobody`);
    }
    const caller = { connection, candidates, doorkeeper: new Doorkeeper() };
    this.strangers.add(connection);
    connection.useStreams?.(M3UA_STREAMS);
    connection.handler = {
      closed: () => this.strangers.forget(connection),
      damaged: (reason, damage) => this.owner.drop(reason, { from: remoteHost, ...damageFields(damage) }),
      message: (octets) => this.owner.run(() => this.receive(caller, octets)),
    };
    if (first) connection.handler.message(first);
  }

  detach(): Connection[] {
    this.isOpen = false;
    return this.strangers.detach();
  }

  private receive(caller: Caller, octets: Uint8Array): void {
    const { connection, candidates, doorkeeper } = caller;
    const isFirst = doorkeeper.transcript.length === 0;
    const only = candidates.length === 1 ? candidates[0] : undefined;
    // A link that has a connection gives it up only for a caller that shows the right point code.
    if (only && !only.isConnected && isFirst && isAspUp(octets)) return this.attach(caller, only, octets);
    const verdict = doorkeeper.receive(octets);
    switch (verdict.is) {
      case "waiting":
        return verdict.answers.forEach((answer) => connection.send(answer));
      case "identified": {
        const link = candidates.find((each) => this.pointCodeOf(each) === verdict.pointCode);
        return link ? this.attach(caller, link, octets) : this.wrongPointCode(caller, verdict.pointCode, octets);
      }
      case "damaged":
        this.owner.drop("damaged", { from: connection.remoteHost, ...damageFields({ why: verdict.why, octets }) });
        return isFirst ? this.dismiss(connection, "its first message is not M3UA") : undefined;
      case "refused":
        return this.dismiss(connection, verdict.why);
    }
  }

  private attach({ connection, doorkeeper }: Caller, link: HostedGateway, first: Uint8Array): void {
    this.strangers.forget(connection);
    if (link.isCut) return connection.abandon();
    for (const { direction, octets } of doorkeeper.transcript) link.traceOctets(direction, octets);
    link.attach(connection, first);
  }

  /** It is a mismatch only if some peer is missing. Otherwise the caller is a stranger, who must not end a run. */
  private wrongPointCode({ connection, candidates }: Caller, pointCode: number, octets: Uint8Array): void {
    const missing = candidates.filter((link) => !link.isConnected);
    const expected = [...missing, ...candidates.filter((link) => link.isConnected)]
      .slice(0, MOST_NAMED)
      .map((link) => `${showPointCode(this.pointCodeOf(link) ?? 0)} (${link.peer.name})`);
    if (candidates.length > MOST_NAMED) expected.push(`one of ${candidates.length - MOST_NAMED} more`);
    const why = `a caller has the point code ${showPointCode(pointCode)}, where ${this.self.name} expects ${expected.join(" or ")}`;
    this.owner.drop("wrongPointCode", {
      from: connection.remoteHost,
      ...damageFields({ why, octets: withoutKeys(octets) }),
    });
    // Nothing says which of them it is meant to be, and one report is enough.
    missing[0]?.mismatch(why);
    this.dismiss(connection, why);
  }

  private pointCodeOf({ peer }: HostedGateway): number | undefined {
    return "standard" in this.self ? this.self.standard?.pointCodes[peer.name] : undefined;
  }

  private dismiss(connection: Connection, why: string): void {
    this.strangers.forget(connection);
    void connection.close();
    this.refused(connection, why);
  }
}
