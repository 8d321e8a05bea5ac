import { DRIVERS, header, sent, timed } from "@vgcs/inputs/testing";
import { isTraced, MESSAGE_FIELDS } from "@vgcs/protocol";
import fc from "fast-check";
import { describeMessage } from "./catalogue";
import { LadderModel } from "./model";
import { ladderLines } from "./terminal";

function modelOf(lines, options = {}, network = header) {
  const model = new LadderModel(network, options);
  for (const line of timed(lines)) model.add(line);
  return model;
}

const story = ({ rows }) =>
  rows.map(
    ({ line, copies = [], again }) =>
      `${line.message ?? line.event} ${[line, ...copies].map(({ to }) => to)}${again ? ` +${again}` : ""}`,
  );

const busy = (cell, turn = 1) => sent(`north-1 ${cell} UPLINK_BUSY`, { turn });
const free = (cell) => sent(`north-1 ${cell} UPLINK_FREE`);
const FLOW = [
  sent("south north PROCESS_GROUP_CALL_SIGNALLING", { uplinkRequest: true }),
  sent("north north-gcr VGCS_TERMIN", {}, { call: "10001299" }),
  sent("north controller IAM"),
  sent("north north-vlr SEND_INFO_OUT", {}, { call: undefined }),
  sent("south-1 south UPLINK_REQUEST", { talkerPriority: "privileged" }),
  sent("south-1 s1 UPLINK_BUSY"),
  sent("driver3 south-1 UPLINK_ACCESS"),
];

