import { monotonic } from "@vgcs/runtime";
import { ElementDied } from "@vgcs/testbed";
import { eventually } from "@vgcs/transport/testing";
import dns from "node:dns";
import { note, send, startedLab, stopLabs, toyLab } from "./testing/toy-lab";

afterEach(stopLabs);

const subject = { element: "c", subject: "any" };
const times = (trace) => trace.map(({ t }) => t);

/** Makes an element's machine clock differ from the runner's. */
function skew(node, minutes: number) {
  node.observers.clock.machine = () => monotonic() + minutes * 60e6;
}

describe("the merged trace", () => {
  it("has each message once and each cause before its effect, though the clocks are minutes apart", async () => {
    const { testbed, nodes, toys, trace, hops } = await toyLab();
    skew(nodes.a, 5);
    skew(nodes.c, -3);
    await testbed.start();
    for (let round = 0; round < 10; round++) {
      await testbed.act([send("a", "b>c>b>a", "")]);
      await eventually(() => toys.a.inbox.length > round);
    }
    await testbed.mark("done");
    await testbed.flush();
    expect(hops().join(" ")).toBe(Array(10).fill("ab bc cb ba").join(" "));
    expect(trace.at(-1).event).toBe("done");
    expect(times(trace)).toEqual(times(trace).toSorted((a, b) => a - b));
    expect(Math.abs(trace.at(-1).t - testbed.now())).toBeLessThan(30_000);
  });

  it("has what a foreign element sent and received", async () => {
    const { testbed, toys, hops } = await startedLab({ foreign: ["b"] });
    await testbed.act([send("a", "b>c>b>a", "")]);
    await eventually(() => toys.a.inbox.length > 0);
    await testbed.flush();
    expect(hops()).toEqual(["ab", "bc", "cb", "ba"]);
  });

  it("has what an element sent just before it was killed, from the receiver's record", async () => {
    const { attach, nodes, toys } = await startedLab();
    const kill = async () => {
      const [, session] = nodes.a.observers.sessions;
      session.ws.terminate();
      toys.a.host.send("b", note(["b", "c"], "last"));
      await eventually(() => toys.c.inbox.length > 0);
    };
    const [testbed, lines] = [attach({ kill }), []];
    testbed.observe({ trace: (line) => lines.push(line.event ?? line.from + line.to) });
    await testbed.start();
    await testbed.fault({ verb: "kill", element: "a" });
    await testbed.flush();
    expect(lines).toEqual(["action", "ab", "bc"]);
  });

  it("arrives without being asked for, and shows an enciphered message in the clear", async () => {
    const { testbed, toys, trace } = await startedLab();
    toys.a.host.send("b", note(["b"], "secret"), { cell: "n1" }, new Uint8Array(16));
    expect(await testbed.until(() => trace.some((line) => line.message), 20_000)).toBe(true);
    expect(trace.at(-1)).toMatchObject({ call: "b:secret", ciphered: true });
    expect(toys.b.inbox).toEqual([]);
  });

  it("leaves out radio messages and users' actions for an observer that has no need of them", async () => {
    const { attach, toys } = await startedLab();
    const [testbed, lines] = [attach(), []];
    testbed.observe({ traceRadio: false, trace: (line) => lines.push(line.event ?? line.call) });
    await testbed.start();
    toys.a.host.send("b", note(["b"], "radio"), { cell: "n1" });
    await testbed.act([send("a", "b", "core")]);
    await testbed.flush();
    expect(lines).toEqual(["b:core"]);
  });

  it("says how much it misses when the runner stops reading, while the element carries on", async () => {
    const { testbed, toys, trace } = await startedLab();
    const bulk = "x".repeat(1_000_000);
    const { ws } = testbed.elements.get("a").link;
    ws.pause();
    for (let count = 0; count < 60; count++) {
      toys.a.host.observers.traceEvent({ event: "bulk", bulk });
      await new Promise(setImmediate);
    }
    toys.a.host.send("b", note(["b"], "meanwhile"));
    await eventually(() => toys.b.inbox.length > 0);
    ws.resume();
    await testbed.until(() => trace.some(({ event }) => event === "gap"), 20_000);
    const arrived = trace.filter(({ event, message }) => event === "bulk" || message).length;
    expect(arrived + trace.find(({ event }) => event === "gap").missed).toBe(61);
  });
});

