import { readTopology, stepFrom } from "@vgcs/inputs";
import { join } from "node:path";
import { lineMatches } from "./expect-flows";

const topology = readTopology(join(__dirname, "../../../../e2e/topologies/three-msc.yaml"));
const PROCESS = "PROCESS_GROUP_CALL_SIGNALLING";

test.each([
  ["any -> any UPLINK_REQUEST", "UPLINK_REQUEST", {}, true],
  ["any -> any UPLINK_REQUEST", "UPLINK_REQUEST_CONFIRM", {}, false],
  ["south -> north ABORT", "ABORT", {}, true],
  ["north -> south ABORT", "ABORT", {}, false],
  ["any -> any UPLINK_REQUEST talkerPriority=normal", "UPLINK_REQUEST", {}, true],
  ["any -> any UPLINK_REQUEST talkerPriority=normal", "UPLINK_REQUEST", { talkerPriority: "emergency" }, false],
  ["any -> any UPLINK_REQUEST talkerPriority", "UPLINK_REQUEST", {}, false],
  ["any -> any UPLINK_BUSY talkerPriority=normal", "UPLINK_BUSY", {}, false],
  ["any -> any UPLINK_BUSY talkerPriority=none", "UPLINK_BUSY", {}, true],
  [`any -> any ${PROCESS} talkerPriority=normal`, PROCESS, { uplinkRequest: true }, true],
  [`any -> any ${PROCESS} talkerPriority=normal`, PROCESS, { releaseGroupCall: true }, false],
  ["any -> any UPLINK_BUSY emergency=false", "UPLINK_BUSY", {}, true],
  ["any -> any UPLINK_BUSY emergency=no", "UPLINK_BUSY", { emergency: true }, false],
  ["any -> any UPLINK_BUSY emergency", "UPLINK_BUSY", {}, false],
  ["any -> any UPLINK_BUSY token", "UPLINK_BUSY", { token: 0 }, true],
  ["any -> any UPLINK_BUSY token emergency", "UPLINK_BUSY", { token: 7 }, false],
  ["any -> any UPLINK_BUSY call=drivers", "UPLINK_BUSY", {}, true],
  ["any -> any UPLINK_BUSY call=10001299", "UPLINK_BUSY", {}, false],
  [`any -> any ${PROCESS} imsi=driver1`, PROCESS, { imsi: "001010000000001" }, true],
  [`any -> any ${PROCESS} imsi=driver2`, PROCESS, { imsi: "001010000000001" }, false],
  [`any -> any ${PROCESS} stateAttributes`, PROCESS, { stateAttributes: {} }, true],
  ["any -> any PAGING groupIds=299", "PAGING", { groupIds: ["200", "299"] }, true],
])("`%s` against %s %j is %s", (text, message, fields, matches) => {
  const [wanted] = stepFrom({ expectFlow: [text] }, topology).lines;
  expect(lineMatches(wanted, { t: 0, from: "south", to: "north", message, call: "10001200", fields })).toBe(matches);
});

test("a nested field has its default only inside a message that is present", () => {
  const wanted = {
    message: PROCESS,
    fields: [{ name: "stateAttributes.downlinkAttached", value: "false", orAbsent: true }],
  };
  const matches = (fields) => lineMatches(wanted, { t: 0, from: "north", to: "south", message: PROCESS, fields });
  const sent = [{ stateAttributes: {} }, { stateAttributes: { downlinkAttached: true } }, { uplinkRequestAck: true }];
  expect(sent.map(matches)).toEqual([true, false, false]);
});
