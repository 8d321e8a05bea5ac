/** Prometheus metrics. This module is loaded at the first scrape. */
import { collectDefaultMetrics, Counter, Gauge, Registry } from "prom-client";
import type { NodeConfig } from "./config";
import type { ElementHost } from "./host";
import type { Usage } from "./usage";

type Sample = [labels: Record<string, string>, value: number];

export function createMetrics(config: NodeConfig, usage: Usage, host: () => ElementHost | undefined): Registry {
  const registry = new Registry();
  registry.setDefaultLabels({ element: config.provisioning.name, role: config.provisioning.role });
  collectDefaultMetrics({ register: registry });

  function add(
    Kind: typeof Counter | typeof Gauge,
    name: string,
    help: string,
    labels: string[],
    read: () => Sample[],
  ) {
    const collect = (): void => {
      metric.reset();
      for (const [values, value] of read()) metric.inc(values, value);
    };
    const metric: Pick<Counter, "reset" | "inc"> = new Kind({
      name: `vgcs_${name}`,
      help,
      labelNames: labels,
      registers: [registry],
      collect,
    });
  }
  const bothWays = (counts: { sent: number; received: number }) => (): Sample[] => [
    [{ direction: "sent" }, counts.sent],
    [{ direction: "received" }, counts.received],
  ];
  const link = (peer: string) => host()?.links.find(peer);
  const perPeer = (read: (peer: string) => number) => (): Sample[] =>
    config.peers.map(({ name }) => [{ peer: name }, read(name)]);
  const isUp = perPeer((peer) => Number(link(peer)?.isUp ?? false));
  const backlog = perPeer((peer) => link(peer)?.backlog ?? 0);
  const dropped = (): Sample[] => [...usage.dropped].map(([reason, count]) => [{ reason }, count]);
  const calls = (): Sample[] => [
    [
      {},
      new Set(
        host()
          ?.holdings()
          .map(({ call }) => call),
      ).size,
    ],
  ];
  const overloaded = (): Sample[] => [[{}, Number(host()?.overloaded() ?? false)]];

  add(Counter, "messages_total", "Signalling messages.", ["direction"], bothWays(usage));
  add(Counter, "rtp_packets_total", "RTP packets.", ["direction"], bothWays(usage.speech));
  add(Counter, "dropped_total", "Input that was not used.", ["reason"], dropped);
  add(Gauge, "link_up", "1 while the link to a peer is up.", ["peer"], isUp);
  add(Gauge, "link_backlog_bytes", "Bytes that wait to reach a peer.", ["peer"], backlog);
  add(Gauge, "calls", "Group calls for which the element holds state.", [], calls);
  add(Gauge, "overloaded", "1 while work arrives faster than it is done.", [], overloaded);
  return registry;
}
