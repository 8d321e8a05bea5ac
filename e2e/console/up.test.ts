/** `vgcs up` as a command and as a server. */
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { get } from "node:http";
import { createServer } from "node:net";
import { WebSocket } from "ws";
import { folderWith, vgcs } from "../support/command";
import { Client, placed, SMALL, startUp, up } from "./support";

jest.setTimeout(120_000);

const childrenOf = (pid: number): number[] =>
  execFileSync("ps", ["-A", "-o", "ppid=,pid="], { encoding: "utf8" })
    .split("\n")
    .map((line) => line.trim().split(/\s+/).map(Number))
    .flatMap(([parent, child]) => (parent === pid ? [child] : []));

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

test.each(["SIGINT", "SIGTERM"] as const)(
  "%s ends it with 0, with a page open, and leaves no process",
  async (name) => {
    const lab = await up((await placed(SMALL)).args);
    const { hello } = await Client.open(lab.url);
    const children = childrenOf(lab.child.pid);
    expect(children.length).toBeGreaterThanOrEqual(Object.keys(hello.header.elements).length);
    expect((await lab.stop(name)).code).toBe(0);
    expect(children.filter(isAlive)).toEqual([]);
  },
);

test("a port in use and a missing token are exit code 3, and bad input is 2", async () => {
  const { args, sparePort } = await placed(SMALL);
  const holder = createServer().listen(sparePort, "127.0.0.1");
  await once(holder, "listening");
  const inUse = await startUp([...args, "--port", String(sparePort)]).ended.finally(() => holder.close());
  expect(inUse).toEqual({ code: 3, output: expect.stringContaining(`127.0.0.1:${sparePort}: the port is in use`) });
  const exposed = await startUp([...args, "--listen", "0.0.0.0"]).ended;
  expect(exposed).toEqual({ code: 3, output: expect.stringContaining("only with a lab token") });
  for (const wrong of [["absent.yaml"], [...args, "--port", "70000"], [...args, "--listen", "localhost:80"]]) {
    expect((await startUp(wrong).ended).code).toBe(2);
  }
});

test("it checks the Host header, the Origin and the token", async () => {
  const { url } = await up([...(await placed(SMALL)).args, "--allow-host", "lab.test"], { VGCS_TOKEN: "s3cret" });
  const { host, port } = new URL(url);
  expect(host).toBe(`127.0.0.1:${port}`);
  const page = (headers: Record<string, string>, path = "") =>
    new Promise((resolve) => get(url + path, { headers }, (response) => resolve(response.resume().statusCode)));
  const socket = (headers: Record<string, string>) =>
    new Promise((resolve) => {
      const ws = new WebSocket(`ws://${host}/live`, { headers });
      ws.on("open", () => (ws.terminate(), resolve(101)));
      ws.on("error", ({ message }) => resolve(Number(/\d+$/.exec(message))));
    });
  const token = { authorization: "Bearer s3cret" };
  for (const own of [host, `localhost:${port}`, "[::1]:8000", "lab.test"]) {
    expect([await page({ host: own }), await socket({ ...token, host: own, origin: `http://${own}` })]).toEqual([
      200, 101,
    ]);
  }
  for (const other of [`other.test:${port}`, "127.0.0.1.other.test", "localhost@other.test"]) {
    const headers = { ...token, host: other, origin: `http://${other}` };
    expect([await page({ host: other }), await socket(headers)]).toEqual([403, 403]);
  }
  for (const origin of ["http://other.test", "http://127.0.0.1:1", "null"]) {
    expect(await socket({ ...token, origin })).toBe(403);
  }
  for (const headers of [{}, { authorization: "Bearer wrong" }]) {
    expect([await page(headers, "access"), await socket(headers)]).toEqual([401, 401]);
  }
});

