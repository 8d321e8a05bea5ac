/** Connections that a handover has brought into this area, and that the MSC where they began still controls. */
import type { Message } from "@vgcs/protocol";
import type { MscContext } from "../context";
import type { ClearCommands } from "./clear-commands";

interface TransitRoute {
  bss: string;
  msc: string;
}

export class TransitConnections {
  private readonly routes = new Map<number, TransitRoute>();

  constructor(
    private readonly msc: MscContext,
    private readonly clearCommands: ClearCommands,
  ) {}

  routeOf(connection: number): TransitRoute | undefined {
    return this.routes.get(connection);
  }

  /** Passes a message on between BSS and controlling MSC. Returns false if its connection is not in transit. */
  pass(peer: string, message: Message): boolean {
    const { host, provisioning } = this.msc;
    const connection = "connection" in message ? message.connection : undefined;
    if (connection === undefined) return false;

    if (message.type === "HANDOVER_REQUEST" && message.area !== provisioning.name && this.msc.isBss(peer)) {
      if (!this.msc.isMsc(message.area) || !host.isUp(message.area)) {
        this.clearCommands.send(peer, connection);
        return true;
      }
      this.routes.set(connection, { bss: peer, msc: message.area });
    }
    const route = this.routes.get(connection);
    if (!route) return false;
    if (message.type === "CLEAR_REQUEST" && peer !== route.bss) this.clearCommands.answerRequest(peer, connection);
    else if (message.type === "CLEAR_COMMAND" && peer === route.msc)
      this.clearCommands.send(route.bss, connection, message.cause);
    else host.send(peer === route.msc ? route.bss : route.msc, message);
    if (message.type === "CLEAR_COMMAND") this.routes.delete(connection);
    return true;
  }

  linkDown(peer: string): void {
    const cause = "networkFailure";
    for (const [connection, { bss, msc }] of this.routes) {
      if (peer === bss) this.msc.host.send(msc, { type: "CLEAR_REQUEST", connection, cause });
      else if (peer === msc) this.clearCommands.send(bss, connection, cause);
      else continue;
      this.routes.delete(connection);
    }
  }
}
