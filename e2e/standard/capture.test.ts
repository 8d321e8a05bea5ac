/** What really passes on the standard A interface, as `trace.pcap` has it. */
import { dissect, FAULT_FIELDS, isMalformed } from "@vgcs/capture/testing";
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { folderWith, readLines, ROOT, vgcs } from "../support/command";
import { STANDARD } from "../support/scenarios";
import { describeWith } from "../support/tools";

const SCENARIOS = [
  "priority-and-emergency",
  "token",
  "sms-during-call",
  "sms-to-group",
  "dispatchers/moving-dispatcher",
  "mobiles/handover-details",
  "cells/failure-and-repair",
];
let runs;

beforeAll(async () => {
  const folder = folderWith();
  const files = SCENARIOS.map((name) => join(ROOT, "e2e/scenarios", `${name}.yaml`));
  const { code, output } = await vgcs(
    folder,
    "run",
    ...files,
    "--on",
    "virtual",
    "--override",
    STANDARD,
    "--out",
    "out",
  );
  expect([code, output]).toEqual([0, expect.any(String)]);
  runs = SCENARIOS.map((name) => {
    const lines = readLines(folder, "out", basename(name), "trace.jsonl");
    const wire = lines.filter(({ event }) => event === "wire").map(({ octets }) => octets);
    return { lines, wire, capture: readFileSync(join(folder, "out", basename(name), "trace.pcap")) };
  });
});

test("the capture has each message's octets, in their order", () => {
  for (const { wire, capture } of runs) {
    let at = 0;
    const missing = wire.filter((octets) => (at = capture.indexOf(octets, at, "hex") + 1) === 0);
    expect([wire.length > 100, missing]).toEqual([true, []]);
  }
});

test("no turn, instance or connection number is on the wire, nor in the fields of its messages", () => {
  for (const { lines, wire } of runs) {
    const numbers = lines.flatMap(({ fields, inferred }) => [fields?.connection, inferred?.turn, inferred?.instance]);
    const large = [...new Set(numbers.filter((number) => number >= 2 ** 24))].map((number) =>
      number.toString(16).padStart(8, "0"),
    );
    const forms = large.flatMap((digits) => [digits, Buffer.from(digits, "hex").reverse().toString("hex")]);
    expect([forms.length > 0, forms.filter((digits) => wire.join(" ").includes(digits))]).toEqual([true, []]);
    const requests = lines.filter(({ message }) => message === "UPLINK_REQUEST" || message === "VGCS_SETUP");
    expect(requests.filter(({ fields }) => "turn" in fields || "instance" in fields)).toEqual([]);
  }
});

describeWith("tshark")("tshark", () => {
  test("names each procedure, and finds nothing malformed but by its fault with talker priorities", () => {
    const packets = dissect(
      runs.map(({ capture }) => capture),
      [...FAULT_FIELDS, "m3ua.version"],
    )
      .flat()
      .filter((packet) => "m3ua.version" in packet);
    expect(packets).toHaveLength(runs.flatMap(({ wire }) => wire).length);
    expect(packets.filter(isMalformed)).toEqual([]);
    const infos = packets.map((packet) => packet["_ws.col.Info"]).join("\n");
    const names = [
      "Reset Acknowledge",
      "VGCS/VBS Setup Ack",
      "Uplink Request Confirmation",
      "Cipher Mode Command",
      "VGCS SMS",
    ]
      .concat([
        "Handover Required",
        "Handover Request Acknowledge",
        "Handover Command",
        "Handover Detect",
        "Handover Complete",
      ])
      .concat(["Resource Request", "Resource Indication", "Paging", "CP-ACK", "Clear Complete", "RLC"]);
    expect(names.filter((name) => !infos.includes(name))).toEqual([]);
  });
});