describe("a ladder", () => {
  it("orders its columns as figure 2 does, whatever the order of the messages", () => {
    const { lanes } = modelOf(FLOW, { filter: { without: ["gcr"] } });
    expect(lanes.map(({ caption, name }) => `${caption} ${name}`)).toEqual([
      "MS driver3",
      "MSs cells",
      "BSS south-1",
      "MSC-A north",
      "VLR north-vlr",
      "FNT controller",
      "MSC-R south",
    ]);
  });

  it("gives only as many mobiles a column as it is asked to", () => {
    const { lanes } = modelOf([sent("driver3 south-1 UPLINK_ACCESS")], { mobileLanes: 0 });
    expect(lanes.map(({ name }) => name)).toEqual(["others", "south-1"]);
  });

  it("calls no MSC the anchor when calls with different anchors are shown", () => {
    expect(
      modelOf(FLOW)
        .lanes.filter(({ caption }) => caption.startsWith("MSC"))
        .map(({ caption }) => caption),
    ).toEqual(["MSC", "MSC"]);
  });

  it("folds repeats and other cells' copies, and never a change", () => {
    const lines = [
      busy("n1"),
      busy("n2"),
      busy("n1"),
      busy("n2"),
      busy("n1", 2),
      free("n1"),
      free("n1"),
      busy("n1", 2),
    ];
    expect(story(modelOf(lines))).toEqual([
      "UPLINK_BUSY n1,n2 +1",
      "UPLINK_BUSY n1",
      "UPLINK_FREE n1 +1",
      "UPLINK_BUSY n1",
    ]);
    expect(modelOf(lines, { filter: { unfolded: true } }).rows).toHaveLength(lines.length);
  });

  it("folds a change that a BSS announces cell by cell, unless that would reorder a cell's messages", () => {
    const notify = (cell) => sent(`north-1 ${cell} NOTIFICATION_NCH`);
    expect(story(modelOf([busy("n1"), notify("n1"), busy("n2"), notify("n2")]))).toEqual([
      "UPLINK_BUSY n1,n2",
      "NOTIFICATION_NCH n1,n2",
    ]);
    expect(story(modelOf([busy("n1"), notify("n1"), notify("n2"), busy("n2")]))).toEqual([
      "UPLINK_BUSY n1",
      "NOTIFICATION_NCH n1,n2",
      "UPLINK_BUSY n2",
    ]);
  });

  it("shows the first broadcasts of a call that is set up again", () => {
    const release = sent("north-1 n1 CHANNEL_RELEASE");
    expect(story(modelOf([free("n1"), release, free("n1")]))).toEqual([
      "UPLINK_FREE n1",
      "CHANNEL_RELEASE n1",
      "UPLINK_FREE n1",
    ]);
  });

  it("shows a repeat whose first sending is hidden", () => {
    expect(story(modelOf([free("n1"), free("n1"), free("n1")], { filter: { from: 1 } }))).toEqual([
      "UPLINK_FREE n1 +1",
    ]);
  });

  it.each([
    [{ parties: ["south"] }, ["PROCESS_GROUP_CALL_SIGNALLING", "UPLINK_REQUEST"]],
    [{ parties: ["s1"] }, ["UPLINK_BUSY", "UPLINK_ACCESS"]],
    [{ without: ["radio", "a", "msc", "vlr"] }, ["VGCS_TERMIN", "IAM"]],
    [{ call: "10001299" }, ["VGCS_TERMIN"]],
    [{ search: "uplink_req PRIVILEGED" }, ["UPLINK_REQUEST"]],
  ])("filters by %j", (filter, messages) => {
    expect(modelOf(FLOW, { filter }).rows.map(({ line }) => line.message)).toEqual(messages);
  });

  it("counts a connection's first messages to the call that a later one names", () => {
    const model = modelOf([
      sent("north-1 north SETUP", { connection: 5 }, { call: undefined }),
      sent("north-1 north SETUP", { connection: 6 }, { call: undefined }),
      sent("north north-1 CONNECT", { connection: 5 }),
    ]);
    model.filter = { call: DRIVERS };
    expect(model.rows.map(({ index }) => index)).toEqual([0, 2]);
  });

  it("gives a crowd of mobiles one column, and a chosen mobile its own", () => {
    const names = Object.keys(header.mobiles);
    const model = modelOf(names.map((name) => sent(`${name} north-1 UPLINK_ACCESS`)));
    expect(model.lanes.map(({ name }) => name)).toEqual([...names.slice(0, 8), "others", "north-1"]);
    model.filter = { parties: ["north-1", "visitor"] };
    expect(model.lanes.map(({ name }) => name)).toContain("visitor");
  });

  it("keeps only the newest lines when it has a capacity", () => {
    const { rows } = modelOf(Array(1000).fill(FLOW[0]), { capacity: 100 });
    expect(rows.length).toBeLessThanOrEqual(100);
    expect(rows.slice(-75).map(({ index }) => index)).toEqual(Array.from({ length: 75 }, (_, at) => 925 + at));
  });

  it("has the same rows whether it was fed line by line or filtered afterwards", () => {
    const lines = fc.array(fc.constantFrom(...FLOW, busy("n1"), busy("n2"), free("n1"), free("n2")), { maxLength: 40 });
    const filters = fc.record({
      parties: fc.subarray(["n2", "south", "north-1"]),
      from: fc.nat(5),
      unfolded: fc.boolean(),
    });
    fc.assert(
      fc.property(lines, filters, (trace, filter) => {
        const later = modelOf(trace);
        later.filter = filter;
        expect(story(later)).toEqual(story(modelOf(trace, { filter })));
      }),
      { seed: 1 },
    );
  });

  it("has a clause for every message that can be traced", () => {
    expect(Object.keys(MESSAGE_FIELDS).filter((name) => isTraced(name) && !describeMessage(name))).toEqual([]);
  });
});

describe("a ladder in the terminal", () => {
  it("draws arrows between lifelines, with each message as a flow line", () => {
    const lines = timed([
      { event: "step", index: 0, text: "press: driver1" },
      sent("driver1 north-1 UPLINK_ACCESS", { access: 9 }),
      sent("north north-1 UPLINK_REJECT_COMMAND", { cause: "callControl", turn: 4 }),
      { event: "linkDown", element: "north", peer: "south" },
    ]);
    expect([...ladderLines(header, lines, { width: 86 })]).toEqual([
      "          driver1     north",
      "      ms        north-1",
      "     0.0  ┄┄┄┄┄┄┄┄┄┄┄┄┄  1. press: driver1",
      "     1.0  ├────▶│     │  driver1 -> north-1 UPLINK_ACCESS",
      "     2.0  │     │◀────┤  north -> north-1 UPLINK_REJECT_COMMAND cause=callControl",
      "     3.0  │     │     ○  north: link to south down",
    ]);
  });

  it("prints no control character from a name, a step or a field", () => {
    const nasty = "\u001b[2J\u009b\u202e\r";
    const lines = timed([
      { event: "step", index: 0, text: nasty },
      sent(`${nasty} north IAM`, { info: nasty, [nasty]: 1 }),
    ]);
    const text = [...ladderLines(header, lines)].join("");
    expect(text).toContain("[2J");
    expect(text).not.toMatch(/[\p{Cc}\u202e]/u);
  });
});
