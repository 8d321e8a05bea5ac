/** Which lines of a flow must follow which. An order is demanded on one link, and where one message may cause another. */
import { type FlowLine, links, type Topology } from "@vgcs/inputs";

type Hops = (from: string, to: string) => number;

const hopsIn = new WeakMap<Topology, Hops>();

/** Counts the links between two elements. No message passes through a terminal. */
function hopCounter(topology: Topology): Hops {
  const roleOf = (name: string) => topology.elements.get(name)?.role;
  const peers = new Map([...topology.elements.keys()].map((name) => [name, [] as string[]]));
  for (const { dialer, listener } of links(topology)) {
    peers.get(dialer)?.push(listener);
    peers.get(listener)?.push(dialer);
  }
  return (from, to) => {
    const hops = new Map([[from, 0]]);
    for (const [at, count] of hops) {
      if (at === to) return count;
      if (at !== from && (roleOf(at) === "fleet" || roleOf(at) === "dispatcher")) continue;
      for (const peer of peers.get(at) ?? []) if (!hops.has(peer)) hops.set(peer, count + 1);
    }
    return Infinity;
  };
}

type Route = { from: string; to: string; message: string };

const isRoute = (line: FlowLine): line is FlowLine & Route => line.from !== undefined && line.to !== undefined;

/** For each line, the indexes of the earlier lines that it must follow. */
export function predecessors(topology: Topology, lines: readonly FlowLine[]): number[][] {
  const isElement = (name: string) => topology.elements.has(name);
  /** Whether `one` is received by the sender of `other`. A mobile receives the broadcasts of the BSS that it answers. */
  const reaches = (one: Route, other: Route) =>
    one.to === other.from || (topology.cells.has(one.to) && !isElement(other.from) && one.from === other.to);
  /** Whether `one` travels towards the sender of `other`, so that it may cause that through messages not listed. */
  const leadsTo = (one: Route, other: Route) => {
    if (one.message === other.message && one.to === other.to) return false;
    if (!isElement(one.from) || !isElement(one.to)) return isElement(one.to) && one.from !== other.from;
    const hops = hopsIn.get(topology) ?? hopCounter(topology);
    hopsIn.set(topology, hops);
    const goal = isElement(other.from) ? other.from : other.to;
    return hops(one.to, goal) < hops(one.from, goal);
  };

  return lines.map((line, index) => {
    const earlier = lines.slice(0, index);
    const those = (test: (other: FlowLine) => boolean) => earlier.flatMap((other, at) => (test(other) ? at : []));
    if (!isRoute(line)) return those(() => true);
    const causes = [
      (other: Route) => reaches(other, line),
      (other: Route) => leadsTo(other, line),
      // An effect that is listed before its cause is held to that order, and so fails.
      (other: Route) => leadsTo(line, other),
    ].map((test) => those((other) => isRoute(other) && test(other)));
    const onItsLink = those((other) => !isRoute(other) || (other.from === line.from && other.to === line.to));
    return [...new Set([...onItsLink, ...(causes.find(({ length }) => length > 0) ?? [])])];
  });
}
