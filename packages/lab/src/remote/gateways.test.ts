import { decodeM3ua, encodeM3ua } from "@vgcs/gsm";
import { TestbedError } from "@vgcs/testbed";
import { bindUdp } from "@vgcs/transport";
import { closeAll, closeLater, eventually, LOOPBACK, sctpEnd } from "@vgcs/transport/testing";
import { once } from "node:events";
import { connect, createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { dataFrom, gatewayLab, startedGatewayLab } from "./testing/toy-gateway";
import { send, stopLabs, toyLab } from "./testing/toy-lab";

afterEach(() => Promise.all([stopLabs(), closeAll()]));

const between = ["a", "b"];
const HANDSHAKE = [encodeM3ua({ type: "ASPUP" }), encodeM3ua({ type: "ASPAC" })];
const eventsOf = (toy, peer) => toy.events.filter((event) => event.endsWith(peer)).map((event) => event.split(" ")[0]);
const droppedAt = async (testbed, name) => (await testbed.status()).find(({ element }) => element === name).dropped;

/** Writes to a TCP port, and resolves when the other end has closed. */
function callOverTcp({ host, port }, ...messages) {
  const socket = connect(port, host).resume();
  socket.write(Buffer.concat(messages));
  return once(socket, "close");
}

describe.each(["sctp", "tcp"])("a link with a gateway over %s", (transport) => {
  describe.each([[[]], [["b"]]])("with %j foreign", (foreign) => {
    it("traces each message once, before its effects, and the octets that passed", async () => {
      const { testbed, toys, trace, hops } = await startedGatewayLab({ transport, foreign });
      await testbed.act([send("a", "b>a>b>a", "!")]);
      await eventually(() => toys.a.inbox.length > 0);
      await testbed.flush();
      expect(hops()).toEqual(["ab!", "ba!", "ab!", "ba!"]);
      const wire = trace.filter(({ event }) => event === "wire");
      expect(wire.map(({ from, octets }) => `${from} ${decodeM3ua(Buffer.from(octets, "hex")).type}`)).toEqual([
        ...["a ASPUP", "b ASPUP_ACK", "a ASPAC", "b ASPAC_ACK"],
        ...["a DATA", "b DATA", "a DATA", "b DATA", "a DATA", "b DATA"],
      ]);
      expect(wire[0]).toMatchObject({ to: "b", protocol: "m3ua" });
    });

    it("loses no message in a short cut", async () => {
      const { testbed, toys } = await startedGatewayLab({ transport, foreign });
      await testbed.fault({ verb: "cut", between });
      await testbed.act([send("a", "b", "1"), send("c", "b>a", "2")]);
      await sleep(100);
      expect([toys.a.inbox, toys.b.inbox]).toEqual([[], []]);
      await testbed.fault({ verb: "heal", between });
      await eventually(() => toys.a.inbox.length + toys.b.inbox.length === 2);
      expect(toys.a.events).toEqual(["up b"]);
    });

    it("falls at both ends in a long cut, and returns when healed", async () => {
      const { testbed, toys } = await startedGatewayLab({ transport, foreign, linkLoss: 300 });
      await testbed.fault({ verb: "cut", between });
      await eventually(() => toys.a.events.includes("down b") && toys.b.events.includes("down a"));
      await testbed.fault({ verb: "heal", between });
      await eventually(() => toys.a.host.isUp("b"));
      expect(toys.a.events).toEqual(["up b", "down b", "up b"]);
    });

    it("stays up through a delay that is longer than linkLoss", async () => {
      const { testbed, toys } = await startedGatewayLab({ transport, foreign, linkLoss: 300 });
      await testbed.fault({ verb: "delay", between, by: 400 });
      const began = testbed.now();
      await testbed.act([send("a", "b>a", "round")]);
      await eventually(() => toys.a.inbox.length > 0);
      expect(testbed.now() - began).toBeGreaterThanOrEqual(800);
      expect(toys.a.events).toEqual(["up b"]);
    });
  });

  it.each([
    ["a", false],
    ["b", false],
    ["a", true],
    ["b", true],
  ])("is renewed long before linkLoss when %s restarts (several callers: %s)", async (element, both) => {
    const { testbed, toys } = await startedGatewayLab({ transport, both });
    await testbed.fault({ verb: "kill", element });
    await testbed.fault({ verb: "start", element });
    expect(eventsOf(toys[element === "a" ? "b" : "a"], element)).toEqual(["up", "down", "up"]);
  });

  it("tells several callers apart by point code, and traces their handshakes", async () => {
    const { testbed, toys, trace } = await startedGatewayLab({ transport, both: true });
    await testbed.act([send("a", "b>c", "from a"), send("c", "b>a", "from c")]);
    await eventually(() => toys.a.inbox.length + toys.c.inbox.length === 2);
    expect([toys.a.inbox, toys.c.inbox]).toEqual([["from c"], ["from a"]]);
    await testbed.flush();
    const toC = trace.filter(({ event, to }) => event === "wire" && to === "c");
    expect(toC.map(({ octets }) => decodeM3ua(Buffer.from(octets, "hex")).type).join(" ")).toBe(
      "ASPUP_ACK NTFY ASPAC_ACK NTFY DATA DATA",
    );
  });

  it("does not start if a caller has a point code that nobody has", async () => {
    const { testbed, logs } = await gatewayLab({ transport, both: true, claims: { c: 191 } });
    const error = await testbed.start().catch((thrown) => thrown);
    expect(error).toBeInstanceOf(TestbedError);
    expect(error.message).toMatch(/point code 0\.23\.7, where b expects .*0\.23\.3 \(c\)/);
    expect(logs.find(({ reason }) => reason === "wrongPointCode").octets).toBe(
      Buffer.from(dataFrom(191)).toString("hex"),
    );
  });

  it("delivers what was sent before a gateway hangs up, and dials again", async () => {
    const { toys, gateways } = await startedGatewayLab({ transport });
    toys.b.pass(["a"], "last");
    gateways.ba.host.hangUp("enough");
    expect(gateways.ba.events).toEqual(["connected 0"]);
    await eventually(() => eventsOf(toys.a, "b").length === 3);
    expect(toys.a.inbox).toEqual(["last"]);
    expect(gateways.ba.events).toEqual(["connected 0", "disconnected 0: enough", "connected 0"]);
  });
});

describe("the host of a gateway", () => {
  it("has the link up when the gateway says so, and sends nothing otherwise", async () => {
    const { testbed, toys, gateways, addresses, hops } = await startedGatewayLab();
    const get = async (path) => (await fetch(`http://${LOOPBACK}:${addresses.get("b").port}${path}`)).text();
    gateways.ba.host.down("resetting");
    toys.b.pass(["a"], "lost");
    toys.b.host.sendRtp("a", Uint8Array.of(1));
    expect(await get("/readyz")).toBe("no link to a\n");
    expect(await get("/metrics")).toMatch(/vgcs_link_up\{peer="a".*\} 0/);
    gateways.ba.host.up();
    toys.b.pass(["a"], "sent");
    toys.b.host.sendRtp("a", Uint8Array.of(2));
    expect(await get("/readyz")).toBe("ok\n");
    await testbed.flush();
    expect([hops(), gateways.ba.speech, eventsOf(toys.b, "a")]).toEqual([["basent"], [2], ["up", "down", "up"]]);
  });

  it("counts exceptions and unexpected messages, and shows what a gateway holds", async () => {
    const { testbed, toys, gateways } = await startedGatewayLab({ outlivesExceptions: true });
    gateways.ba.held = [{ call: "1200", what: "a connection" }];
    toys.a.host.send("b", { type: "HELLO_REFUSED", reason: "no" });
    await testbed.act([send("a", "b", "unsendable"), send("a", "b", "throw"), send("a", "b", "fine")]);
    await eventually(() => toys.b.inbox.length > 0);
    const [a, b] = await testbed.status();
    expect([a.dropped, b.dropped]).toEqual([{ exception: 1 }, { exception: 1, unexpected: 1 }]);
    expect(b.holdings).toEqual(gateways.ba.held);
  });

  it("ends a run at a later mismatch, and logs each text once", async () => {
    const { testbed, gateways, logs } = await startedGatewayLab();
    for (const text of ["cell 7, not 1", "cell 8, not 1", "cell 7, not 1"]) gateways.ba.host.mismatch(text);
    await expect(testbed.until(() => false, 10_000)).rejects.toThrow(/cell 7, not 1/);
    expect(logs.filter(({ level }) => level === "error").map(({ why }) => why)).toEqual([
      "cell 7, not 1",
      "cell 8, not 1",
    ]);
  });

  it("silences a gateway's timers and closes its ports when the element ends", async () => {
    const { nodes, gateways } = await startedGatewayLab();
    const { host } = gateways.ba;
    const task = jest.fn();
    const { address } = host.openSpeech(task);
    host.after(0, task);
    await nodes.b.crash();
    closeLater(await bindUdp(address));
    await new Promise(setImmediate);
    expect(task).not.toHaveBeenCalled();
  });

  it("is not disturbed by garbage or a stranger at its M3UA port", async () => {
    const { testbed, toys, addresses, logs } = await startedGatewayLab();
    const b = addresses.get("b");
    await callOverTcp(b, Buffer.from("0100010100000004", "hex"));
    await callOverTcp(b, Buffer.from("01000101ffffffff", "hex"));
    await callOverTcp(b, Buffer.from("01007777000000081234", "hex"));
    await callOverTcp(b, Buffer.from("\x02garbage\r\n\r\n"));
    await callOverTcp(b, ...HANDSHAKE, dataFrom(999));
    (await (await sctpEnd()).socket.dial(b)).send(HANDSHAKE[0]);
    await eventually(() => logs.some(({ why }) => why === "it speaks M3UA over sctp, which b expects of nobody"));
    await testbed.act([send("a", "b", "still")]);
    await eventually(() => toys.b.inbox.length > 0);
    expect(eventsOf(toys.b, "a")).toEqual(["up"]);
    expect(await droppedAt(testbed, "b")).toEqual({ damaged: 2, oversized: 1, wrongPointCode: 1, refusedCaller: 3 });
    expect(logs.find(({ reason }) => reason === "oversized").octets).toBe("01000101ffffffff");
  });

  it("says so if a peer takes the connection and answers nothing", async () => {
    const edit = (config, name) => (name === "b" ? undefined : config);
    const { attach, addresses } = await gatewayLab({ foreign: ["b", "c"], edit });
    const silent = createServer((socket) => socket.resume()).listen(addresses.get("b").port, LOOPBACK);
    await once(closeLater(silent), "listening");
    await expect(attach({ patience: 1000 }).start()).rejects.toThrow(
      /a is connected to b at .* \(M3UA over TCP\), but the ASP has not become active/,
    );
  });
});

describe("a gateway's speech port", () => {
  it("meets the link's faults, and takes packets only from its peer's host", async () => {
    const { testbed, gateways } = await startedGatewayLab({ foreign: ["b"] });
    const heard = [];
    const a = gateways.ab.host.openSpeech((packet) => heard.push(`a ${packet[0]}`));
    const b = gateways.ba.host.openSpeech((packet) => heard.push(`b ${packet[0]}`));
    a.send(Uint8Array.of(0));
    a.connect(b.address);
    b.connect(a.address);
    await testbed.fault({ verb: "cut", between });
    a.send(Uint8Array.of(1));
    b.send(Uint8Array.of(1));
    await testbed.flush();
    await testbed.fault({ verb: "heal", between });
    closeLater(await bindUdp({ host: "127.0.0.2", port: 0 })).send(Uint8Array.of(9), a.address.port, LOOPBACK);
    a.send(Uint8Array.of(2));
    b.send(Uint8Array.of(2));
    await eventually(() => heard.length >= 2);
    expect(heard.sort()).toEqual(["a 2", "b 2"]);
    expect(await droppedAt(testbed, "a")).toEqual({ strangerRtp: 1 });
  });

  it("is the next free even one above --rtp-port", async () => {
    const edit = (config, name) => (name === "a" ? { ...config, rtpPort: 19_301 } : config);
    closeLater(await bindUdp({ host: LOOPBACK, port: 19_304 }));
    const { host } = (await startedGatewayLab({ edit })).gateways.ab;
    const first = host.openSpeech(() => {});
    first.close();
    expect([first.address, host.openSpeech(() => {}).address]).toEqual([
      { host: LOOPBACK, port: 19_302 },
      { host: LOOPBACK, port: 19_306 },
    ]);
  });
});

test("a fleet has a line to a real BSC for each cell, and dials a lost one again", async () => {
  const sockets = [];
  const bsc = closeLater(createServer((socket) => sockets.push(socket)).listen(0, LOOPBACK));
  await once(bsc, "listening");
  const events = [];
  const { testbed } = await toyLab({
    foreign: ["b", "c"],
    edit: (config, name) => (name === "a" ? config : undefined),
    shape(plan) {
      plan.links = [{ dialer: "a", listener: "b", transport: "tcp", gateway: "abis" }];
      const abis = { host: LOOPBACK, port: bsc.address().port, units: { one: 1, two: 2 } };
      Object.assign(plan.elements.a.provisioning, { role: "fleet", standard: { links: { b: { abis } } } });
    },
    createGateway: (host) => ({
      connected: (line) => events.push(`connected ${line}`) === 2 && host.up(),
      disconnected: (line) => events.push(`disconnected ${line}`),
      receive: (octets, line) => host.transmit(Uint8Array.of(0, 2, 0, octets[3], line), line),
    }),
  });
  await testbed.start();
  await eventually(() => sockets.length === 2);
  sockets[1].write(Buffer.from("0001fe00" + "00010007", "hex"));
  const [answers] = await once(sockets[1], "data");
  const line = answers.at(-1);
  expect(answers.toString("hex")).toBe(`0001fe01000200070${line}`);
  sockets[1].destroy();
  await eventually(() => events.length === 4);
  expect(events.slice(2)).toEqual([`disconnected ${line}`, `connected ${line}`]);
});
