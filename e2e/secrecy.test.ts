/** What ciphering hides on the radio, and what a run's files never show. */
import { reservePorts } from "@vgcs/lab";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { startNetwork, withNetwork } from "vgcs-testbed";
import { WebSocket, WebSocketServer } from "ws";
import { folderWith, startCommand, THREE_MSC, VGCS } from "./support/command";

/** Passes the radio link through, and keeps every frame of both directions. */
async function tap(port: number, to: number) {
  const frames: Buffer[] = [];
  const server = new WebSocketServer({ host: "127.0.0.1", port });
  server.on("connection", (fleet) => {
    const bss = new WebSocket(`ws://127.0.0.1:${to}/`);
    fleet.pause();
    bss.on("open", () => fleet.resume());
    for (const [from, onward] of [
      [fleet, bss],
      [bss, fleet],
    ]) {
      from.on("message", (frame: Buffer) => {
        frames.push(frame);
        onward.send(frame);
      });
      from.on("error", () => onward.terminate()).on("close", () => onward.terminate());
    }
  });
  await once(server, "listening");
  return { frames, close: () => server.close() };
}

const TEXT = "Пути свободны";

/** A call with a talker and a message to the group. Gives the octets on the radio socket, and the tokens. */
async function overhear(ciphered: boolean) {
  const { ports, release } = await reservePorts(3);
  const [tapped, behind, msc] = ports;
  const topology = {
    mscs: { yard: { bss: { hump: { cells: ["east", "west"] } } } },
    groupCalls: { shunting: { groupId: 500, areaId: 7, anchor: "yard", cells: "all", ciphered } },
    subscribers: { ada: { cell: "east", groups: [500] }, ben: { cell: "west", groups: [500] } },
    dispatchers: { desk: { number: "49301000" } },
    elements: { hump: { address: `127.0.0.1:${tapped}` }, yard: { address: `127.0.0.1:${msc}` } },
  };
  const wire = await tap(tapped, behind);
  const listen = ["--listen", `127.0.0.1:${behind}`];
  const folder = folderWith({ "lab.json": topology });
  const bss = startCommand(folder, process.execPath, [VGCS, "node", "hump", "--topology", "lab.json", ...listen]);
  try {
    const network = await startNetwork(topology, { override: { elements: { hump: { external: true } } } });
    try {
      await network.call({ by: "ada", group: 500 });
      await network.expect({ ada: "talking", ben: { uplink: "busy" } });
      await network.release("ada");
      await network.expect({ ada: "listening", ben: { uplink: "free" } });
      await network.press("ben");
      await network.expect({ ben: "talking", ada: { uplink: "busy" } });
      await network.sms({ by: "desk", to: "507500", text: TEXT });
      await network.expect({ ada: { inbox: [TEXT] }, ben: { inbox: [TEXT] } });
    } finally {
      await network.stop();
    }
    const shown = await network.messages("hump -> any UPLINK_BUSY token");
    return { air: Buffer.concat(wire.frames), tokens: shown.map(({ fields }) => Number(fields.token)) };
  } finally {
    bss.child.kill();
    await bss.ended;
    wire.close();
    release();
  }
}

const asUcs2 = Buffer.from(TEXT, "utf16le").swap16();

test("the radio socket of a clear call shows a short message's text", async () => {
  const { air } = await overhear(false);
  expect(air.includes(asUcs2)).toBe(true);
});

test("the radio socket of a ciphered call shows neither the text nor any token", async () => {
  const { air, tokens } = await overhear(true);
  expect(air.includes(asUcs2)).toBe(false);
  expect(new Set(tokens).size).toBeGreaterThanOrEqual(2);
  for (const token of tokens) {
    const fixed32 = Buffer.alloc(4);
    fixed32.writeUInt32LE(token);
    expect(air.includes(fixed32)).toBe(false);
  }
});

test("no key is in a log, trace, record, capture or report", async () => {
  const keys = new Set<string>();
  const collect = (value, name?) => {
    if (value instanceof Uint8Array && (name === "key" || name === "vstk"))
      keys.add(Buffer.from(value).toString("hex"));
    else if (typeof value === "object") for (const entry of Object.entries(value ?? {})) collect(entry[1], entry[0]);
  };
  const wrap = (_name, host, create) =>
    create({
      ...host,
      send(peer, message, air, key) {
        collect({ message, key });
        host.send(peer, message, air, key);
      },
    });
  const out = folderWith();
  const override = { network: { keySeed: "the lab's own secret" } };
  await withNetwork(THREE_MSC, { on: "virtual", wrap, out, override }, async (network) => {
    await network.call({ by: "shunter1", group: 500 });
    await network.expect({ shunter1: "talking", shunter2: { uplink: "busy" } });
    await network.press({ by: "shunter2", priority: "privileged" });
    await network.expect({ shunter2: "talking" });
  });

  // The short-term key, one for each of two cells, and two subscribers' own.
  expect(keys.size).toBeGreaterThanOrEqual(5);
  const files = readdirSync(out, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  expect(files.map(({ name }) => name)).toEqual(expect.arrayContaining(["trace.pcap", "report.html", "west.log"]));
  const written = Buffer.concat(files.map(({ parentPath, name }) => readFileSync(join(parentPath, name))));
  expect(written.includes("own secret")).toBe(false);
  for (const key of keys) {
    const octets = Buffer.from(key, "hex");
    const forms = [octets, key, key.toUpperCase(), octets.toString("base64"), [...octets].join(",")];
    expect(forms.filter((form) => written.includes(form))).toEqual([]);
  }
});
