/** Radio resources: TS 44.018. */
import { cellOf, type Encoders, type Packet, type Sent } from "./context";
import {
  causeCodes,
  CLASSMARK_2,
  descriptiveReference,
  imsiIdentity,
  mobileIdentity,
  reducedReference,
  talkerPriority,
} from "./elements";
import type { Fields } from "./fields";
import { downlinkData, messageReference } from "./layer3";
import { Bits, type Hex, join, lv, refuse, tlv, uint, utf8 } from "./octets";

const BLOCK = 23;
const FRAME = 120 / 26;
/** The testbed does not number dedicated channels, so each is shown as the same SDCCH or TCH, on ARFCN 124. */
const DEDICATED = { signalling: "40e07c", traffic: "09e07c" };
/** The high bits of an access octet, by talker priority. */
const ACCESS_CAUSES = [0xc0, 0xa0, 0xe0];
const REPLY = 0x25;
const ORIGINATING_CALL = 0xe0;

const rrCause = causeCodes(
  { radioInterfaceFailure: 1, equipmentFailure: 1, networkFailure: 1, timerExpiry: 3, preemption: 5, leftArea: 11 },
  0,
);

const normal = (...parts: Parameters<typeof join>): Packet => ({
  dissector: "gsm_a_dtap",
  column: "RR",
  payload: join("06", ...parts),
});

/** After a pseudo-length that leaves the rest octets out. */
function common(message: Hex, rest = new Bits(), pseudoLength?: number): Packet {
  const length = message.length / 2 + 1;
  const payload = join(uint((pseudoLength ?? length) * 4 + 1), "06", message, rest.done(BLOCK - 1 - length));
  return { dissector: "gsm_a_ccch", column: "RR", payload };
}

const block = (type: Hex, body: Bits): Hex => type + body.done(BLOCK - 1);
const short = (payload: Hex): Packet => ({ dissector: "gsm_a_sacch", column: "RR", payload });

/** A group channel's number gives its timeslot and its ARFCN. */
function groupChannel(f: Fields): Hex {
  const number = f.number("channel");
  return (
    uint((f.text("rate") === "half" ? 0x10 : 0x08) + (number % 8)) + uint(0xe001 + (Math.floor(number / 8) % 123), 2)
  );
}

const channelKey = ({ cell, call }: Sent) => `channel ${cell} ${call}`;

/** T1', T3 and T2. */
const frameNumber = (frame: number): Hex =>
  uint((Math.floor(frame / 1326) % 32) * 2048 + (frame % 51) * 32 + (frame % 26), 2);

/** The octet of an access burst. It is kept for the grant, which repeats it. */
function accessOctet({ f, cell, net }: Sent, cause: number): Hex {
  return net.echoes.set(`access ${cell} ${f.number("access")}`, uint(cause + (f.number("access") % 32)));
}

const uplinkCause = (f: Fields): number => (f.flag("emergencyReset") ? 0 : (ACCESS_CAUSES[talkerPriority(f)] ?? 0));

function requestReference({ f, cell, net }: Sent): Hex {
  const access = f.number("access");
  const octet = net.echoes.get(`access ${cell} ${access}`) ?? uint(0xc0 + (access % 32));
  return octet + frameNumber(Math.floor(access / 32));
}

function putCall(bits: Bits, m: Sent): Bits {
  const { call, f, net } = m;
  const setup = {
    priority: f.number("priority"),
    acknowledge: f.flag("acknowledge"),
    keyNumber: f.number("keyNumber"),
  };
  bits.hex(descriptiveReference(call, setup), 36).put(f.has("channel"));
  return f.has("channel") ? bits.hex(net.echoes.set(channelKey(m), groupChannel(f))).put(0) : bits;
}

const putSmsIndications = (bits: Bits, f: Fields): Bits =>
  bits.put(1).put(f.flag("smsConfidentiality")).put(f.flag("smsPrivacy"));

const byGroupChannel = (f: Fields): boolean => f.text("priorityAccess") === "groupChannel";

function notificationNch(m: Sent): Packet {
  const { f } = m;
  const rest = new Bits().put(f.has("serial"));
  if (f.has("serial")) rest.put(f.number("serial") % 4, 2);
  putCall(rest.put(1), m).put(0).high(f.has("vstkRand"));
  // CELL_GLOBAL_COUNT 0, no reduced reference, and a list of one VSTK_RAND.
  if (f.has("vstkRand")) rest.put(0b100_0_101, 7).hex(f.octets("vstkRand", 5), 36).put(0);
  rest.high(true).put(1).put(f.flag("emergency")).put(0).put(1).put(byGroupChannel(f)).put(0);
  return common("20", putSmsIndications(rest, f), 1);
}

function notificationFacch(m: Sent): Packet {
  const { f } = m;
  const body = new Bits().put(f.has("paging"));
  if (f.has("paging")) {
    const paging = f.part("paging");
    body
      .hex(lv(imsiIdentity(paging.text("imsi"))))
      .put(0, 2)
      .put(1)
      .put(paging.number("priority"), 3)
      .high(false);
    body
      .high(true)
      .high(false)
      .high(false)
      .put(0)
      .put(1)
      .put(paging.text("reason") === "sms", 2)
      .put(0);
    return short(block("04", body));
  }
  putCall(body, m).high(f.has("vstkRand"));
  // CELL_GLOBAL_COUNT and B22_COUNT 0, then VSTK_RAND.
  if (f.has("vstkRand")) body.put(0b1000_1, 5).hex(f.octets("vstkRand", 5), 36);
  body.high(true).high(byGroupChannel(f)).high(f.flag("emergency")).put(0, 2);
  return short(block("04", putSmsIndications(body, f)));
}

