import type { Host, Timer } from "@vgcs/element";
import { seconds } from "@vgcs/protocol";
import type { MobileConnection, ConnectionUser } from "../connections/mobile-connection";

/** Time enough for the next message to come from the mobile or the service centre. */
const KEEP_FOR = seconds(2);

/** Keeps connections open between two messages. */
export class ConnectionKeeper {
  private readonly held = new Map<MobileConnection, { user: ConnectionUser; timer: Timer }>();

  constructor(private readonly host: Host) {}

  keep(connection: MobileConnection): void {
    if (!connection.open) return;
    const earlier = this.held.get(connection);
    const user = earlier?.user ?? { closed: () => this.release(connection) };
    earlier?.timer.cancel();
    connection.hold(user);
    this.held.set(connection, { user, timer: this.host.after(KEEP_FOR, () => this.release(connection)) });
  }

  release(connection: MobileConnection): void {
    const held = this.held.get(connection);
    if (!held) return;
    this.held.delete(connection);
    held.timer.cancel();
    connection.letGo(held.user);
  }
}
