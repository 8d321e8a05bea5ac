/** The codecs read what Osmocom's programs wrote, and write the same. */
import {
  decodeBssap,
  decodeLayer3,
  decodeM3ua,
  decodeSccp,
  encodeBssap,
  encodeLayer3,
  encodeM3ua,
  encodeSccp,
} from "@vgcs/gsm";
import { join } from "node:path";
import { m3uaIn } from "./m3ua-in-pcap";

const MSC = 185;

/** Each layer of an M3UA message, from the outside in. */
function* layers(octets: Uint8Array) {
  const m3ua = decodeM3ua(octets);
  yield { octets, message: m3ua, encode: encodeM3ua };
  if (m3ua.type !== "DATA") return;
  const { data, dpc } = m3ua.protocolData;
  const sccp = decodeSccp(data);
  yield { octets: data, message: sccp, encode: encodeSccp };
  if (!("data" in sccp)) return;
  const bssap = decodeBssap(sccp.data);
  yield { octets: sccp.data, message: bssap, encode: encodeBssap };
  if (!("layer3" in bssap)) return;
  yield {
    octets: bssap.layer3,
    message: decodeLayer3(bssap.layer3, dpc === MSC ? "uplink" : "downlink"),
    encode: encodeLayer3,
  };
}

/**
 * osmo-stp puts the routing context after the protocol data. osmo-msc puts the codec list before the group call
 * reference, and leaves bit 8 of a GCC cause clear. The probe puts the codec list before the call identifier.
 */
describe.each([
  ["osmocom-only-call-sctp.pcap", 119, ["ASSIGNMENT_REQUEST", "DATA", "GCC_TERMINATION"]],
  ["osmocom-only-call-m3ua-tcp.pcap", 113, ["ASSIGNMENT_REQUEST", "DATA", "GCC_TERMINATION"]],
  ["probe-msc-real-bsc-probe-rsl.pcap", 26, ["VGCS_ASSIGNMENT_REQUEST"]],
  ["probe-bsc-real-msc-m3ua-tcp.pcap", 39, []],
])("%s", (file, count, irregular) => {
  const messages = m3uaIn(join(__dirname, file));
  const all = () => messages.flatMap((octets) => [...layers(octets)]);

  it("is decoded down to layer 3, with nothing passed over", () => {
    expect(messages).toHaveLength(count);
    expect(all().map(({ message }) => message.type)).toContain("TALKER_INDICATION");
    expect(all().filter(({ message }) => message.skipped)).toEqual([]);
  });

  it("is encoded again to the same octets", () => {
    for (const { octets, message, encode } of all()) expect(encode(message)).toEqual(octets);
  });

  it("follows from the decoded fields alone, except for a few known orders and bits", () => {
    const differing = new Set();
    for (const { octets, message, encode } of all()) {
      const rebuilt = encode({ ...message, received: undefined });
      expect(rebuilt).toHaveLength(octets.length);
      if (Buffer.compare(rebuilt, octets) !== 0) differing.add(message.type);
    }
    expect([...differing].sort()).toEqual(irregular);
  });
});
