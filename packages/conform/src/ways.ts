/** The ways in which a variation can change what an element sends. */
import type { Message, MessageOf, MessageType, Millis } from "@vgcs/protocol";
import { areIndependent, type Rewrite, type Sending, type Variation } from "./varied";

export const each = (change: (sending: Sending) => Sending | Sending[]): Variation => ({
  rewrite: (sent) => sent.flatMap(change),
});

const isOf = (types: string) => {
  const names = types.split(" ");
  return ({ message }: Sending) => names.includes(message.type);
};

/** A broadcast stays one message, whatever the number of fleets. */
export function reworded<T extends MessageType>(
  types: T[],
  change: (message: MessageOf<T>) => object | false,
): Variation {
  const changed = new WeakMap<Message, Message>();
  return each((sending) => {
    const { message } = sending;
    const fields = types.includes(message.type as T) && change(message as MessageOf<T>);
    if (fields && !changed.has(message)) changed.set(message, { ...message, ...fields });
    return fields ? { ...sending, message: changed.get(message) ?? message } : sending;
  });
}

export const slow = (late: Millis) => each((sending) => ({ ...sending, late: (sending.late ?? 0) + late }));

export const slowTo = (types: string, late: Millis) =>
  each((sending) => (isOf(types)(sending) ? { ...sending, late, overtaken: true } : sending));

/** Down is from an MSC to its BSSs, and from a BSS to the air. Only a BSS has a name with a number. */
export const slowOn = (side: "up" | "down", late: Millis) =>
  each((sending) =>
    (sending.air !== undefined || /-\d$/.test(sending.peer)) === (side === "down") ? { ...sending, late } : sending,
  );

export const uneven = (most: Millis): Variation => ({
  rewrite: (sent, { random }) => {
    const lags = new Map(sent.map(({ peer, air }) => [air ? "" : peer, random() * most]));
    return sent.map((it) => ({ ...it, late: (it.late ?? 0) + (lags.get(it.air ? "" : it.peer) ?? 0) }));
  },
});

/** Each message goes as far forward as it may pass others. */
const forward =
  (mayPass: (later: Sending, earlier: Sending) => boolean): Rewrite =>
  (sent) =>
    sent.reduce<Sending[]>((order, next) => {
      const isCopy = (it: Sending) => it.message === next.message && it.air === next.air && it.air !== undefined;
      return order.toSpliced(order.findLastIndex((it) => isCopy(it) || !mayPass(next, it)) + 1, 0, next);
    }, []);

const linkOf = ({ peer, air }: Sending) => (air ? "" : peer);

/** The links are served last first, with a pause that is longer than a message's way. */
export const linksReversed = (pause: Millis): Variation => ({
  rewrite: (sent) => {
    const links = [...new Set(sent.map(linkOf))].reverse();
    return sent.map((it) => ({ ...it, late: (it.late ?? 0) + pause * links.indexOf(linkOf(it)) }));
  },
});

export const swapped: Variation = {
  rewrite: forward((later, earlier) => linkOf(later) !== linkOf(earlier) || areIndependent(later, earlier)),
};

export const before = (laters: string, earliers: string): Variation => ({
  rewrite: forward(
    (later, earlier) => isOf(laters)(later) && (linkOf(later) !== linkOf(earlier) || isOf(earliers)(earlier)),
  ),
});

export const repeated = (types: string): Variation => ({
  rewrite: (sent) => {
    const isLast = (it: Sending, index: number) =>
      sent[index + 1]?.message !== it.message || sent[index + 1]?.air !== it.air;
    const copies = (it: Sending) => sent.filter(({ message, air }) => message === it.message && air === it.air);
    return sent.flatMap((it, index) => (isOf(types)(it) && isLast(it, index) ? [it, ...copies(it)] : it));
  },
});

export const timersTimes = (factor: number): Variation => ({
  host: (host) => ({ after: (delay, task) => host.after(delay > 100 ? delay * factor : delay, task) }),
});

export const without = (types: string, ...fields: string[]): Variation =>
  reworded(types.split(" ") as MessageType[], () => Object.fromEntries(fields.map((field) => [field, undefined])));

/** Each cell's latest broadcast of this type in a call is sent again and again, until one of `ends` follows it. */
export const refreshed = (type: MessageType, ends: string, period: Millis): Variation => ({
  host: (host) => {
    const latest = new Map<string, Required<Pick<Sending, "air">> & Sending>();
    const tick = () => {
      for (const { peer, message, air, key } of latest.values()) host.send(peer, message, air, key);
      host.after(period, tick);
    };
    host.after(period, tick);
    return {
      send: (peer, message, air, key) => {
        host.send(peer, message, air, key);
        if (!air || air.station !== undefined || ("replyRequest" in message && message.replyRequest)) return;
        const place = `${peer} ${air.cell} ${"call" in message ? message.call : (air.group ?? "")}`;
        const isOff = message.type === "SYSTEM_INFORMATION" && !message.inService;
        if (message.type === type) latest.set(place, { peer, message, air, key });
        else if (isOf(ends)({ peer, message })) latest.delete(place);
        for (const [each, it] of isOff ? latest : []) if (it.air.cell === air.cell) latest.delete(each);
      },
    };
  },
});

/** Numbers are counted up from 1, and not drawn. */
export const counting: Variation = {
  host: () => {
    let count = 0;
    return { random: () => 2 * ++count };
  },
};

export function withoutNoCell(sending: Sending): Sending[] {
  const { message } = sending;
  if (message.type === "PROCESS_GROUP_CALL_SIGNALLING" && message.noCell !== undefined) return [];
  const isSet = message.type === "SEND_GROUP_CALL_END_SIGNAL" && message.noCell;
  return [isSet ? { ...sending, message: { ...message, noCell: false } } : sending];
}
