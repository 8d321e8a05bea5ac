/** Speech at the mobiles. */
import type { Message, Speech, TerminalAction } from "@vgcs/protocol";
import type { Channel } from "./channel";
import type { Link } from "./mobile/link";
import type { Mobile } from "./mobile/mobile";
import type { Application, Depot } from "./seams";

/** The downlink of a group channel, played once for all its listeners. */
export class ChannelAudio {
  constructor(
    readonly depot: Depot,
    readonly channel: Channel,
  ) {}

  play(_frame: Speech): void {}

  stop(): void {}
}

export class Audio implements Application {
  constructor(readonly mobile: Mobile) {}

  act(_action: TerminalAction): boolean {
    return false;
  }

  receive(_link: Link, _message: Message): boolean {
    return false;
  }
}

/** The speakers' tones in what the mobile is playing. */
export function tonesHeard(_mobile: Mobile): readonly number[] {
  return [];
}