/** 9.1.49b. All the segments are in one packet, block after block. The content gives its own length, so padding may follow. */
function smsInformation(m: Sent): Packet {
  const reference = messageReference(m.f.part("shortMessage").text("id")) % 16;
  const content = [...downlinkData(m)].map((digit) => parseInt(digit, 16).toString(2).padStart(4, "0")).join("");
  const [whole, last] = [(BLOCK - 1) * 8 - 10, (BLOCK - 1) * 8 - 18];
  let payload = "";
  for (let at = 0, segment = 0; ; at += whole, segment++) {
    const part = content.slice(at, at + whole);
    const final = part.length <= last;
    const body = new Bits().put(1).put(reference, 4).put(segment, 4).put(final);
    if (final) body.put(part.length, 8);
    for (const bit of part) body.put(bit === "1");
    payload += block("24", body);
    if (final) return short(payload);
  }
}

export const RADIO: Encoders<Packet> = {
  SYSTEM_INFORMATION(m) {
    if (!m.f.flag("inService")) refuse("it stands for a lost carrier");
    const { id, lai } = cellOf(m);
    return common(join("1b", id, lai, "490000", "27", "4000", "e50400"));
  },
  NOTIFICATION_NCH: notificationNch,
  NOTIFICATION_FACCH: notificationFacch,
  // A paging request for nobody, with the notification list number.
  NCH_STATUS: ({ f }) =>
    common(
      "210001f0",
      new Bits()
        .high(true)
        .put(f.number("serial") % 4, 2)
        .put(0),
    ),
  PAGING_REQUEST: ({ f }) =>
    common(
      join("2100", lv(imsiIdentity(f.text("imsi")))),
      new Bits().high(false).high(true).put(f.number("priority"), 3),
    ),
  // System information 6, with "paging channel restructuring".
  PAGING_REORGANISATION(m) {
    const { id, lai } = cellOf(m);
    return normal("1e", id, lai, "27ff", new Bits().high(true).put(0b1_00_0_0, 5).done(7));
  },
  CHANNEL_REQUEST: (m) => ({ dissector: "data", payload: accessOctet(m, ORIGINATING_CALL) }),
  IMMEDIATE_ASSIGNMENT: (m) => common(join("3f00", DEDICATED.signalling, requestReference(m), "0000")),
  CHANNEL_RELEASE({ f }) {
    const next = f.part("groupChannel");
    return normal("0d", uint(rrCause(f)), next.has("channel") && tlv("74", groupChannel(next)));
  },
  DISCONNECT: () => ({ dissector: "lapdm", payload: "015301".padEnd(BLOCK * 2, "2b") }),
  CIPHERING_MODE_COMMAND: () => normal("3505"),
  CIPHER_MODE_COMPLETE: () => normal("32"),
  ASSIGNMENT_COMMAND(m) {
    const dedicated = m.f.flag("dedicated");
    const channel = (!dedicated && m.net.echoes.get(channelKey(m))) || DEDICATED.traffic;
    return normal("2e", channel, "00", m.f.has("challenge") && "95", tlv("01", dedicated ? "00" : "40"));
  },
  ASSIGNMENT_COMPLETE: () => normal("2900"),
  NOTIFICATION_RESPONSE: ({ f, call = "", net }) =>
    normal("26", CLASSMARK_2, lv(mobileIdentity(f.part("identity"))), descriptiveReference(call, net.setups.get(call))),
  UPLINK_ACCESS: (m) => ({
    dissector: "data",
    payload: m.f.flag("reply") ? uint(REPLY) : accessOctet(m, uplinkCause(m.f)),
  }),
  PRIORITY_UPLINK_REQUEST(m) {
    const { f, call, message } = m;
    const body = [accessOctet(m, uplinkCause(f)), uint(f.number("token"), 4), reducedReference(call)];
    // Wireshark does not know the type.
    return { ...normal("66", ...body, lv(mobileIdentity(f.part("identity")))), column: message };
  },
  VGCS_UPLINK_GRANT: (m) => normal("09", requestReference(m), "00"),
  TALKER_INDICATION: ({ f }) => normal("11", CLASSMARK_2, lv(mobileIdentity(f.part("identity")))),
  UPLINK_BUSY({ f, net }) {
    const status = (f.flag("emergency") ? 0x80 : 0) + (net.header.network.priorityAccess === "rach" ? 8 : 0);
    return normal(
      "2a",
      f.has("talkerPriority") && tlv("31", uint(status + talkerPriority(f))),
      f.has("token") && `32${uint(f.number("token"), 4)}`,
    );
  },
  UPLINK_FREE({ f }) {
    const body = new Bits().high(f.flag("replyRequest")).high(false);
    return short(block("08", f.flag("emergency") ? body.high(true).put(0b11, 2) : body));
  },
  UPLINK_RELEASE: ({ f }) => normal("0e", uint(rrCause(f))),
  ADDITIONAL_INFO({ f }) {
    const info = utf8(f.text("talkerInfo"));
    return short(
      block(
        "20",
        new Bits()
          .put(info.length / 2, 5)
          .put(0, 3)
          .hex(info),
      ),
    );
  },
  VGCS_RECONFIGURE(m) {
    const start = frameNumber(Math.round((m.t + m.f.number("startingTime")) / FRAME));
    return short(
      block(
        "18",
        new Bits()
          .hex(m.net.echoes.set(channelKey(m), groupChannel(m.f)))
          .put(0)
          .hex(start)
          .put(0, 7),
      ),
    );
  },
  PHYSICAL_INFORMATION: () => normal("2d00"),
  VGCS_SMS_INFORMATION: smsInformation,
};
