import { header, sent, timed } from "@vgcs/inputs/testing";
import { UplinkTracker } from "./uplink";

function spans(...lines) {
  const seen = { call: [], turn: [], emergency: [] };
  const observer = Object.fromEntries(Object.entries(seen).map(([kind, list]) => [kind, (span) => list.push(span)]));
  const tracker = new UplinkTracker(header, observer);
  for (const [index, line] of timed([sent("north north-1 VGCS_SETUP"), ...lines]).entries()) tracker.add(line, index);
  const times = ({ from, to = "" }) => `${from}-${to}`;
  return {
    turns: seen.turn.map((turn) => `${turn.talker} ${turn.priority} ${times(turn)}`),
    calls: seen.call.map(times),
    emergencies: seen.emergency.map(times),
  };
}

const named = (mobile, turn) => sent(`${mobile} north-1 TALKER_INDICATION`, { turn });
const accepted = (turn, talkerPriority = "normal") =>
  sent("north north-1 UPLINK_REQUEST_ACKNOWLEDGE", { turn, talkerPriority });
const released = (turn) => sent("north-1 north UPLINK_RELEASE_INDICATION", { turn });

describe("who held the uplink", () => {
  it("is the caller first, once", () => {
    const setup = sent("driver1 north-1 SETUP", { connection: 1 });
    const seized = sent("north north-2 UPLINK_SEIZED_COMMAND", { turn: 1 });
    expect(spans(setup, seized, released(1), sent("north north-1 CONNECT", { connection: 1 })).turns).toEqual([
      "driver1 normal 2-3",
    ]);
  });

  it("is the first mobile to name itself, even after the acknowledgement", () => {
    expect(spans(accepted(1), named("guard", 1), named("driver1", 1)).turns).toEqual(["guard normal 1-"]);
  });

  it("is not changed by a pre-empted talker's release", () => {
    const { turns } = spans(
      named("driver1", 1),
      named("guard", 2),
      accepted(1),
      accepted(2, "privileged"),
      released(1),
    );
    expect(turns).toEqual(["driver1 normal 3-4", "guard privileged 4-"]);
  });

  it("follows the anchor, not a relay that has yet to hear from it", () => {
    const lateAtRelay = sent("south south-1 UPLINK_REQUEST_ACKNOWLEDGE", { turn: 1 });
    const lateFree = sent("south south-2 UPLINK_RELEASE_COMMAND");
    expect(spans(named("guard", 2), accepted(2, "privileged"), lateAtRelay, lateFree).turns).toEqual([
      "guard privileged 2-",
    ]);
  });

  it("becomes a normal talker at a reset, which ends emergency mode", () => {
    expect(
      spans(named("guard", 1), accepted(1, "emergency"), sent("north north-1 EMERGENCY_RESET_COMMAND")),
    ).toMatchObject({
      turns: ["guard emergency 2-3", "guard normal 3-"],
      emergencies: ["2-3"],
    });
  });

  it("is nobody once the anchor is killed, and emergency mode lasts until then", () => {
    const kill = (element) => ({ event: "action", verb: "kill", element });
    expect(spans(named("guard", 1), accepted(1, "emergency"), released(1), kill("south"), kill("north"))).toEqual({
      turns: ["guard emergency 2-3"],
      emergencies: ["2-5"],
      calls: ["0-5"],
    });
  });
});
