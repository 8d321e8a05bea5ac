/** What a message to a group call costs on each link, and how fast the service centre stores. */
import type { Element, Host } from "@vgcs/element";
import { encodeTpdu, textData } from "@vgcs/gsm";
import { planNetwork, topologyFrom } from "@vgcs/inputs";
import type { Message, SmscProvisioning } from "@vgcs/protocol";
import { withNetwork } from "@vgcs/runner";
import { SqliteStore } from "@vgcs/runtime";
import { ServiceCentre } from "@vgcs/sms";
import Sqlite from "libsql";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Figure } from "./figure";

const TEXT = "Track 2 closed between North and South until further notice";
const DESK = "49301000";
const ROUNDS = 5;
const MESSAGES = 2000;

const topology = (count: number) => ({
  mscs: Object.fromEntries(
    ["north", "south", "west"].map((msc) => [msc, { bss: { [`${msc}-1`]: { cells: [`${msc}-a`, `${msc}-b`] } } }]),
  ),
  groupCalls: { crew: { groupId: 200, areaId: 1, anchor: "north", cells: "all" } },
  subscribers: { caller: { cell: "north-a", groups: [200] }, member: { count, cells: "all", groups: [200] } },
  dispatchers: { desk: { number: DESK } },
});

/** The messages that each element sends to each peer because of one short message, the air's included. */
async function messagesByLink(listeners: number): Promise<Map<string, number>> {
  const counts = new Map<string, number>();
  let counting = false;
  let recipients = 0;
  const wrap = (name: string, host: Host, create: (host: Host) => Element) => {
    const send: Host["send"] = (peer, ...rest) => {
      if (counting) counts.set(`${name} ${peer}`, (counts.get(`${name} ${peer}`) ?? 0) + 1);
      host.send(peer, ...rest);
    };
    return create(Object.assign(Object.create(host) as Host, { send }));
  };
  // Nothing periodic falls into the time that is counted.
  const timers = { notification: "1min", t1: "1min", t2: "1min", radioLoss: "1min" };
  const options = { on: "virtual", seed: 1, wrap, override: { network: { timers } } } as const;
  await withNetwork(topology(listeners), options, async (network) => {
    network.testbed.observe({
      signal: (_t, _element, signal) => void (recipients += signal.kind === "delivered" ? signal.recipients : 0),
    });
    await network.call({ by: "caller", group: 200 });
    await network.wait("3s");
    counting = true;
    await network.sms({ by: "desk", to: "crew", text: TEXT });
    await network.wait("1s");
    counting = false;
  });
  if (recipients !== listeners + 1) throw new Error(`${recipients} of ${listeners + 1} got the message.`);
  return counts;
}

/** Acknowledged messages a second, from senders who each wait for an answer. The recipient is away. */
function storedRate(file: string, senders: number): Promise<number> {
  const own = planNetwork(topologyFrom(topology(1))).elements.smsc?.provisioning as SmscProvisioning;
  const store = new SqliteStore(file);
  const to = own.mobileNumbers[0] ?? "";
  const tpdu = encodeTpdu({ kind: "submit", reference: 0, to, wantsReport: false, protocol: 0, data: textData(TEXT) });
  let [submitted, acknowledged] = [0, 0];
  return new Promise((resolve, reject) => {
    const submit = () => {
      if (submitted === MESSAGES) return;
      const shortMessage = { id: `${DESK}-${++submitted}`, tpdu };
      centre.receive("desk", { type: "MO_FORWARD_SM", originator: DESK, shortMessage, furtherParts: [] });
    };
    const send = (_peer: string, report: Message) => {
      if (report.type !== "SUBMIT_REPORT" || report.cause) return reject(new Error("A message was refused."));
      if (++acknowledged < MESSAGES) return void setImmediate(submit);
      resolve((MESSAGES * 1000) / (performance.now() - began));
      store.close();
    };
    const after: Host["after"] = (delay, task) => {
      if (delay === 0) setImmediate(task);
      return { cancel: () => undefined };
    };
    const idle = { isUp: () => false, transition: () => undefined };
    const host = { ...idle, wallClock: Date.now, store: () => store, after, send } as unknown as Host;
    const centre = new ServiceCentre(host, own);
    const began = performance.now();
    for (let sender = 0; sender < senders; sender++) submit();
  });
}

/** One row in each commit, with the same journal, lock and durability as the service centre's. */
function bareRate(file: string): number {
  const database = new Sqlite(file);
  database.exec("PRAGMA locking_mode = EXCLUSIVE; PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL");
  database.exec("CREATE TABLE messages (text TEXT)");
  const insert = database.prepare("INSERT INTO messages VALUES (?)");
  const began = performance.now();
  for (let count = 0; count < MESSAGES; count++) insert.run(TEXT);
  const rate = (MESSAGES * 1000) / (performance.now() - began);
  database.close();
  return rate;
}

async function storing(): Promise<Figure[]> {
  const folder = mkdtempSync(join(tmpdir(), "vgcs-bench-"));
  const rounds: { bare: number; one: number; many: number }[] = [];
  try {
    for (let round = 0; round < ROUNDS; round++) {
      const file = (name: string) => join(folder, `${name}-${round}.sqlite`);
      const bare = bareRate(file("bare"));
      rounds.push({ bare, one: await storedRate(file("one"), 1), many: await storedRate(file("many"), 50) });
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  const mean = (key: "bare" | "one" | "many") =>
    Math.round(rounds.reduce((sum, round) => sum + round[key], 0) / ROUNDS);
  return (["one", "many"] as const).map((key) => ({
    measure: `messages stored for ${key === "one" ? "one sender" : "50 senders"}, against bare SQLite commits`,
    values: rounds.map((round) => round[key] / round.bare),
    unit: "times",
    target: { atLeast: 0.5 },
    detail: `${mean(key)} messages and ${mean("bare")} commits a second; the element and its store, without sockets`,
  }));
}

export async function measure(): Promise<Figure[]> {
  const [few, many] = [await messagesByLink(10), await messagesByLink(10_000)];
  const total = (counts: Map<string, number>) => [...counts.values()].reduce((sum, count) => sum + count, 0);
  return [
    {
      measure: "a group message to 10,000 listeners against one to 10, on the worst link",
      values: [Math.max(...[...many].map(([link, count]) => count / (few.get(link) ?? 0)))],
      unit: "times the messages",
      target: { atMost: 1 },
      detail: `${total(many)} against ${total(few)} messages on all links, in virtual time`,
    },
    ...(await storing()),
  ];
}
