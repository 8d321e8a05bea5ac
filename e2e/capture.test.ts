/** Wireshark's own decoders judge the capture of every scenario. */
import { dissect, FAULT_FIELDS, isMalformed } from "@vgcs/capture/testing";
import { textOf, tryDecodeTpdu } from "@vgcs/gsm";
import { describeMessage } from "@vgcs/report";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runScenarios } from "vgcs-testbed";
import { describeWith } from "./support/tools";

const FIELDS = {
  reference: ["gsm_a.group_call_reference", "gsm_a.dtap.gcc.call_ref"],
  mapReference: ["gsm_map.gr.asciCallReference", "gsm_map.sm.asciCallReference"],
  imsi: ["e212.imsi"],
  tmsi: ["3gpp.tmsi"],
  cell: ["gsm_a.bssmap.cell_ci"],
  talkerPriority: ["gsm_a.bssmap.talker_pri", "gsm_map.gr.talkerPriority"],
  text: ["gsm_sms.sms_text"],
  tpdu: ["gsm_a.rp.tpdu"],
  talkerInfo: ["gsm_a_bssmap.talker_identity_field", "gsm_map.gr.additionalInfo"],
  called: ["isup.called", "gsm_a.dtap.cld_party_bcd_num"],
  bssmapCause: ["gsm_a.bssmap.cause"],
  gccCause: ["gsm_a.dtap.gcc.cause"],
  rrCause: ["gsm_a.rr.RRcause"],
  isupCause: ["isup.cause_indicator"],
  layers: ["frame.protocols"],
  time: ["frame.time_epoch"],
};

/** From TS 48.008, TS 44.068, TS 44.018 and Q.850, for the causes that those name. */
const CAUSES = {
  bssmapCause: {
    callControl: 9,
    radioInterfaceFailure: 1,
    equipmentFailure: 0x20,
    requestedOptionNotAuthorized: 0x14,
    noRadioResourceAvailable: 0x21,
    preemption: 0x29,
  },
  gccCause: {
    normalClearing: 16,
    networkFailure: 17,
    userBusy: 20,
    congestion: 22,
    notOriginator: 23,
    notSubscribed: 33,
    noSuchCall: 38,
  },
  rrCause: { normalClearing: 0, preemption: 5 },
  isupCause: { normalClearing: 16, userBusy: 17, congestion: 42, networkFailure: 38 },
};

/** Messages of a standard protocol that are rightly given by name, on at least one of their hops. */
const BY_NAME = /^(UPLINK_ACCESS|CHANNEL_REQUEST|HANDOVER_ACCESS|EMERGENCY_RESET_\w+|NOTIFY)$/;
const isByName = ({ message, from, to, fields }, { elements }) =>
  describeMessage(message).protocol === undefined ||
  BY_NAME.test(message) ||
  [from, to].includes("smsc") ||
  (message === "SYSTEM_INFORMATION" && !fields.inService) ||
  (message === "CANCEL_LOCATION" && elements[to].role === "msc") ||
  (message === "ALERT_SERVICE_CENTRE" && !fields.msisdn);

/** A standard A interface gives a packet for each `wire` event, and none for its message lines. */
function hasPacket(line, { elements }) {
  const isStandard = (bss, msc) => elements[bss]?.aInterface === "3gpp" && elements[bss].msc === msc;
  return "message" in line ? !isStandard(line.from, line.to) && !isStandard(line.to, line.from) : line.event === "wire";
}

const fromTbcd = (hex) =>
  hex
    .replaceAll(":", "")
    .replace(/(.)(.)/g, "$2$1")
    .replace(/f+$/, "");
const fromUtf8 = (hex) => Buffer.from(hex.replaceAll(":", ""), "hex").toString();

