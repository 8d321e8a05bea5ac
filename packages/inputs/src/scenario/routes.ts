/** Whether any trace of a network could hold a message from one party to another. */
import { type MessageType, type Path, pathsOf, type RouteParty } from "@vgcs/protocol";
import { alternatives } from "../reader/field";
import { linked } from "../topology/elements";
import type { Topology } from "../topology/types";

/** An end that is left out stands for `any`. */
export interface Route {
  from?: string;
  to?: string;
  message: MessageType;
  /** The reference of the call that the message is to be about. */
  call?: string;
}

type Hop = readonly [from: RouteParty, to: RouteParty];

const WORDS: Record<RouteParty, string> = {
  mobile: "a mobile",
  cell: "a cell",
  bss: "a BSS",
  msc: "an MSC",
  anchor: "the anchor MSC",
  relay: "a relay MSC",
  gcr: "a GCR",
  vlr: "a VLR",
  hlr: "the HLR",
  smsc: "the service centre",
  smsGmsc: "the SMS gateway",
  dispatcher: "a fixed dispatcher",
};
const MOST_NAMED = 6;

const hopsOf = (path: Path): Hop[] => path.slice(1).map((to, index) => [path[index] ?? to, to]);

const some = (names: readonly string[]): string =>
  alternatives(names.length > MOST_NAMED ? [...names.slice(0, MOST_NAMED), "another"] : names);

function kindOf(name: string, { cells, elements }: Topology): RouteParty {
  const role = elements.get(name)?.role;
  return cells.has(name) ? "cell" : role && role !== "fleet" ? role : "mobile";
}

function canBe(name: string | undefined, party: RouteParty, topology: Topology): boolean {
  return name === undefined || kindOf(name, topology) === (party === "anchor" || party === "relay" ? "msc" : party);
}

const fitting = ({ from, to, message }: Route, topology: Topology): Hop[] =>
  pathsOf(message)
    .flatMap(hopsOf)
    .filter(([sender, receiver]) => canBe(from, sender, topology) && canBe(to, receiver, topology));

const lineText = ({ from = "any", to = "any", message }: Route): string => `\`${from} -> ${to} ${message}\``;

/** Where a mobile is at the start. */
const homeOf = (mobile: string | undefined, { subscribers, dispatchers, cells }: Topology) => {
  const dispatcher = dispatchers.get(mobile ?? "");
  return cells.get((dispatcher?.line === "mobile" ? dispatcher.cell : subscribers.get(mobile ?? "")?.cell) ?? "");
};

/** The parties are of the wrong kinds for this message. */
function wrongKinds(route: Route, topology: Topology): string {
  const { from, to, message } = route;
  const paths = pathsOf(message);
  const fits = (other: Partial<Route>) => fitting({ ...route, ...other }, topology).length > 0;
  const isPassed = (path: Path) =>
    path.some(
      (sender, at) => canBe(from, sender, topology) && path.slice(at + 1).some((later) => canBe(to, later, topology)),
    );
  const long = paths.find(isPassed);
  if (long) {
    const middle = long[1] === "bss" ? (homeOf(from, topology) ?? homeOf(to, topology))?.bss : undefined;
    const hops = [lineText({ from, to: middle, message }), lineText({ from: middle, to, message })];
    return `${message} is traced hop by hop, by way of ${WORDS[long[1] ?? "bss"]}: write ${alternatives(hops)}`;
  }
  const cell = homeOf(to, topology);
  if (cell && fits({ to: cell.name })) {
    const own = [...topology.cells.values()].find(({ bss }) => bss === from);
    const name = cell.bss === from || !own ? cell.name : own.name;
    return `${message} is a broadcast, which goes to the cell: write ${lineText({ ...route, to: name })}`;
  }
  if (
    to !== undefined &&
    topology.cells.has(to) &&
    fitting({ from, message }, topology).some(([, end]) => end === "mobile")
  ) {
    return `${message} goes to one mobile, and is no broadcast: name the mobile, or write ${lineText({ from, message })}`;
  }
  const ways = paths.map((path) => `from ${path.map((party) => WORDS[party]).join(" to ")}`);
  const goes = `${message} goes ${alternatives([...new Set(ways)])}`;
  const reverse = { from: to, to: from, message };
  const isReversed = fits(reverse) && !wrongPair({ ...route, ...reverse }, topology);
  return isReversed ? `wrong direction: ${goes}: write ${lineText(reverse)}` : `${goes}: name such parties`;
}

/** An MSC outside a call's area is a party that the message could wrongly reach. Only a plain swap is refused. */
function swapsAnchorAndRelay(route: Route, topology: Topology): boolean {
  const { from = "", to = "" } = route;
  const calls = [...topology.groupCalls.values()].filter(({ reference }) => reference === (route.call ?? reference));
  const joins = (anchor: string, relay: string) =>
    calls.some((call) => call.anchor === anchor && call.relays.includes(relay));
  return fitting(route, topology).every(([sender, receiver]) => {
    if (sender === "anchor" && receiver === "relay") return !joins(from, to) && joins(to, from);
    return sender === "relay" && receiver === "anchor" && !joins(to, from) && joins(from, to);
  });
}

/** The parties are of the right kinds, but these two cannot exchange the message. */
function wrongPair(route: Route, topology: Topology): string | undefined {
  const { from, to, message } = route;
  if (from === undefined || to === undefined) return undefined;
  const cell = topology.cells.get(to);
  if (cell && cell.bss !== from) {
    return `${to} is a cell of ${cell.bss}, not of ${from}: write ${lineText({ ...route, from: cell.bss })}`;
  }
  const [sender, receiver] = [topology.elements.get(from), topology.elements.get(to)];
  if (!sender || !receiver) return undefined;
  if (!linked(sender, receiver)) {
    const peers = [...topology.elements.values()].filter(
      (other) => other.role === receiver.role && linked(sender, other),
    );
    const fix =
      peers.length > 0
        ? `${from} can send ${message} to ${some(peers.map(({ name }) => name))}`
        : "name two elements that have one";
    return `there is no link between ${from} and ${to}: ${fix}`;
  }
  if (!swapsAnchorAndRelay(route, topology)) return undefined;
  const [anchor, relay] = pathsOf(message)[0]?.[0] === "anchor" ? [to, from] : [from, to];
  return `wrong direction: ${anchor} is the anchor, and ${relay} its relay: write ${lineText({ from: to, to: from, message })}`;
}

/** Why no trace could hold the message on this route, and the fix. Its names are those of the topology. */
export function routeProblem(route: Route, topology: Topology): string | undefined {
  return fitting(route, topology).length === 0 ? wrongKinds(route, topology) : wrongPair(route, topology);
}
