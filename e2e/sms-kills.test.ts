/** The service centre's process is killed again and again while terminals write to each other. */
import { withNetwork } from "vgcs-testbed";

const KILLS = 50;
const NETWORK = {
  mscs: { msc: { bss: { bss: { cells: ["cell"] } } } },
  groupCalls: { crew: { groupId: 200, areaId: 1, anchor: "msc", cells: "all" } },
  subscribers: { anna: { cell: "cell", groups: [200] }, bert: { cell: "cell", groups: [200] }, carl: { cell: "cell" } },
  dispatchers: { desk: { number: "+49 30 1000" }, office: { number: "+49 30 2000" } },
};

test(`no message is lost, doubled or overtaken in ${KILLS} kills of the service centre`, async () => {
  const sent = { crew: [] as string[], desk: [] as string[] };
  await withNetwork(NETWORK, {}, async (network) => {
    const write = (by: string, to: keyof typeof sent, text: string) => {
      sent[to].push(text);
      return { sms: { by, to, text } };
    };
    let acknowledged = 0;
    network.testbed.observe({
      trace: (line) => void (acknowledged += Number(line.from === "smsc" && line.message === "SUBMIT_REPORT")),
    });

    for (let round = 0; round < KILLS; round++) {
      // The kill falls after a different number of acknowledgements each time, with more on their way.
      const due = acknowledged + 1 + (round % 5);
      await network.together(
        ...[1, 2, 3, 4].map((count) => write("office", "crew", `${round}.${count}`)),
        write("office", "crew", `${round} in parts ${"ł".repeat(100)}`),
        write("carl", "desk", `${round}`),
      );
      expect(await network.testbed.until(() => acknowledged >= due, 30_000)).toBe(true);
      await network.kill("smsc");
      await network.start("smsc");
    }

    const members = { inbox: sent.crew };
    const senders = { report: "accepted", inbox: [] } as const;
    await network.expect(
      { anna: members, bert: members, desk: { inbox: sent.desk }, office: senders, carl: senders },
      { within: "60s", for: "500ms" },
    );
  });
}, 300_000);