describeWith("tshark")("the capture of every scenario", () => {
  const out = mkdtempSync(join(tmpdir(), "vgcs-capture-"));
  let pairs;

  beforeAll(async () => {
    const { scenarios } = await runScenarios([join(__dirname, "scenarios")], { on: "virtual", out });
    const folders = scenarios.flatMap(({ folder }) => folder ?? []);
    const captures = folders.map((folder) => readFileSync(join(out, folder, "trace.pcap")));
    const decoded = dissect(captures, [...new Set([...FAULT_FIELDS, ...Object.values(FIELDS).flat()])]);
    pairs = folders.flatMap((folder, index) => {
      const [header, ...lines] = readFileSync(join(out, folder, "trace.jsonl"), "utf8")
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line));
      const recorded = lines.filter((line) => hasPacket(line, header));
      expect([folder, decoded[index].length]).toEqual([folder, recorded.length]);
      // What is injected may be as misshapen as its scenario likes, and so may the answers.
      const injected = lines.findIndex(({ verb }) => verb === "inject");
      const sound = injected < 0 ? recorded : lines.slice(0, injected).filter((line) => hasPacket(line, header));
      return sound
        .map((line, at) => ({ where: `${folder} packet ${at + 1}`, header, line, packet: decoded[index][at] }))
        .filter(({ line }) => "message" in line);
    });
  }, 300_000);

  afterAll(() => rmSync(out, { recursive: true }));

  const offenders = (isWrong) =>
    pairs
      .filter(isWrong)
      .slice(0, 10)
      .map(({ where, line }) => `${where}: ${JSON.stringify(line)}`);
  function found(packet, kind) {
    const values = FIELDS[kind].flatMap((field) => packet[field] ?? []);
    // With the last part of a long text, tshark lists the earlier parts again.
    return kind === "text" ? values.slice(-1) : values;
  }

  /** Wherever `expected` gives a value, tshark must have decoded just that. */
  function compare(kind, expected, read = String) {
    const cases = pairs.flatMap(({ where, line, header, packet }) => {
      const value =
        found(packet, "layers")[0].endsWith(":data") && isByName(line, header)
          ? undefined
          : expected(line, header, packet);
      if (value === undefined || value === false) return [];
      return {
        where,
        message: line.message,
        trace: String(value),
        tshark: [...new Set(found(packet, kind).map((text) => read(text)))].join(),
      };
    });
    expect(cases.filter(({ trace, tshark }) => trace !== tshark).slice(0, 10)).toEqual([]);
    expect(cases.length).toBeGreaterThan(0);
  }
  const among = (line, pattern) => pattern.test(line.message);

  it("has nothing malformed", () => {
    expect(offenders(({ packet }) => isMalformed(packet))).toEqual([]);
  });

  it("gives by name only what has no standard encoding", () => {
    expect(
      offenders(
        ({ line, header, packet }) => found(packet, "layers")[0] === "exported_pdu:data" && !isByName(line, header),
      ),
    ).toEqual([]);
  });

  it("has MAP in every TCAP message but an abort", () => {
    expect(
      offenders(({ line, packet }) => found(packet, "layers")[0].endsWith("tcap") && line.message !== "ABORT"),
    ).toEqual([]);
  });

  it("has the trace's times", () => {
    expect(offenders(({ line, packet }) => Math.abs(found(packet, "time")[0] * 1000 - line.t) > 0.001)).toEqual([]);
  });

  it("has the trace's references", () => {
    compare(
      "reference",
      (line) => among(line, /^(VGCS_SETUP|VGCS_ASSIGNMENT_REQUEST|CONNECT|TERMINATION_REQUEST)$/) && line.call,
    );
    compare("reference", (line) => line.message === "SETUP" && Number(line.fields.groupId));
    compare(
      "mapReference",
      (line) => among(line, /^(PREPARE_GROUP_CALL|MT_FORWARD_SM_FOR_VGCS_REQ)$/) && line.call,
      fromTbcd,
    );
  });

  it("has the trace's IMSIs, TMSIs, numbers and cells", () => {
    // The first two have no place for one; tshark does not reach it in the rest.
    const hidden = (line, packet) =>
      among(line, /^(IAM|PROCESS_GROUP_CALL_SIGNALLING|PRIORITY_UPLINK_REQUEST|NOTIFICATION_RESPONSE)$/) ||
      "_ws.malformed" in packet ||
      (line.message === "IMMEDIATE_SETUP" && "info" in line.fields);
    compare(
      "imsi",
      (line, _, packet) =>
        !hidden(line, packet) && !line.fields.cause && (line.fields.imsi ?? line.fields.identity?.imsi),
    );
    compare(
      "tmsi",
      (line, _, packet) => !hidden(line, packet) && (line.fields.tmsi ?? line.fields.identity?.tmsi),
      Number,
    );
    compare("called", (line) => line.fields.called);
    compare(
      "cell",
      (line, { cells }) =>
        among(line, /^(VGCS_ASSIGNMENT_RE\w+|UPLINK_REQUEST_CONFIRM)$/) && cells[line.fields.cell].id,
      Number,
    );
  });

  it.each([
    ["bssmapCause", /^(CLEAR_REQUEST|CLEAR_COMMAND|UPLINK_RE\w+_(COMMAND|INDICATION)|VGCS_ASSIGNMENT_FAILURE)$/],
    ["gccCause", /^TERMINATION(_REJECT)?$/],
    ["rrCause", /^(CHANNEL|UPLINK)_RELEASE$/],
    ["isupCause", /^REL$/],
  ])("has the trace's causes, as %s", (kind, messages) => {
    compare(kind, (line) => among(line, messages) && CAUSES[kind][line.fields.cause], Number);
  });

  it("has the trace's talker priorities", () => {
    const carriers = /^(UPLINK_REQUEST(_ACKNOWLEDGE)?|UPLINK_SEIZED_COMMAND|\w+_GROUP_CALL_SIGNALLING)$/;
    compare(
      "talkerPriority",
      (line) => among(line, carriers) && { privileged: 1, emergency: 2 }[line.fields.talkerPriority],
      Number,
    );
  });

  it("has the trace's texts", () => {
    const carriers = /^(RP_DATA|VGCS_SMS|M[OT]_FORWARD_SM(_FOR_VGCS_REQ)?)$/;
    // tshark opens the TPDU of a VGCS SMS only once it has met an RP message. Before that it gives the octets.
    compare(
      "tpdu",
      (line) => line.message === "VGCS_SMS" && line.fields.shortMessage.tpdu,
      (hex) => hex.replaceAll(":", ""),
    );
    const opened = new Set();
    compare("text", (line, header) => {
      if (line.message === "RP_DATA") opened.add(header);
      if (line.message === "VGCS_SMS" && !opened.has(header)) return undefined;
      const data = among(line, carriers) && tryDecodeTpdu(Buffer.from(line.fields.shortMessage.tpdu, "hex"))?.data;
      return data && textOf([data]);
    });
    compare(
      "talkerInfo",
      (line) => (line.message === "VGCS_ADDITIONAL_INFO" ? line.fields.talkerInfo : line.fields.additionalInfo),
      fromUtf8,
    );
  });
});
