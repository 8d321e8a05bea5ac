import fc from "fast-check";
import { symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { checked, Field } from "../reader/field";
import { parseText } from "../reader/parse";
import { fileWith, folderWith, problemsOf, ROOT, THREE_MSC } from "../testing/files";
import { findScenarios, readScenario, readTopology, scenarioText, stepFrom, topologyFrom } from "..";
import { stepShape } from "./steps";

const topology = readTopology(THREE_MSC);
const step = (yaml) => checked((context) => stepShape.read(new Field(parseText(yaml, "step", []), context)), topology);
const bodies = (steps) => steps.map(({ text: _text, source: _source, ...body }) => body);

const ACTIONS = [
  ["press: driver1", { verb: "press", by: "driver1" }],
  ["release: { by: guard, priority: emergency }", { verb: "release", by: "guard" }],
  ["together: [together: [press: driver1]]", { verb: "press", by: "driver1" }],
  ["CALL: { by: guard, group: alarm, Force: yes }", { verb: "call", by: "guard", group: "299", force: true }],
  ["call: { by: guard, group: 007 }", { verb: "call", by: "guard", group: "007" }],
  ["join: { by: guard, call: alarm }", { verb: "join", by: "guard", call: "10001299" }],
  ["dial: { by: signaller, to: drivers }", { verb: "dial", by: "signaller", to: "4918355010001200" }],
  ["sms: { by: guard, to: +49 30-1000, text: 007 }", { verb: "sms", by: "guard", to: "49301000", text: "007" }],
  ["speak: controller", { verb: "speak", by: "controller", for: 1000 }],
  ["failCell: n1", { verb: "failCell", cell: "n1" }],
  ["kill: controller", { verb: "kill", element: "controller" }],
  ["cut: [north-1, mobiles]", { verb: "cut", between: ["north-1", "mobiles"] }],
  ["loss: { between: [west, north], share: 7% }", { verb: "loss", between: ["west", "north"], share: 0.07 }],
  ["reconfigure: { cell: n1, call: alarm }", { verb: "reconfigure", cell: "n1", call: "10001299", after: 500 }],
];

describe("steps", () => {
  test.each(ACTIONS)("%s is resolved for the elements", (yaml, action) => {
    expect(step(yaml).actions).toEqual([action]);
  });

  test("an indication that is none is off", () => {
    const [{ fields }] = step("expect: { guard: { emergency: none, muted: None } }").expected;
    expect(fields).toEqual({ emergency: false, muted: false });
  });

  test("true and false say whether a field that is no flag is there", () => {
    const line = "any -> any FORWARD_GROUP_CALL_SIGNALLING shortMessage=true stateAttributes=no imsi=YES";
    expect(step(`expectFlow: [${line}]`).lines[0].fields).toEqual([
      { name: "shortMessage" },
      { name: "stateAttributes", value: "none", orAbsent: true },
      { name: "imsi" },
    ]);
  });

  test("names stand for digits in nested fields too", () => {
    const lines = "[any -> any CHANNEL_RELEASE groupChannel.call=alarm groupChannel.paging.imsi=driver1]";
    expect(step(`expectNo: ${lines}`).lines[0].fields.map(({ value }) => value)).toEqual([
      "10001299",
      "001010000000001",
    ]);
  });

  test("a fleet is refused in a flow, where expectNo would always hold", () => {
    expect(problemsOf(() => step("expectNo: [mobiles -> any SETUP]"))).toEqual([
      expect.stringMatching(/^step:1:12: .*name a mobile, or write any$/),
    ]);
  });

  test("a flow keeps the time for which it must hold", () => {
    expect(step("{ expectFlow: [any -> any IAM], for: 2s }")).toMatchObject({ within: 3000, for: 2000 });
  });

  test("an expectation keeps none, and the short forms", () => {
    const yaml = "{ expect: { guard: { call: None, hears: controller, inbox: none }, alarm: none }, for: 1s }";
    expect(bodies([step(yaml)])).toEqual([
      {
        kind: "expect",
        within: 3000,
        for: 1000,
        expected: [
          { kind: "subscriber", name: "guard", fields: { call: null, hears: ["controller"], inbox: [] } },
          { kind: "call", name: "alarm", fields: { status: "none" } },
        ],
      },
    ]);
    expect(stepFrom({ expect: { guard: { cause: null } } }, topology).expected[0].fields).toEqual({ cause: null });
  });

  test("a flow line is spelled as the trace spells it", () => {
    const [line] = step("expectNo: ANY->n1 uplink_busy TOKEN talkerpriority=EMERGENCY emergency=no call=alarm").lines;
    expect(line).toMatchObject({ from: undefined, to: "n1", message: "UPLINK_BUSY" });
    expect(line.fields).toEqual([
      { name: "token" },
      { name: "talkerPriority", value: "emergency" },
      { name: "emergency", value: "false", orAbsent: true },
      { name: "call", value: "10001299" },
    ]);
  });

  test("a flow line takes names and values with spaces", () => {
    const spaced = topologyFrom(topology.document, { subscribers: { "Train 7": { cell: "n1" } } });
    const [line] = stepFrom({ expectFlow: 'north-1 -> Train 7 ADDITIONAL_INFO talkerInfo="a b"' }, spaced).lines;
    expect(line).toMatchObject({ to: "Train 7", fields: [{ name: "talkerInfo", value: "a b" }] });
  });

  test.each([
    ["{ press: guard, since: action }", /`since` goes beside an expectation/],
    ["{ expect: { guard: idle }, since: start }", /action/],
    ["{ expectFlow: any -> any IAM, beyond: 1 }", /`beyond` goes beside expectNo/],
    ["expectNoRecord: { record: talkre }", /talker/],
    ["expectNoRecord: { record: talker, element: north-1 }", /north-1 writes no talker record: name one of north, /],
    ["expectNoRecord: { record: talker, outcome: expired }", /a talker record has no outcome: it has call, imsi/],
    ["pres: guard", /unknown key "pres": did you mean "press"\?/],
    ["press: gaurd", /unknown subscriber "gaurd": did you mean "guard"\?/],
    ["press: controller", /is a fixed dispatcher, and this needs a subscriber/],
    ["dtmf: { by: guard, digits: 1 }", /this needs a dispatcher/],
    ["move: { by: controller, to: n1 }", /this needs a mobile/],
    ["move: { by: guard, to: x9 }", /unknown cell "x9"/],
    ["call: guard", /write \{ by: ..., group: ... \}/],
    ["press: { by: guard, token: wrong }", /only with `force: true`/],
    ["cut: [north-1, south]", /no link between "north-1" and "south": north-1 has links to north, mobiles/],
    ["cut: [north, north]", /no link/],
    ["cut: [north]", /give two elements/],
    ["kill: guard", /name its fleet, "mobiles"/],
    ["wait: 5", /has no unit/],
    ["{ press: guard, release: guard }", /in one step/],
    ["{ press: guard, within: 1s }", /goes beside an expectation/],
    ["within: 1s", /needs a verb/],
    ["together: [wait: 1s]", /unknown key "wait"/],
    ["speak: { by: guard, wav: nowhere.wav }", /there is no such file/],
    [`speak: { by: guard, wav: ${THREE_MSC} }`, /three-msc.yaml: .*WAV/],
    ["record: { by: guard, to: ../x.wav }", /give a bare name/],
    ["expect: {}", /expects nothing/],
    ["expect: { guard: {} }", /expects nothing/],
    ["expect: { guard: { hears: } }", /has no value/],
    ["expect: { guard: { cause: } }", /has no value/],
    ["expect: { guard: connected }", /unknown value "connected"/],
    ["expect: { controller: { uplink: free } }", /unknown key "uplink"/],
    ["expectTalker: []", /at least one subscriber/],
    ["expectNo: []", /at least one line/],
    ["expectNo: north south ABORT", /expected a line such as/],
    ["expectNo: nort -> any ABORT", /did you mean "north"/],
    ["expectNo: n1 -> any UPLINK_BUSY", /name its BSS, "north-1"/],
    ["expectNo: any -> any UPLINK_BUZY", /did you mean "UPLINK_BUSY"/],
    ["expectNo: any -> any SPEECH", /never traced/],
    ["expectNo: any -> any UPLINK_BUSY constructor", /unknown field "constructor"/],
    ["expectNo: any -> any UPLINK_BUSY token.x", /unknown field "token.x"/],
    ["expectNo: any -> any UPLINK_BUSY talkerPriority=high", /unknown value "high"/],
  ])("%s is refused", (yaml, message) => {
    expect(problemsOf(() => step(yaml))).toEqual([expect.stringMatching(message)]);
  });
});

describe("scenario files", () => {
  test("a step knows its place, and --override is merged after the scenario's own", () => {
    const folder = folderWith({
      "a.yaml": `topology: ${THREE_MSC}\noverride: { network: { timers: { t1: 1s, t2: 1s } } }\nsteps:\n  - press: guard`,
      "last.yaml": "network: { timers: { t2: 2s } }",
    });
    const file = join(folder, "a.yaml");
    const scenario = readScenario(file, { override: join(folder, "last.yaml") });
    expect(scenario.topology.network.timers).toMatchObject({ t1: 1000, t2: 2000, txx: 3000 });
    expect(scenario).toMatchObject({
      name: "a",
      steps: [{ text: "press: guard", source: { file, line: 4, column: 5 } }],
    });
  });

  test("the steps are checked even if the topology is bad or missing", () => {
    const folder = folderWith({
      "t.yaml": "mscs: { m: { bss: { b: { cells: c } } } }\nsubscribers: { s: { cell: d } }",
      "a.yaml": "topology: t.yaml\ncovers: [UP-99]\nsteps:\n  - press: s\n  - expectNo: [m -> b NO]",
      "b.yaml": "topology: u.yaml\nsteps: [wait: 1]",
    });
    const places = (name) => problemsOf(() => readScenario(join(folder, name))).map((line) => line.split(": ")[0]);
    expect(places("a.yaml")).toEqual(["t.yaml:2:27", "a.yaml:2:10", "a.yaml:5:23"]);
    expect(places("b.yaml")).toEqual(["b.yaml:1:11", "b.yaml:2:15"]);
  });

  test("a deadline needs an action before it", () => {
    const file = fileWith(
      `topology: ${THREE_MSC}\nsteps:\n  - { expect: { guard: idle }, since: action }\n  - press: guard`,
    );
    expect(problemsOf(() => readScenario(file))).toEqual([expect.stringMatching(/:3:39: .*no action comes before/)]);
  });

  test("a topology is not taken for a scenario", () => {
    expect(problemsOf(() => readScenario(THREE_MSC))).toEqual([expect.stringContaining("this is a topology")]);
  });

  test("a folder gives its scenarios, and the files that may be broken ones, each once", () => {
    const folder = folderWith({
      "s10.yaml": "steps: []",
      "s2.YML": "topology: t.yaml\nstpes: []",
      "deep/s.json": '{"steps": []}',
      "broken.yaml": "steps: [",
      "t.yaml": "mscs: {}",
      "load.yaml": "topology: t.yaml\nduration: 1s",
      "override.yaml": "elements: {}",
      "manifest.yaml": "kind: Pod\n---\nkind: Pod",
      "package.json": "{}",
      ".github/ci.yaml": "steps: []",
      "node_modules/a/s.yaml": "steps: []",
    });
    symlinkSync(folder, join(folder, "loop"));
    const found = findScenarios([folder, join(folder, "s10.yaml")]).map((file) => relative(folder, file));
    expect(found).toEqual(["broken.yaml", "deep/s.json", "s2.YML", "s10.yaml"]);
    expect(problemsOf(() => findScenarios([folderWith({})]))).toEqual([expect.stringContaining("no scenario found")]);
  });
});

describe("writing a scenario", () => {
  const reread = (scenario) => readScenario(fileWith(scenarioText(scenario)));

  test("every action, and every step of the starter files, is read back the same", () => {
    const steps = [
      ...ACTIONS.map(([yaml]) => yaml),
      "{ expect: { guard: idle }, within: 2s, since: action }",
      "{ expectNo: any -> any IAM, within: 10ms, since: action, beyond: 2 }",
      "expectRecord: { record: callSetUp, element: north, call: drivers, imsi: none, dispatcher: controller }",
      "{ expectNoRecord: [{ record: talker, imsi: guard }], for: 1s }",
    ].map(step);
    const scenarios = findScenarios([join(ROOT, "starter")]).map((file) => readScenario(file));
    for (const scenario of [{ name: "007", topology, seed: 7, only: "virtual", steps }, ...scenarios]) {
      const again = reread(scenario);
      expect(bodies(again.steps)).toEqual(bodies(scenario.steps));
      expect([again.name, again.seed, again.only]).toEqual([scenario.name, scenario.seed, scenario.only]);
      expect(again.topology.document).toEqual(scenario.topology.document);
    }
  });

  test("any text survives", () => {
    const awkward = fc.constantFrom(
      "",
      "null",
      "~",
      " a ",
      "a\r\nb",
      "#1",
      "*a",
      "a: b",
      "\u001b[0m",
      "none",
      "a\n\n b",
    );
    const texts = fc.array(fc.oneof(awkward, fc.string(), fc.string({ unit: "binary" })), { minLength: 30 });
    const survives = (all) => {
      const steps = all.flatMap((text) => [
        stepFrom({ sms: { by: "guard", to: "driver1", text } }, topology),
        stepFrom({ expect: { guard: { inbox: [text] } } }, topology),
      ]);
      expect(bodies(reread({ name: "a", topology, steps }).steps)).toEqual(bodies(steps));
    };
    fc.assert(fc.property(texts, survives), { seed: 3, numRuns: 15 });
  });
});
