/** Real traces, doctored as a user would doctor them: each fault is found, with its rule and its element. */
import { Checker } from "@vgcs/checker";
import { join } from "node:path";
import { folderWith, readLines, ROOT, vgcs } from "./support/command";

const CALL = "10001200";
const [UP, DOWN] = ["PROCESS_GROUP_CALL_SIGNALLING", "FORWARD_GROUP_CALL_SIGNALLING"];

/** `MESSAGE`, `FROM MESSAGE` or `FROM MESSAGE flag`. */
const matches = (pattern) => (line) => {
  const [from, message, flag] = pattern.includes(" ") ? pattern.split(" ") : ["any", pattern];
  return line.message === message && ["any", line.from].includes(from) && (!flag || line.fields[flag]);
};
const at = (find, pattern, change) => (lines) => {
  const index = lines[find](matches(pattern));
  if (index < 0) throw new Error(`The trace has no ${pattern}`);
  return lines.toSpliced(index, 1, ...change(lines[index]));
};
const each = (pattern, change) => (lines) => lines.flatMap((line) => (matches(pattern)(line) ? change(line) : [line]));
const dropAll = (pattern) => each(pattern, () => []);
const dropFirst = (pattern) => at("findIndex", pattern, () => []);
const doubleLast = (pattern) => at("findLastIndex", pattern, (line) => [line, line]);
const alter = (pattern, { fields = {}, ...keys }) =>
  each(pattern, (line) => [{ ...line, ...keys, fields: { ...line.fields, ...fields } }]);

/** `FROM TO MESSAGE flag`, with only what the contract names. */
const written = (text, t) => {
  const [from, to, message, flag] = text.split(" ");
  return { t, from, to, message, call: CALL, fields: flag ? { [flag]: true } : {} };
};
const insertAfter = (pattern, ...texts) =>
  at("findLastIndex", pattern, (line) => [line, ...texts.map((text) => written(text, line.t))]);
const append = (text) => (lines) => lines.toSpliced(-1, 0, written(text, lines.at(-1).t));
const unnumbered = (lines) =>
  lines.map((line) =>
    line.fields ? { ...line, fields: { ...line.fields, turn: undefined, instance: undefined } } : line,
  );

function verdict([header, ...lines], doctor = (same) => same) {
  const checker = new Checker(header);
  for (const line of doctor(lines)) checker.add(line);
  return checker.finish().map(({ rule, element }) => `${rule} ${element}`);
}

const RELAYED = [
  ["no CONNECT", dropAll("CONNECT"), "setup-answered south"],
  ["no CONNECT on the air", dropAll("south-1 CONNECT"), "setup-answered south-1"],
  ["no release indication", dropAll("UPLINK_RELEASE_INDICATION"), "has-cause south"],
  ["no release from a relay", dropAll(`west ${UP} uplinkReleaseIndication`), "talker-keeps-uplink north"],
  ["an end by a listener", alter("driver3 TERMINATION_REQUEST", { from: "driver1" }), "entitled-end south"],
  [
    "an end in another's name",
    alter(`south ${UP} releaseGroupCall`, { fields: { imsi: "001010000000001" } }),
    "entitled-end south",
  ],
  ["an end that no relay passed on", dropAll(`south ${UP} releaseGroupCall`), "entitled-end north"],
  ["a TERMINATION for a refusal", alter("TERMINATION_REJECT", { message: "TERMINATION" }), "entitled-end west"],
  ["no TERMINATION_REJECT", dropAll("TERMINATION_REJECT"), "request-answered west"],
  ["no TERMINATION", dropAll("TERMINATION"), "request-answered south"],
  ["no TERMINATION on the air", dropAll("south-1 TERMINATION"), "request-answered south-1"],
  ["a TERMINATION_REQUEST of no mobile", dropFirst("TERMINATION_REQUEST"), "has-cause west-1"],
  ["a second REL", doubleLast("REL"), "cleared-once north"],
  ["a second REL, written by hand", insertAfter("REL", "north west REL"), "cleared-once north"],
  ["a second TERMINATION", doubleLast("south TERMINATION"), "cleared-once south"],
  ["a second TERMINATION on the air", doubleLast("south-1 TERMINATION"), "has-cause south-1"],
  ["a second VGCS_TERMIN", doubleLast("south VGCS_TERMIN"), "cleared-once south"],
  ["no acknowledgement of the end signal", dropAll("SEND_GROUP_CALL_END_SIGNAL_ACK"), "nothing-left north"],
  ["no REL", dropAll("REL"), "nothing-left north"],
  ["no REL for the caller's circuit", dropFirst("REL"), "nothing-left north"],
  ["no PREPARE_GROUP_CALL_ACK", dropAll("PREPARE_GROUP_CALL_ACK"), "request-answered west"],
  ["no VGCS_ASSIGNMENT_RESULT", dropAll("west-1 VGCS_ASSIGNMENT_RESULT"), "request-answered west-1"],
  ["no VGCS_SETUP", dropAll("VGCS_SETUP"), "bss-prepared north"],
  ["no IAM", dropAll("IAM"), "has-cause west"],
  ["no ANM from a relay", dropAll("west ANM"), "request-answered west"],
  ["no ANM for the caller", dropAll("north ANM"), "has-cause south"],
  ["no end signal", dropAll("SEND_GROUP_CALL_END_SIGNAL"), "request-answered west"],
  ["no grant", dropAll("VGCS_UPLINK_GRANT"), "has-cause mobiles"],
  ["a second grant", doubleLast("VGCS_UPLINK_GRANT"), "one-grant south-1"],
  ["no UPLINK_FREE", dropAll("UPLINK_FREE"), "one-grant west-1"],
  ["no UPLINK_BUSY", dropAll("UPLINK_BUSY"), "one-grant west-1"],
  ["no notification", dropAll("NOTIFICATION_NCH"), "cell-notifies west-1"],
  ["a seized command missing", dropFirst("south UPLINK_SEIZED_COMMAND"), "has-cause south-2"],
  ["a release command missing", dropFirst("west UPLINK_RELEASE_COMMAND"), "has-cause west-1"],
  ["a relay not told of a talker", dropFirst(`north ${DOWN} uplinkSeizedCommand`), "has-cause west"],
  ["a request sent twice", doubleLast("UPLINK_REQUEST"), "uplink-answered south"],
  ["a request added", insertAfter("UPLINK_REQUEST_CONFIRM", "north-2 north UPLINK_REQUEST"), "uplink-answered north"],
  ["a request added at the end", append(`west north ${UP} uplinkRequest`), "uplink-answered north"],
  [
    "a second talker added",
    insertAfter("UPLINK_REQUEST_CONFIRM", "north-2 north UPLINK_REQUEST", "north north-2 UPLINK_REQUEST_ACKNOWLEDGE"),
    "one-talker north",
  ],
];

