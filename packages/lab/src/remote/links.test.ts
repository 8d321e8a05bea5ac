import { encodeFrame } from "@vgcs/protocol";
import { eventually } from "@vgcs/transport/testing";
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { WebSocket } from "ws";
import { note, send, startedLab, stopLabs, toyLab } from "./testing/toy-lab";

afterEach(stopLabs);

const between = ["a", "b"];
const labels = (count) => Array.from({ length: count }, (_, index) => String(index));

describe.each(["sctp", "ws"])("a link over %s", (transport) => {
  describe.each([[[]], [["b"]]])("with %j foreign", (foreign) => {
    it("loses no message in a short cut, in either direction", async () => {
      const { testbed, toys } = await startedLab({ transport, foreign });
      await testbed.fault({ verb: "cut", between });
      await testbed.act([send("a", "b", "1"), send("a", "b", "2"), send("c", "b>a", "3")]);
      await sleep(100);
      expect([toys.a.inbox, toys.b.inbox]).toEqual([[], []]);
      await testbed.fault({ verb: "heal", between });
      await eventually(() => toys.a.inbox.length + toys.b.inbox.length === 3);
      expect([toys.a.inbox, toys.b.inbox, toys.a.events]).toEqual([["3"], ["1", "2"], ["up b"]]);
    });

    it("falls at both ends in a long cut, and returns when healed", async () => {
      const { testbed, toys } = await startedLab({ transport, foreign, linkLoss: 300 });
      await testbed.fault({ verb: "cut", between });
      await eventually(() => toys.a.events.includes("down b") && toys.b.events.includes("down a"));
      await testbed.fault({ verb: "heal", between });
      await eventually(() => toys.a.host.isUp("b"));
      expect(toys.a.events).toEqual(["up b", "down b", "up b"]);
    });

    it("delays each direction, and keeps order when the delay ends", async () => {
      const { testbed, toys } = await startedLab({ transport, foreign });
      await testbed.fault({ verb: "delay", between, by: 60 });
      const began = testbed.now();
      await testbed.act([send("a", "b>a", "round")]);
      await eventually(() => toys.a.inbox.length > 0);
      expect(testbed.now() - began).toBeGreaterThanOrEqual(120);
      await testbed.act([send("a", "b", "1")]);
      await testbed.fault({ verb: "heal", between });
      await testbed.act([send("a", "b", "2")]);
      await eventually(() => toys.b.inbox.length === 2);
      expect(toys.b.inbox).toEqual(["1", "2"]);
    });
  });

  it("carries signalling whole through packet loss, but not speech", async () => {
    const { testbed, toys } = await startedLab({ transport });
    await testbed.fault({ verb: "loss", between, share: 0.3 });
    for (let packet = 0; packet < 100; packet++) toys.a.host.sendRtp("b", Uint8Array.of(packet));
    for (const label of labels(20)) await testbed.act([send("a", "b", label)]);
    await eventually(() => toys.b.inbox.length === 20 && toys.b.speech.length > 30);
    expect(toys.b.inbox).toEqual(labels(20));
    expect(toys.b.speech.length).toBeLessThan(100);
  });

  it("stays up while idle, and through a stall of the process that is longer than linkLoss", async () => {
    const { toys } = await startedLab({ transport, linkLoss: 300 });
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 400);
    await sleep(450);
    expect(toys.a.events).toEqual(["up b"]);
  });

  it.each(["a", "b"])("is renewed long before linkLoss when %s restarts", async (element) => {
    const { testbed, toys } = await startedLab({ transport });
    const other = element === "a" ? "b" : "a";
    await testbed.fault({ verb: "kill", element });
    await testbed.fault({ verb: "start", element });
    expect(toys[other].events.filter((event) => event.endsWith(element))).toEqual(
      ["up", "down", "up"].map((word) => `${word} ${element}`),
    );
  });

  it("counts and drops what is damaged, oversized, unknown or unexpected, or makes the element throw", async () => {
    const { testbed, toys, logs } = await startedLab({ transport, outlivesExceptions: true });
    const link = toys.a.host.links.byName.get("b");
    link.send(Uint8Array.of(0x52, 0xff));
    link.send(new Uint8Array(70_000));
    link.send(Uint8Array.of(0xfa, 0xff, 0x03, 0x00));
    link.send(encodeFrame({ message: { type: "HELLO_REFUSED", reason: "" } }));
    await testbed.act([send("a", "b", "throw"), send("a", "b", "fine")]);
    await eventually(() => toys.b.inbox.length > 0);
    const { dropped, links } = (await testbed.status())[1];
    expect(dropped).toEqual({ damaged: 1, oversized: 1, unknownMessage: 1, unexpected: 1, exception: 1 });
    expect(links).toEqual(["a", "c"]);
    expect(logs.find(({ reason }) => reason === "exception").stack).toContain("planted");
  });

  it("says that it is overloaded while much waits, and falls before its queue can grow without bound", async () => {
    const { testbed, toys } = await startedLab({ transport });
    await testbed.fault({ verb: "cut", between });
    const link = toys.a.host.links.byName.get("b");
    const bulk = new Uint8Array(60_000);
    expect(toys.a.host.overloaded()).toBe(false);
    labels(30).forEach(() => link.send(bulk));
    expect(toys.a.host.overloaded()).toBe(true);
    labels(600).forEach(() => link.send(bulk));
    await eventually(() => toys.a.events.includes("down b"));
    expect(toys.a.host.overloaded()).toBe(false);
  });

  it("is refused for another network, with both sides' values", async () => {
    const abroad = (config) => {
      const network = { ...config.provisioning.network, mcc: "262" };
      return { ...config, provisioning: { ...config.provisioning, network } };
    };
    const { testbed } = await toyLab({ transport, edit: (config, name) => (name === "a" ? abroad(config) : config) });
    await expect(testbed.start()).rejects.toThrow('the HELLO of a has network "262-01" where b expects "001-01"');
  });

  it("tells the peer, after its last message, when an element stops cleanly", async () => {
    const { toys, nodes } = await startedLab({ transport, foreign: ["a"] });
    toys.a.host.send("b", note(["b"], "last"));
    await nodes.a.close();
    await eventually(() => toys.b.events.includes("down a"));
    expect(toys.b.inbox).toEqual(["last"]);
  });
});