test("bad commands are refused by name, a stalled page holds nothing up, and a large lab is not sent", async () => {
  const crew = { count: 2000, cells: "all", groups: { 200: [] } };
  const { url } = await up((await placed({ ...SMALL, subscribers: { ...SMALL.subscribers, crew } })).args);
  const [client, stalled, garbled] = [await Client.open(url), await Client.open(url), await Client.open(url)];
  expect(JSON.stringify([client.hello, client.updates]).length).toBeLessThan(12_000);
  expect(client.state.found.total).toBe(2003);
  client.look({ query: "CREW-199" });
  const found = await client.until(({ found }) => found.query !== "" && found);
  expect([found.total, found.terminals[0].name]).toEqual([11, "crew-199"]);

  const refusals: [object, RegExp][] = [
    [{ press: "adda" }, /unknown subscriber "adda".*"ada"/],
    [{ together: [{ Speak: { by: "ada", wav: "absent.wav" } }] }, /takes no speak/],
    [{ wait: "1s" }, /one action/],
    [{ cut: ["hlr", "north-1"] }, /no link between/],
  ];
  for (const [step, why] of refusals) expect((await client.ask({ type: "act", step })).error).toMatch(why);
  expect((await client.ask({ type: "talk", by: "nobody", on: true })).error).toMatch(/unknown/);
  expect((await client.ask({ type: "save" })).error).toMatch(/Nothing has been done/);
  garbled.socket.send("{");
  expect((await once(garbled.socket, "close"))[0]).toBe(1007);

  stalled.acknowledges = false;
  const before = stalled.updates.length;
  await client.act({ call: { by: "ada", group: "200" } });
  for (const [talker, next] of [
    ["ada", "crew-7"],
    ["crew-7", "crew-1999"],
    ["crew-1999", "bob"],
  ]) {
    await client.until(({ calls }) => calls[0]?.talker === talker && calls[0].cells.length === 2);
    await client.act({ release: talker });
    client.look({ chosen: next });
    await client.until(({ chosen }) => chosen?.name === next && chosen.seen?.uplink === "free");
    await client.act({ press: next });
  }
  await client.until(({ calls }) => calls[0].talker === "bob");
  expect(client.updates.flatMap(({ mobiles }) => mobiles)).toContain("crew-1999");
  expect(stalled.updates.length - before).toBeLessThanOrEqual(4);
  stalled.acknowledges = true;
  stalled.send({ type: "ack" });
  await stalled.until(({ calls }) => calls[0]?.talker === "bob");

  // A page that goes lets go of the key that it held.
  await stalled.ask({ type: "talk", by: "bob", on: true });
  stalled.socket.terminate();
  await client.until(({ calls }) => calls[0].uplink === "free");
});

test("an attached console shares a lab, outlives a lost element, and leaves the lab up", async () => {
  const { args } = await placed(SMALL);
  const local = await up(args);
  const owner = await Client.open(local.url);
  await owner.act({ call: { by: "ada", group: "200" } });
  await owner.until(({ calls }) => calls[0]?.talker === "ada");

  const another = await startUp([
    `${folderWith({ "lab.json": { ...SMALL, network: { mcc: "262" } } })}/lab.json`,
    ...args.slice(1),
    "--on",
    "attach",
  ]).ended;
  expect(another).toEqual({ code: 3, output: expect.stringContaining("another topology") });

  const attached = await up([...args, "--on", "attach"]);
  const guest = await Client.open(attached.url);
  await guest.until(({ calls }) => calls[0]?.talker === "ada");
  const pid = await owner.pidOf("hlr");
  process.kill(pid, "SIGKILL");
  for (const client of [owner, guest]) await client.until(({ network }) => network.trouble?.startsWith("hlr has gone"));
  for (const client of [owner, guest]) {
    await client.until(({ network }) => !network.trouble && network.links.every(({ state }) => state === "up"));
  }
  expect(await owner.pidOf("hlr")).not.toBe(pid);

  await guest.act({ kill: "smsc" });
  await guest.act({ failCell: "n2" });
  await owner.until(({ network, calls }) => network.elements.smsc === "down" && calls[0].cells.length === 1);
  expect((await attached.stop()).code).toBe(0);
  await owner.until(({ network, calls }) => network.elements.smsc === "running" && calls[0].cells.length === 2);

  // A run can borrow the lab while the console looks on.
  const steps = [{ call: { by: "bob", group: "200" } }, { expect: { bob: "talking", ada: "listening" } }];
  const folder = folderWith({ "call.json": { topology: args[0], steps } });
  expect(await vgcs(folder, "run", "call.json", "--on", "attach", ...args.slice(1))).toMatchObject({ code: 0 });
  await owner.until(() =>
    owner.updates.some(({ lines }) => lines.some((l) => l.from === "bob" && l.message === "SETUP")),
  );
  expect((await local.stop()).output).toContain("hlr has gone");
});
