/** What the trace costs. Two elements that return each message, and their runner, all share this one process. */
import type { Element, Host } from "@vgcs/element";
import { planNetwork, readTopology } from "@vgcs/inputs";
import { RemoteTestbed, reservePorts } from "@vgcs/lab";
import type { NetworkPlan } from "@vgcs/protocol";
import { ElementNode, installed, nodeConfig } from "@vgcs/runtime";
import type { Figure } from "./figure";

const RUNS = 5;
const RUN_TIME = 400;
const IN_FLIGHT = 100;
const [MSC, GCR] = ["north", "north-gcr"];

export async function measure(): Promise<Figure[]> {
  const whole = planNetwork(readTopology(installed("e2e/topologies/three-msc.yaml")));
  const plan: NetworkPlan = {
    network: whole.network,
    elements: Object.fromEntries(Object.entries(whole.elements).filter(([name]) => name === MSC || name === GCR)),
    links: [{ dialer: MSC, listener: GCR, transport: "sctp" }],
  };
  let [received, lines] = [0, 0];
  const create = (host: Host): Element => ({
    linkUp(peer) {
      for (let sent = 0; sent < IN_FLIGHT; sent++) host.send(peer, { type: "VGCS_TERMIN", call: "10001200" });
    },
    linkDown() {},
    receive(peer, message) {
      received++;
      host.send(peer, message);
      return true;
    },
  });
  const { ports, release } = await reservePorts(2);
  const address = (name: string) => ({ host: "127.0.0.1", port: ports[name === MSC ? 0 : 1] ?? 0 });
  const addresses = new Map([MSC, GCR].map((name) => [name, address(name)]));
  const nodes = [GCR, MSC].map(
    (name) => new ElementNode(nodeConfig(plan, name, addresses, ""), { create }, { writeLog() {} }),
  );
  const testbed = new RemoteTestbed(plan, {
    address,
    launch: async () => void (await Promise.all(nodes.map((node) => node.open()))),
    stop: async () => void (await Promise.all(nodes.map((node) => node.close()))),
  });

  async function rate(count: () => number): Promise<number> {
    await testbed.flush();
    const [before, began] = [count(), testbed.now()];
    await testbed.until(() => false, RUN_TIME);
    await testbed.flush();
    return (1000 * (count() - before)) / (testbed.now() - began);
  }

  const runs: { plain: number; traced: number }[] = [];
  try {
    await testbed.start();
    for (let run = 0; run <= RUNS; run++) {
      const plain = await rate(() => received);
      const stopObserving = testbed.observe({ trace: () => lines++ });
      runs.push({ plain, traced: await rate(() => lines) });
      stopObserving();
    }
  } finally {
    await testbed.stop();
    release();
  }
  runs.shift();
  return [
    {
      measure: "messages carried, traced and merged on one core",
      unit: "a second",
      values: runs.map(({ traced }) => traced),
    },
    { measure: "against the same untraced", unit: "times", values: runs.map(({ plain, traced }) => traced / plain) },
  ];
}
