import {
  DecodingError,
  decodeSccp,
  decodeSccpManagement,
  encodeSccp,
  encodeSccpManagement,
  EncodingError,
} from "../index";
import { checkCodec, outcome } from "../testing/codec-checks";
import { MANAGEMENT_VECTORS, SCCP_VECTORS } from "../testing/signalling-vectors";
import { bytes } from "../testing/vector";
import { SCCP_MESSAGES } from "./messages";

describe("SCCP", () => {
  checkCodec({
    vectors: SCCP_VECTORS,
    types: Object.keys(SCCP_MESSAGES),
    decode: (octets) => decodeSccp(octets),
    encode: encodeSccp,
    framed: true,
  });

  it.each([
    ["07 000926 0000 01 0100", { fault: "unknownType", code: 7 }],
    ["05 000926 030201 00", { fault: "overlong", type: "RLC" }],
    ["06 000926 00 00 03000131", { fault: "invalidElement", element: "data", offset: 5 }],
    ["06 000926 00 f0 03000131", { fault: "cut", element: "data" }],
    ["06 000926 00 01 00", { fault: "invalidElement", element: "data" }],
    ["01 030201 02 0200 0243bb", { fault: "invalidElement", element: "called" }],
  ])("says what is wrong with %s", (text, error) => {
    expect(outcome(DecodingError, () => decodeSccp(bytes(text)))).toMatchObject(error);
  });

  it("follows pointers to parameters in any order", () => {
    expect(decodeSccp(bytes("09 00 0a0601 03000131 024208 0242fe"))).toMatchObject({
      called: { ssn: 254 },
      calling: { ssn: 8 },
      data: bytes("000131"),
    });
  });

  it("sends no more data than a message takes", () => {
    const request = (length) =>
      encodeSccp({ type: "CR", source: 1, called: { ssn: 254 }, data: new Uint8Array(length) });
    const transfer = (length) => encodeSccp({ type: "DT1", destination: 1, data: new Uint8Array(length) });
    expect([request(128).length, transfer(255).length]).toEqual([141, 262]);
    expect(() => request(129)).toThrow("SCCP CR: data has 129 octets, and takes only 128");
    expect(() => transfer(256)).toThrow(EncodingError);
  });
});

describe("SCCP management", () => {
  checkCodec({
    vectors: MANAGEMENT_VECTORS,
    types: ["SSA", "SSP", "SST", "SSC"],
    decode: (octets) => decodeSccpManagement(octets),
    encode: encodeSccpManagement,
    framed: true,
  });
});
