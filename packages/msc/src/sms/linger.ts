import type { Host, Timer } from "@vgcs/element";
import { seconds } from "@vgcs/protocol";
import type { Connection, ConnectionUser } from "../connection";

/** Time enough for the next message to come from the mobile or the service centre. */
const LINGER = seconds(2);

/** Keeps connections open between two messages. */
export class Linger {
  private readonly held = new Map<Connection, { user: ConnectionUser; timer: Timer }>();

  constructor(private readonly host: Host) {}

  begin(connection: Connection): void {
    if (!connection.open) return;
    const earlier = this.held.get(connection);
    const user = earlier?.user ?? { closed: () => this.end(connection) };
    earlier?.timer.cancel();
    connection.hold(user);
    this.held.set(connection, { user, timer: this.host.after(LINGER, () => this.end(connection)) });
  }

  end(connection: Connection): void {
    const held = this.held.get(connection);
    if (!held) return;
    this.held.delete(connection);
    held.timer.cancel();
    connection.letGo(held.user);
  }
}