const WRITTEN = [
  "driver1 north-1 SETUP",
  "north-1 north SETUP",
  "north north-gcr VGCS_ATR_REQ",
  "north-gcr north VGCS_ATR_RES",
  "north north-1 VGCS_ASSIGNMENT_REQUEST",
  "north north-2 VGCS_ASSIGNMENT_REQUEST",
  "north-1 north VGCS_ASSIGNMENT_RESULT",
  "north-2 north VGCS_ASSIGNMENT_RESULT",
  "north north-1 CONNECT",
  "north-1 driver1 CONNECT",
  "north-1 north UPLINK_RELEASE_INDICATION",
  "north north-2 UPLINK_RELEASE_COMMAND",
  "north-2 north UPLINK_REQUEST",
  "north north-2 UPLINK_REQUEST_ACKNOWLEDGE",
  "north north-1 UPLINK_SEIZED_COMMAND",
].map(written);

const [ASK, LAST] = ["north-1 north UPLINK_REQUEST", "UPLINK_SEIZED_COMMAND"];
const BY_HAND = [
  ["a refused request", insertAfter(LAST, ASK, "north north-1 UPLINK_REJECT_COMMAND"), []],
  ["a second talker", insertAfter(LAST, ASK, "north north-1 UPLINK_REQUEST_ACKNOWLEDGE"), ["one-talker north"]],
  ["a request without an answer", insertAfter(LAST, ASK), ["uplink-answered north"]],
  [
    "an answer without a request",
    insertAfter(LAST, "north north-1 UPLINK_REJECT_COMMAND"),
    ["uplink-answered-once north"],
  ],
  ["no CONNECT", dropAll("CONNECT"), ["setup-answered north"]],
  [
    "a BSS that is never cleared",
    insertAfter(LAST, "north north-1 CLEAR_COMMAND", "north-1 north CLEAR_COMPLETE", "north north-gcr VGCS_TERMIN"),
    ["nothing-left north"],
  ],
];

describe.each(["virtual", "processes"])("a trace from %s", (on) => {
  let [relayed, texted] = [[], []];
  beforeAll(async () => {
    const out = folderWith();
    const names = ["relay-forwarding", "sms-to-group"];
    const files = names.map((name) => join(ROOT, `e2e/scenarios/${name}.yaml`));
    expect(await vgcs(out, "run", ...files, "--on", on, "--out", out)).toMatchObject({ code: 0 });
    [relayed, texted] = names.map((name) => readLines(out, name, "trace.jsonl"));
  });

  test.each(RELAYED)("is refused with %s", (_fault, doctor, finding) => {
    expect(verdict(relayed, doctor)).toContain(finding);
  });

  test("is refused without the answer to a group message", () => {
    expect(verdict(texted, dropAll("MT_FORWARD_SM_FOR_VGCS_RES"))).toContain("request-answered north");
  });

  test("can be asked after every line whether it is at rest, which changes nothing", () => {
    const [header, ...lines] = relayed;
    const [asked, left] = [new Checker(header), new Checker(header)];
    const answers = lines.map((line) => {
      for (const checker of [asked, left]) checker.add(line);
      return asked.isAtRest(line.t + 200);
    });
    expect(answers[lines.findIndex(matches("VGCS_ASSIGNMENT_REQUEST"))]).toBe(false);
    expect(answers.at(-1)).toBe(true);
    expect([asked.finish(), asked.occasions]).toEqual([left.finish(), left.occasions]);
  });

  test("passes as it is, and without its turns and instances", () => {
    for (const doctor of [undefined, unnumbered]) expect(verdict(relayed, doctor)).toEqual([]);
  });

  test.each(BY_HAND)("lends its header to one written by hand, with %s", (_fault, doctor, findings) => {
    expect(verdict([relayed[0], ...WRITTEN], doctor)).toEqual(findings);
  });
});
