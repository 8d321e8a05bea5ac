/** MILENAGE (TS 35.206), the group keys of TS 43.020 Annex F, and the USIM contents that a topology implies. */
import { createCipheriv, createHash, createHmac } from "node:crypto";

type Octets = Uint8Array;

const xor = (one: Octets, other: Octets): Octets => one.map((octet, at) => octet ^ (other[at] ?? 0));

/** The response (f2) and the cipher key (f3) for one challenge. `op` is the operator's constant. */
export function milenage(key: Octets, op: Octets, challenge: Octets): { response: Octets; key: Octets } {
  const aes = createCipheriv("aes-128-ecb", key, null).setAutoPadding(false);
  const opc = xor(aes.update(op), op);
  const mixed = xor(aes.update(xor(opc, challenge)), opc);
  const output = (rotation: number, constant: number): Octets => {
    const block = mixed.map((_, at) => (mixed[(at + rotation) % 16] ?? 0) ^ (at === 15 ? constant : 0));
    return xor(aes.update(block), opc);
  };
  return { response: output(0, 1).subarray(8), key: output(4, 2) };
}

/** A8_V of TS 55.236: f3 over the 36 bits of VSTK_RAND, expanded to a challenge. */
export function shortTermKey(groupKey: Octets, op: Octets, vstkRand: Octets): Octets {
  const digits = `f${Buffer.from(vstkRand).toString("hex").padEnd(9, "0").slice(0, 9)}`;
  return milenage(groupKey, op, Buffer.from(`${digits.repeat(3)}ff`, "hex")).key;
}

/**
 * V_Kc: SHA-1 over the short-term key, the cell's global identity, CELL_GLOBAL_COUNT and the key again.
 * The count is always 0, and takes an octet where TS 43.020 gives it two bits.
 */
export function cellKey(vstk: Octets, { mcc, mnc }: { mcc: string; mnc: string }, lac: number, id: number): Octets {
  const cell = Buffer.alloc(8);
  cell.write(`${mcc[1]}${mcc[0]}${mnc[2] ?? "f"}${mcc[2]}${mnc[1]}${mnc[0]}`, "hex");
  cell.writeUInt16BE(lac & 0xffff, 3);
  cell.writeUInt16BE(id & 0xffff, 5);
  return createHash("sha1").update(vstk).update(cell).update(vstk).digest().subarray(0, 16);
}

/** The long-term keys of a network. They follow from its `keySeed`, so that no file lists them. */
export class KeyRing {
  private readonly op: Octets;

  constructor(private readonly seed: string) {
    this.op = this.derive("op");
  }

  authenticate(imsi: string, challenge: Octets): { response: Octets; key: Octets } {
    return milenage(this.derive(`ki ${imsi}`), this.op, challenge);
  }

  shortTermKey(groupId: string, keyNumber: number, vstkRand: Octets): Octets {
    return shortTermKey(this.derive(`group ${groupId} ${keyNumber}`), this.op, vstkRand);
  }

  private derive(label: string): Octets {
    return createHmac("sha256", this.seed).update(label).digest().subarray(0, 16);
  }
}

export const KEY_NAME_OCTETS = 4;

/** Stands for the key sequence number, where a BSS must tell a mobile which of its keys to use. */
export const keyName = (key: Uint8Array): Uint8Array =>
  createHash("sha256").update(key).digest().subarray(0, KEY_NAME_OCTETS);
