/** What the network's provisioning adds to the numbers on the wire. */
import { dialledReference, type Reference, type StandardNetwork } from "@vgcs/protocol";
import type { DtapSetting } from "./link";

/** For each network, its group calls by the value of their group ID. */
const indexes = new WeakMap<StandardNetwork, Map<number, { call: Reference; groupId: string }[]>>();

function callsWithValue(standard: StandardNetwork, digits: string) {
  let index = indexes.get(standard);
  if (!index) {
    indexes.set(standard, (index = new Map()));
    for (const [call, groupId] of Object.entries(standard.groupIds)) {
      const calls = index.get(Number(groupId)) ?? [];
      calls.push({ call, groupId });
      index.set(Number(groupId), calls);
    }
  }
  return index.get(Number(digits)) ?? [];
}

/** A group ID travels as a binary number. It gets back the leading zeros with which the network knows it. */
export function groupIdOf({ standard }: DtapSetting, digits: string): string {
  const calls = callsWithValue(standard, digits);
  return calls.some(({ groupId }) => groupId === digits) ? digits : (calls[0]?.groupId ?? digits);
}

/** The call of a group ID, if that has only one in the whole network. */
export function onlyCallOf({ standard }: DtapSetting, groupId: string): Reference | undefined {
  const calls = callsWithValue(standard, groupId);
  return calls.length === 1 ? calls[0]?.call : undefined;
}

/** The group call that has this telephone number, in any of its forms. */
export function callAt({ network, standard }: DtapSetting, digits: string | undefined): Reference | undefined {
  return dialledReference(network, digits ?? "", (reference) => Object.hasOwn(standard.groupIds, reference));
}
