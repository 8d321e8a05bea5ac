import { decipher, encipher } from "./cipher";
import { hex } from "./wire";

const KEY = Buffer.alloc(16, 1);
const OTHER_KEY = Buffer.alloc(16, 2);

test("an enciphered frame opens only with its key, and never looks the same twice", () => {
  const clear = Buffer.from("all trains stop");
  const sealed = encipher(KEY, clear);
  expect(decipher(KEY, sealed)).toEqual(clear);
  expect(decipher(OTHER_KEY, sealed)).toBeUndefined();
  expect(hex(sealed)).not.toContain(hex(clear));
  expect(hex(encipher(KEY, clear))).not.toBe(hex(sealed));
});