describe("a remote testbed", () => {
  it("shows an action's effect when it returns, and every later change", async () => {
    const { testbed } = await startedLab();
    const seen = [];
    testbed.observe({ view: (_subject, view) => seen.push(view?.inbox.join("")) });
    const release = await testbed.watch([subject]);
    await testbed.act([send("c", "", "1")]);
    expect(testbed.view(subject)).toEqual({ inbox: ["1"] });
    await testbed.act([send("a", "b>c", "2"), send("a", "b>c", "3")]);
    expect(await testbed.until(() => testbed.view(subject).inbox.length === 3, 20_000)).toBe(true);
    await testbed.fault({ verb: "kill", element: "c" });
    await testbed.fault({ verb: "start", element: "c" });
    expect(seen).toEqual(["", "1", "12", "123", undefined, ""]);
    release();
    expect(testbed.view(subject)).toBeUndefined();
  });

  it("gives signals on the runner's clock", async () => {
    const { testbed } = await startedLab();
    const signals = [];
    testbed.observe({ signal: (t) => signals.push(t) });
    const before = testbed.now();
    await testbed.act([send("a", "", "")]);
    expect(signals[0]).toBeGreaterThan(before);
    expect(signals[0]).toBeLessThan(testbed.now());
  });

  it("holds actions for several elements back until one instant", async () => {
    const { testbed } = await startedLab();
    const signals = [];
    testbed.observe({ signal: (t) => signals.push(t) });
    const before = testbed.now();
    await testbed.act([send("a", "", ""), send("c", "", "")]);
    expect(signals.map((t) => t >= before + 4)).toEqual([true, true]);
  });

  it("keeps a fault through a restart of both ends", async () => {
    const { testbed, toys } = await startedLab();
    await testbed.fault({ verb: "cut", between: ["a", "b"] });
    for (const verb of ["kill", "start"]) for (const element of ["a", "b"]) await testbed.fault({ verb, element });
    expect(await testbed.until(() => toys.a.host.isUp("b"), 200)).toBe(false);
    expect((await testbed.status()).map(({ links }) => links)).toEqual([[], ["c"], ["b"]]);
  });

  it("takes its faults with it when it leaves a lab", async () => {
    const { testbed, attach, toys } = await startedLab();
    await testbed.fault({ verb: "cut", between: ["a", "b"] });
    await testbed.fault({ verb: "kill", element: "c" });
    await testbed.stop();
    await eventually(() => toys.c.events.length > 0 && toys.c.host.element && toys.b.host.isUp("c"));
    const next = attach();
    await next.start();
    await next.act([send("a", "b>c", "through")]);
    await eventually(() => toys.c.inbox.length > 0);
    expect(toys.c.inbox).toEqual(["through"]);
  });

  it("fails every call once an element has gone unasked", async () => {
    const { testbed, nodes } = await startedLab();
    const waiting = testbed.until(() => false, 30_000).catch((error) => error);
    await nodes.b.close();
    expect(await waiting).toBeInstanceOf(ElementDied);
    await expect(testbed.status()).rejects.toMatchObject({ element: "b" });
  });

  it("waits for an element that is slow to come", async () => {
    let late = true;
    const { testbed, open, toys } = await toyLab({
      foreign: ["c"],
      edit: (config, name) => !(late && name === "c") && config,
    });
    const started = testbed.start();
    await eventually(() => toys.a?.host.isUp("b"));
    late = false;
    await open("c");
    await started;
    expect(toys.b.host.isUp("c")).toBe(true);
  });

  it("names a host that does not resolve", async () => {
    const notFound = Object.assign(new Error(), { code: "ENOTFOUND" });
    const { attach, addresses } = await toyLab({
      foreign: ["c"],
      edit: (config) => {
        for (const peer of config.peers) if (peer.name === "c") peer.address = { ...peer.address, host: "c.invalid" };
        return config;
      },
    });
    const { lookup } = dns;
    jest
      .spyOn(dns, "lookup")
      .mockImplementation((host, ...rest) => (host === "c.invalid" ? rest.at(-1)(notFound) : lookup(host, ...rest)));
    addresses.set("c", { host: "c.invalid", port: 7 });
    await expect(attach({ patience: 1000 }).start()).rejects.toThrow(
      /b cannot reach c at c.invalid:7 .*The name does not resolve: correct elements.c.address/,
    );
  });

  it.each([
    ["c", ["c"], /b cannot reach c at 127.0.0.1:\d+ \(SCTP in UDP: no answer\)\. Check that c is running/],
    ["a", ["a"], /a has not opened its link to b at 127.0.0.1:\d+/],
    ["a", [], /The runner cannot reach a at 127.0.0.1:\d+ \(ECONNREFUSED\)/],
  ])("names element, address and fix when %s never comes (foreign: %j)", async (absent, foreign, text) => {
    const { attach } = await toyLab({ foreign, edit: (config, name) => name !== absent && config });
    await expect(attach({ patience: 1000 }).start()).rejects.toThrow(text);
  });
});
