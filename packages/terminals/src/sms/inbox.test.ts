import type { Host } from "@vgcs/element";
import { acknowledgementData, encodeTpdu, splitData, textData, type UserData } from "@vgcs/gsm";
import fc from "fast-check";
import { Inbox } from "./inbox";

const TIME = Date.UTC(2026, 0, 1);

const message = (id: string, data: UserData, from = "491", time = TIME) => ({
  id,
  tpdu: encodeTpdu({ kind: "deliver", from, time, protocol: 0, data }),
});
const parts = (name: string, text: string, from?: string, time?: number) =>
  splitData(textData(text), 7).map((data, at) => message(`${name}.${at}`, data, from, time));

function open() {
  const record = jest.fn();
  return { record, inbox: new Inbox({ record } as unknown as Host, "4930") };
}

it("shows each long text once, however its parts are mixed and repeated", () => {
  const [one, other] = ["Weiche 😀 ".repeat(30), "0123456789".repeat(70)];
  const all = [...parts("a", one, "491"), ...parts("b", other, "492")];
  const arrivals = fc.shuffledSubarray([...all, ...all], { minLength: 2 * all.length });
  const property = fc.property(arrivals, (messages) => {
    const { inbox } = open();
    for (const arrived of messages) inbox.take(arrived);
    expect(inbox.texts.toSorted()).toEqual([other, one]);
  });
  fc.assert(property, { seed: 1 });
});

it("shows the same words twice if they were sent twice", () => {
  const { inbox } = open();
  for (const id of ["a", "b", "a"]) inbox.take(message(id, textData("Stop")));
  expect(inbox.texts).toEqual(["Stop", "Stop"]);
});

it("does not finish a new text with an old part that has its reference", () => {
  const { inbox } = open();
  inbox.take(parts("old", "o".repeat(200))[1]);
  for (const part of parts("new", "n".repeat(200), "491", TIME + 7_200_000)) inbox.take(part);
  expect(inbox.texts).toEqual(["n".repeat(200)]);
});

it("records a call acknowledgement, and shows no text for it", () => {
  const { inbox, record } = open();
  const acknowledgement = { call: "1299", start: TIME, end: TIME + 500 };
  inbox.take(message("a", acknowledgementData(acknowledgement)));
  expect([inbox.texts, inbox.acknowledgedBy]).toEqual([[], ["491"]]);
  expect(record.mock.calls).toEqual([[{ record: "callAcknowledged", by: "491", to: "4930", ...acknowledgement }]]);
});

it("takes the repetition of a message that arrived damaged", () => {
  const { inbox } = open();
  const whole = message("a", textData("Stop"));
  expect(inbox.take({ id: "a", tpdu: whole.tpdu.subarray(0, 5) })).toEqual({ kind: "damaged" });
  expect(inbox.take(whole)).toEqual({ kind: "text", text: "Stop" });
});

describe("where messages are known by their TPDU", () => {
  const openByTpdu = () => new Inbox({ wallClock: () => TIME } as Host, "4930", "tpdu");
  const data = textData("Stop");

  it("shows a message once under whichever id it comes, and an equal text with a later time stamp too", () => {
    const inbox = openByTpdu();
    for (const each of [message("a", data), message("b", data), message("a", data, "491", TIME + 1000)])
      inbox.take(each);
    expect(inbox.texts).toEqual(["Stop", "Stop"]);
  });

  it.each([true, false])("shows an own text once, and its next too, with the acceptance first: %s", (isFirst) => {
    const inbox = openByTpdu();
    const tpdu = encodeTpdu({ kind: "submit", reference: 1, to: "50", wantsReport: false, protocol: 0, data });
    const steps = [() => inbox.takeOwn({ id: "own", tpdu }), () => inbox.take(message("a", data, "4930"))];
    for (const step of isFirst ? steps : steps.toReversed()) step();
    expect(inbox.texts).toEqual(["Stop"]);
    inbox.take(message("b", data, "4930", TIME + 1000));
    expect(inbox.texts).toEqual(["Stop", "Stop"]);
  });
});
