import type { Element, Host } from "@vgcs/element";
import type { NetworkPlan } from "@vgcs/protocol";
import { Simulation } from "../simulation";

export const LINK_LOSS = 2000;

/** An element that notes what happens to it. */
class Probe implements Element {
  readonly events: { t: number; what: string }[] = [];
  readonly numbers: number[] = [];
  readonly packets: number[] = [];

  constructor(
    readonly host: Host,
    private readonly peer: string,
  ) {}

  get linkEvents() {
    return this.events.map(({ what }) => what).filter((what) => what !== "message");
  }

  say(serial: number) {
    this.host.send(this.peer, { type: "NCH_STATUS", serial });
  }

  linkUp() {
    this.events.push({ t: this.host.now(), what: "up" });
  }

  linkDown() {
    this.events.push({ t: this.host.now(), what: "down" });
  }

  receive(_peer, message) {
    if (message.type !== "NCH_STATUS") return false;
    this.events.push({ t: this.host.now(), what: "message" });
    this.numbers.push(message.serial);
    return true;
  }

  receiveRtp(_peer, packet) {
    this.packets.push(packet[0]);
  }
}

/** Two probes, `a` dialling `b`, with the link up. `probes` holds each one's latest life. */
export async function startPair(seed = 1, transport: "sctp" | "ws" = "sctp") {
  const plan = {
    network: { timers: { linkLoss: LINK_LOSS } },
    elements: { a: { provisioning: { role: "bss" } }, b: { provisioning: { role: "msc" } } },
    links: [{ dialer: "a", listener: "b", transport }],
  } as unknown as NetworkPlan;
  const probes = {} as Record<"a" | "b", Probe>;
  const wrap = (name, host) => (probes[name] = new Probe(host, name === "a" ? "b" : "a"));
  const simulation = new Simulation(plan, { seed, wrap });
  await simulation.start();
  return { simulation, probes, pass: (time: number) => simulation.until(() => false, time) };
}
