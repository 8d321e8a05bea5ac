/** Both promises on the wire: an element built from the first release's proto/ still fits. */
import { decodeFrame, encodeFrame } from "@vgcs/protocol";
import { join } from "node:path";
import { ROOT, startCommand } from "../support/command";
import { RELEASE, releaseEnvelopes } from "./support";

const envelopes = releaseEnvelopes();

test("each envelope of the release decodes to the same value", () => {
  for (const { octets, key, frame } of envelopes) {
    expect(decodeFrame(Buffer.from(octets, "hex"), () => Buffer.from(key, "hex"))).toMatchObject(frame);
  }
});

test("each value encodes to the release's octets", () => {
  // An enciphered envelope has a random nonce.
  for (const { octets, frame } of envelopes.filter(({ key }) => !key)) {
    const { type } = frame.message;
    expect(`${type} ${Buffer.from(encodeFrame(frame)).toString("hex")}`).toBe(`${type} ${octets}`);
  }
});

test("proto/ keeps every name, number and type of the release", async () => {
  const args = [require.resolve("@bufbuild/buf/bin/buf"), "breaking", "--against", join(RELEASE, "proto.binpb")];
  expect(await startCommand(ROOT, process.execPath, args).ended).toEqual({ code: 0, output: "" });
});