describe("an element's ports", () => {
  const answerTo = (url, options) =>
    new Promise((resolve) => {
      const ws = new WebSocket(url, options).on("error", ({ message }) => resolve(message.slice(-3)));
      ws.on("open", () => (ws.terminate(), resolve("open")));
    });

  it("take speech from a peer, and count that of a stranger", async () => {
    const { testbed, toys, nodes } = await startedLab();
    const stranger = createSocket("udp4");
    const { port } = toys.a.host.links.byName.get("b").rtp;
    stranger.send(Uint8Array.of(1), port, "127.0.0.1", () => stranger.close());
    await once(stranger, "close");
    toys.a.host.sendRtp("b", Uint8Array.of(2));
    await eventually(() => toys.b.speech.length > 0);
    await testbed.fault({ verb: "cut", between });
    toys.a.host.sendRtp("b", Uint8Array.of(3));
    toys.c.host.sendRtp("b", Uint8Array.of(4));
    await eventually(() => toys.b.speech.length > 1);
    expect([toys.b.speech, nodes.b.status().dropped]).toEqual([["a 2", "c 4"], { strangerRtp: 1 }]);
  });

  it("refuse a control link without the token, and any WebSocket from a foreign origin", async () => {
    const { addresses, attach, logs } = await startedLab({ token: "s3cret" });
    const own = `127.0.0.1:${addresses.get("b").port}`;
    const headers = { authorization: "Bearer s3cret" };
    expect(await answerTo(`ws://${own}/control`, { headers })).toBe("open");
    expect(await answerTo(`ws://${own}/control`, {})).toBe("401");
    expect(await answerTo(`ws://${own}/control`, { headers, origin: "https://page.example" })).toBe("403");
    expect(await answerTo(`ws://${own}/`, { origin: "null" })).toBe("403");
    expect(await answerTo(`ws://${own}/`, { origin: "http://127.0.0.1:1" })).toBe("403");
    expect(await answerTo(`ws://${own}/`, { origin: `http://${own}` })).toBe("open");
    await expect(attach({ token: "wrong" }).start()).rejects.toThrow(/at 127.0.0.1:\d+ refuses .* VGCS_TOKEN/);
    expect(JSON.stringify(logs)).not.toContain("s3cret");
  });

  it("are not opened beyond loopback without a token", async () => {
    const edit = (config) => ({ ...config, listen: { ...config.listen, host: "0.0.0.0" } });
    await expect(toyLab({ edit })).rejects.toThrow(/a may listen on 0.0.0.0:\d+ only with a lab token/);
  });

  it("answer probes and give metrics", async () => {
    const { testbed, addresses, toys } = await toyLab();
    const get = (path) => fetch(`http://127.0.0.1:${addresses.get("b").port}${path}`);
    expect([(await get("/healthz")).status, (await get("/readyz")).status]).toEqual([200, 503]);
    await testbed.start();
    await testbed.act([send("a", "b", "1")]);
    await eventually(() => toys.b.inbox.length > 0);
    expect((await get("/readyz")).status).toBe(200);
    await get("/metrics");
    const metrics = await (await get("/metrics")).text();
    expect(metrics).toContain('vgcs_messages_total{direction="received",element="b",role="msc"} 1\n');
    expect(metrics).toContain('vgcs_link_up{peer="a",element="b",role="msc"} 1\n');
    expect(metrics).toContain("process_cpu_seconds_total");
  });
});
