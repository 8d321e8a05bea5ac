/** Notes how elements behave in a rehearsal, so that a few runs can be chosen that show all of it. */
import type { Host } from "@vgcs/element";
import type { Topology } from "@vgcs/inputs";
import type { Air, Message } from "@vgcs/protocol";
import type { Wrap } from "@vgcs/simulator";

/** The fields whose values select a procedure. Of the others it only matters whether they are there. */
const TELLING = new Set(["cause", "talkerPriority", "use", "reason", "service", "rate", "priorityAccess"]);

function shapeOf(message: Message, air: Air | undefined, peer: string | undefined): string {
  let shape = `${message.type}@${air ? (air.dedicated ? "dedicated" : air.group ? "group" : "common") : peer}`;
  for (const [name, value] of Object.entries(message)) {
    if (value && name !== "type") shape += TELLING.has(name) ? ` ${String(value)}` : ` ${name}`;
  }
  return shape;
}

/** An element's reactions: each event that it met, with each thing that it then did, and with all of them together. */
export function noteReactions(topology: Topology, reactions: ReadonlyMap<string, Set<string>>): Wrap {
  const roleOf = (peer: string) => topology.elements.get(peer)?.role;
  return (name, host, create) => {
    const noted = reactions.get(name);
    if (!noted) return create(host);
    let event = { cause: "start", deeds: new Set<string>() };
    const during = <T>(cause: string, work: () => T): T => {
      const { deeds } = (event = { cause, deeds: new Set() });
      const result = work();
      for (const deed of deeds) noted.add(`${cause} > ${deed}`);
      noted.add(
        `${topology.network.radio} ${cause} >> ${[...deeds]
          .map((deed) => deed.split(" ")[0])
          .sort()
          .join()}`,
      );
      return result;
    };
    const watched: Host = {
      ...host,
      after: (delay, task) => {
        const cause = event.cause.startsWith("timer") ? event.cause : `timer of ${event.cause.split(" ")[0]}`;
        return host.after(delay, () => during(cause, task));
      },
      send: (peer, message, air, key) => {
        event.deeds.add(shapeOf(message, air, roleOf(peer)) + (key ? " ciphered" : ""));
        host.send(peer, message, air, key);
      },
      sendRtp: (peer, packet) => {
        event.deeds.add(`speech@${roleOf(peer)}`);
        host.sendRtp(peer, packet);
      },
      transition: (machine, from, to) => {
        event.deeds.add(`${machine}:${from}:${to}`);
        host.transition(machine, from, to);
      },
    };
    const element = create(watched);
    return {
      receive: (peer, message, air, inClear) =>
        during(shapeOf(message, air, roleOf(peer)), () => element.receive(peer, message, air, inClear)),
      receiveRtp: (peer, packet) => during(`speech@${roleOf(peer)}`, () => element.receiveRtp?.(peer, packet)),
      linkUp: (peer) => during(`linkUp@${roleOf(peer)}`, () => element.linkUp(peer)),
      linkDown: (peer) => during(`linkDown@${roleOf(peer)}`, () => element.linkDown(peer)),
      act: (action) => during(action.verb, () => element.act?.(action)),
      cipherKey: (peer, air) => element.cipherKey?.(peer, air),
      ready: () => element.ready?.() ?? true,
      view: (subject) => element.view?.(subject),
      holdings: () => element.holdings?.() ?? [],
    };
  };
}
