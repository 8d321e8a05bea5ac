import type { Host } from "@vgcs/element";
import { decodeTpdu, type SmsStatusReport, submissionId, TP_STATUS } from "@vgcs/gsm";
import { MessageReferences } from "./message-references";
import { Outbox } from "./outbox";

const host = { random: () => 250, wallClock: () => Date.UTC(2026, 0, 1) } as Host;

function sendAll(texts: string[]) {
  const outbox = new Outbox(host, "491", () => undefined, new MessageReferences(host));
  const sent = [];
  for (const text of texts) outbox.write("4930", text);
  for (; outbox.next; outbox.accept()) sent.push(outbox.next);
  return { outbox, sent };
}

describe("with references for the standard A interface", () => {
  it("gives 600 equal texts of one moment different TPDUs, and each the id that the MSC derives", () => {
    const { sent } = sendAll(Array(600).fill("Stop"));
    expect(new Set(sent.map(({ id }) => id)).size).toBe(600);
    expect(sent.map(({ id }) => id)).toEqual(sent.map(({ tpdu }) => `491${submissionId(tpdu)}`));
  });

  it("takes a failure for its last text's only by the reference of one of its parts", () => {
    const { outbox, sent } = sendAll(["a".repeat(200), "b".repeat(200)]);
    const reports = sent.map(({ tpdu }) => {
      outbox.onStatusReport("", { ...decodeTpdu(tpdu), status: TP_STATUS.expired } as SmsStatusReport);
      return outbox.report;
    });
    expect(reports).toEqual(["accepted", "accepted", "failed", "failed"]);
  });
});
