/**
 * In a network with the standard A interface, a telephone call's `transaction` stands for its transaction identifier
 * (TS 24.007 11.2.3.1.3), so that both ends of that wire agree without keeping a table. The calls that the mobile
 * begins are 1 to 7, and those that the network begins 9 to 15.
 */

const IDENTIFIERS = 7;
const BY_NETWORK = 8;

export const transactionAt = (id: number, byNetwork: boolean): number => id + 1 + (byNetwork ? BY_NETWORK : 0);

export const isNetworkTransaction = (transaction: number): boolean => transaction > BY_NETWORK;

/** Nothing for a number that stands for no identifier. */
export function transactionIdOf(transaction: number): number | undefined {
  const id = transaction - transactionAt(0, isNetworkTransaction(transaction));
  return id >= 0 && id < IDENTIFIERS ? id : undefined;
}

/**
 * The first free number after `last`, or nothing if all are in use. Taking them in rotation keeps a message that
 * crosses a release from being taken for the next call's.
 */
export function nextTransaction(
  byNetwork: boolean,
  last: number | undefined,
  inUse: { has(transaction: number): boolean },
): number | undefined {
  const first = (transactionIdOf(last ?? 0) ?? -1) + 1;
  const candidates = Array.from({ length: IDENTIFIERS }, (_, at) =>
    transactionAt((first + at) % IDENTIFIERS, byNetwork),
  );
  return candidates.find((transaction) => !inUse.has(transaction));
}
