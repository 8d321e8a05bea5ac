/** AES-128-GCM, which stands in for A5 on the radio. */
import { createCipheriv, createDecipheriv, randomBytes } from "node:crypto";

const NONCE = 12;
const TAG = 16;

/** Counts up from a random start, so that no two frames share one. It never shows in a trace. */
let nonce: Buffer | undefined;

function nextNonce(): Buffer {
  const count = nonce?.readUInt32BE(8) ?? 0xffffffff;
  if (!nonce || count === 0xffffffff) nonce = randomBytes(NONCE);
  else nonce.writeUInt32BE(count + 1, 8);
  return nonce;
}

export function encipher(key: Uint8Array, clear: Uint8Array): Uint8Array {
  const start = nextNonce();
  const cipher = createCipheriv("aes-128-gcm", key, start);
  return Buffer.concat([start, cipher.update(clear), cipher.final(), cipher.getAuthTag()]);
}

/** Nothing if the key is not the sender's: the frame is then only noise, as on the air. */
export function decipher(key: Uint8Array, sealed: Uint8Array): Uint8Array | undefined {
  if (sealed.length < NONCE + TAG) throw new RangeError("the enciphered part is too short");
  const cipher = createDecipheriv("aes-128-gcm", key, sealed.subarray(0, NONCE));
  cipher.setAuthTag(sealed.subarray(-TAG));
  const clear = cipher.update(sealed.subarray(NONCE, -TAG));
  try {
    cipher.final();
    return clear;
  } catch {
    return undefined;
  }
}
