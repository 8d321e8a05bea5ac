/** TS 43.068 11.3.9.2 under every setting, and short messages under faults. In virtual time. */
import fc from "fast-check";
import { join } from "node:path";
import { type Network, withNetwork } from "vgcs-testbed";

const TOPOLOGY = join(__dirname, "topologies/short-messages.yaml");
const RUNS = Number(process.env.VGCS_SEEDS ?? 5) * 6;

async function callUp(network: Network, group: number) {
  await network.call({ by: "anna", group });
  await network.expect({ anna: "talking", nils: "listening", sara: "listening", sven: "listening" }, { within: "9s" });
}

/** Confidentiality, privacy, ciphering; then whether a talker on the group channel sends and receives on its SACCH. */
const CASES = [
  [true, true, false, false, false],
  [true, true, true, false, true],
  [true, false, false, false, false],
  [true, false, true, true, true],
  [false, true, false, false, true],
  [false, true, true, false, true],
  [false, false, false, true, true],
  [false, false, true, true, true],
];

describe.each(CASES)(
  "confidentiality %s, privacy %s, ciphering %s",
  (confidentiality, privacy, ciphered, sends, gets) => {
    test.each([
      ["nils", "group", "ideal"],
      ["sara", "group", "ideal"],
      ["sara", "group", "gsm"],
      ["nils", "dedicated", "ideal"],
      ["sara", "dedicated", "gsm"],
    ])("%s talks on a %s channel with %s radio", async (by, talkerChannel, radio) => {
      const override = { network: { sms: { confidentiality, privacy }, talkerChannel, radio } };
      const patience = { within: "15s" } as const;
      const dedicated = talkerChannel === "dedicated";
      await withNetwork(TOPOLOGY, { on: "virtual", seed: 1, override }, async (network) => {
        await callUp(network, ciphered ? 300 : 200);
        await network.release("anna");
        const talk = async () => {
          await network.expect({ [by]: { uplink: "free" } }, patience);
          await network.press(by);
          await network.expect({ [by]: "talking" }, patience);
        };
        await talk();

        await network.sms({ by, to: ciphered ? "secret" : "open", text: "all" });
        await network.expect({ [by]: { state: "talking", inbox: ["all"] }, sven: { inbox: ["all"] } }, patience);

        await network.sms({ by: "visitor", to: by, text: "in" });
        if (!gets && !dedicated) {
          await network.expect(
            { [by]: { state: "talking", paged: "sms", inbox: ["all"] } },
            { ...patience, for: "2s" },
          );
          await network.answer(by);
          await network.expect({ [by]: { state: "listening", inbox: ["all", "in"] } }, patience);
          await talk();
        }
        await network.expect({ [by]: { state: "talking", paged: "none", inbox: ["all", "in"] } }, patience);

        await network.sms({ by, to: "sven", text: "out" });
        const state = sends || dedicated ? "talking" : "listening";
        await network.expect({ [by]: { state, report: "accepted" }, sven: { paged: "sms" } }, patience);
        await network.answer("sven");
        await network.expect(
          { sven: { state: "listening", inbox: ["all", "out"] }, anna: { inbox: ["all"] } },
          patience,
        );

        const onAir = (await network.messages("any -> any RP_DATA")).filter(({ channel }) => channel);
        expect(onAir.filter((line) => line.channel === "dedicated" && !line.ciphered && confidentiality)).toEqual([]);
        expect(onAir.filter(({ channel }) => channel === "group")).toHaveLength(dedicated ? 0 : 1 + +sends + +gets);
      });
    });
  },
);

test("every text arrives once and in order, whatever is killed or cut off and when", async () => {
  const mobiles = ["anna", "nils", "sara", "sven", "dora", "signaller"];
  const elements = ["smsc", "sms-gmsc", "hlr", "north", "south", "north-gcr", "south-vlr", "north-1", "south-1"];
  const links = [
    "smsc sms-gmsc",
    "sms-gmsc hlr",
    "sms-gmsc south",
    "sms-gmsc north",
    "south south-1",
    "mobiles south-1",
    "controller smsc",
    "south hlr",
  ];
  const mobile = fc.constantFrom(...mobiles);
  const fault = fc.oneof(
    fc.constantFrom(...elements).map((name) => [{ kill: name }, { start: name }]),
    fc.constantFrom(...links).map((link) => [{ cut: link.split(" ") }, { heal: link.split(" ") }]),
    mobile.map((by) => [{ loseRadio: by }, { regainRadio: by }]),
    fc.tuple(mobile, fc.constantFrom("n1", "s1")).map(([by, to]) => [{ move: { by, to } }, { answer: by }]),
  );
  const party = fc.constantFrom(...mobiles, "controller");
  const step = fc.record({ by: party, to: party, long: fc.boolean(), after: fc.nat(150), fault, lasts: fc.nat(3000) });
  const radio = fc.constantFrom("ideal", "gsm");

  const property = fc.asyncProperty(
    fc.array(step, { minLength: 4, maxLength: 8 }),
    fc.nat(),
    radio,
    async (steps, seed, radio) => {
      await withNetwork(TOPOLOGY, { on: "virtual", seed, override: { network: { radio } } }, async (network) => {
        await network.call({ by: "anna", group: 200 });
        await network.wait("2s");
        const sent = steps.map(({ by, to, long }, at) => ({
          by,
          to,
          text: `${by} ${at} ${"ł".repeat(long ? 150 : 0)}.`,
        }));
        for (const [at, { after, fault, lasts }] of steps.entries()) {
          await network.sms(sent[at]);
          await network.wait(`${after * (radio === "gsm" ? 15 : 1)}ms`);
          await network.step(fault[0]);
          await network.wait(`${lasts}ms`);
          await network.step(fault[1]);
        }
        await network.wait("30s");
        for (const by of mobiles) await network.answer(by);
        await network.wait("40s");
        for (const name of [...mobiles, "controller"]) {
          const { inbox } = await network.view(name);
          const bySender = (one: string, other: string) => one.split(" ")[0].localeCompare(other.split(" ")[0]);
          const due = sent.filter(({ to }) => to === name).map(({ text }) => text);
          expect([name, inbox.toSorted(bySender)]).toEqual([name, due.toSorted(bySender)]);
        }
      });
    },
  );
  await fc.assert(property, { seed: 11, numRuns: RUNS, endOnFailure: true });
}, 600_000);
