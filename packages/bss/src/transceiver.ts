/** The downlink's way to the fleets. Under `radio: gsm` it adds block timing, loss and colliding bursts. */
import {
  airDelay,
  type Bearer,
  chance,
  type Host,
  type Lane,
  repetitionDelay,
  TDMA_FRAME,
  Timeline,
  TRAFFIC_BLOCK,
} from "@vgcs/element";
import type { Air, Message, Millis, NetworkSettings } from "@vgcs/protocol";

/** Past this backlog a FACCH is not slowed further, which bounds its queue. */
const BACKLOG: Millis = 500;

interface Downlink {
  air: Air;
  bearer: Bearer;
  key?: Uint8Array;
  /** The fleet to send to. Without one, the frame goes to all fleets. */
  fleet?: string;
  lanes?: readonly Lane[];
  /** Layer 2 repeats the frame, so it is never lost. */
  acknowledged?: boolean;
}

export class Transceiver {
  /** Whether the network has `radio: gsm`. */
  readonly timed: boolean;
  private readonly timeline: Timeline;
  /** The access bursts of the present frame, by channel. */
  private readonly bursts = new Map<object, number>();
  /** Counts each fleet's link losses, so that no frame outlives the link that it was meant for. */
  private readonly epochs = new Map<string, number>();

  constructor(
    private readonly host: Host,
    private readonly network: NetworkSettings,
    private readonly fleets: readonly string[],
  ) {
    this.timed = network.radio === "gsm";
    this.timeline = new Timeline(host);
  }

  /** Returns how long the frame takes to arrive. */
  send(message: Message, downlink: Downlink): Millis {
    const { host } = this;
    const { air, key, fleet } = downlink;
    if (!this.timed) {
      if (fleet !== undefined) host.send(fleet, message, air, key);
      else for (const each of this.fleets) host.send(each, message, air, key);
      return 0;
    }
    const due = this.arrival(downlink);
    if (due === undefined) return 0;
    for (const each of fleet === undefined ? this.fleets : [fleet]) {
      const epoch = this.epochs.get(each);
      this.timeline.at(due, () => epoch === this.epochs.get(each) && host.send(each, message, air, key));
    }
    return due - host.now();
  }

  /** Bursts that share a channel and a frame destroy each other. */
  hearBurst(channel: object, heard: () => void): void {
    if (!this.timed) return heard();
    const earlier = this.bursts.get(channel) ?? 0;
    this.bursts.set(channel, earlier + 1);
    if (earlier > 0) return;
    this.host.after(TDMA_FRAME - (this.host.now() % TDMA_FRAME), () => {
      const alone = this.bursts.get(channel) === 1;
      this.bursts.delete(channel);
      if (alone) heard();
      else this.host.drop("burstCollision");
    });
  }

  fleetLost(fleet: string): void {
    this.epochs.set(fleet, (this.epochs.get(fleet) ?? 0) + 1);
  }

  private arrival({ bearer, lanes = [], acknowledged }: Downlink): Millis | undefined {
    const { host, network } = this;
    if (!acknowledged && network.frameLoss > 0 && chance(host) < network.frameLoss) return undefined;
    const now = host.now();
    let due = now + airDelay(host, bearer) + (acknowledged ? repetitionDelay(host, network.frameLoss) : 0);
    for (const { last } of lanes) due = Math.max(due, last + (last - now < BACKLOG ? TRAFFIC_BLOCK : 0));
    for (const lane of lanes) lane.last = due;
    return due;
  }
}
