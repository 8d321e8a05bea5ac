/** A real SMPP client writes to a group call. */
import { withNetwork } from "vgcs-testbed";
import { THREE_MSC } from "./support/command";
import { freePorts, startKannel } from "./support/kannel";
import { describeWith } from "./support/tools";

const TEXT = `Störung in Łódź ⚠ ${"Züge halten vor Signal N12 und warten auf Befehl. ".repeat(4)}Ende 🚦`;
const LISTENERS = ["driver2", "driver3", "driver4", "driver5", "foreman", "guard", "supervisor"];

describeWith("bearerbox", "smsbox")("Kannel", () => {
  test("sends a long text to a call in three MSC areas, and gets its receipt and a reply", async () => {
    const [port] = await freePorts(1);
    const smpp = { address: `127.0.0.1:${port}`, accounts: { kannel: { password: "secret", number: "+49 30 2000" } } };
    const everyone = (fields: object) => Object.fromEntries(LISTENERS.map((name) => [name, fields]));
    const within = "20s";

    await withNetwork(THREE_MSC, { override: { network: { sms: { smpp } } } }, async (network) => {
      await network.call({ by: "driver1", group: 200 });
      await network.expect({ driver1: "talking", ...everyone({ state: "listening" }) }, { within });
      const kannel = await startKannel({ port, systemId: "kannel", password: "secret" });
      try {
        expect(await kannel.send("+4918355010001200", TEXT)).toMatch(/^0: Accepted/);
        expect(await kannel.next("receipt")).toEqual({ type: "1", text: expect.stringContaining("stat:DELIVRD") });
        const inbox = [TEXT];
        await network.expect({ driver1: { inbox }, ...everyone({ inbox }), shunter1: { inbox: [] } }, { within });

        await network.sms({ by: "driver1", to: "+49 30 2000", text: "Verstanden, Zug hält" });
        expect(await kannel.next("reply")).toEqual({ from: "+4918351000001", text: "Verstanden, Zug hält" });
      } finally {
        await kannel.stop();
      }
    });
  }, 120_000);
});
