/** A network of toy elements on real sockets, all in the test's own process. */
import { ElementNode, nodeConfig } from "@vgcs/runtime";
import { reservePorts } from "../../launch/ports";
import { RemoteTestbed } from "../testbed";

/** A message that names the elements it has yet to visit. */
export const note = (route: string[], label = "") => ({ type: "VGCS_TERMIN", call: `${route.join(">")}:${label}` });

/** Passes each note on along its route, and shows what has reached it. An action is a function of its name. */
class Toy {
  inbox = [];
  events = [];
  speech = [];
  constructor(readonly host) {}
  linkUp = (peer) => this.events.push(`up ${peer}`);
  linkDown = (peer) => this.events.push(`down ${peer}`);
  receiveRtp = (peer, packet) => this.speech.push(`${peer} ${packet[0]}`);
  view = () => ({ inbox: this.inbox });

  receive(_peer, { type, call }) {
    if (type !== "VGCS_TERMIN") return false;
    const [route, label] = call.split(":");
    if (label === "throw") throw new Error("planted");
    this.pass(route.split(">").slice(1), label);
    return true;
  }

  act({ to, text }) {
    this.host.signal({ kind: "delivered", text, recipients: 0 });
    this.pass(to ? to.split(">") : [], text);
  }

  pass(route, label) {
    if (route.length > 0) this.host.send(route[0], note(route, label));
    else this.inbox.push(label);
  }
}

export const send = (element: string, to: string, text: string) => ({
  element,
  action: { verb: "sms", by: "tester", to, text },
});

const labs = [];
export const stopLabs = () => Promise.all(labs.splice(0).map((lab) => lab.stop()));

/**
 * `a` dials `b` over `transport`, and `b` dials `c` over SCTP. A foreign element runs without a runner. `shape` may
 * change the plan, and the links to which it gives a gateway get that of `createGateway`.
 */
export async function toyLab({
  transport = "sctp",
  linkLoss = 30_000,
  foreign = [],
  token,
  outlivesExceptions = false,
  edit = (config) => config,
  shape = (_plan) => {},
  createGateway = undefined,
} = {}) {
  const network = { mcc: "001", mnc: "01", timers: { linkLoss } };
  const names = ["a", "b", "c"];
  const element = (name) => ({ provisioning: { name, role: "msc", network }, external: foreign.includes(name) });
  const links = [
    { dialer: "a", listener: "b", transport },
    { dialer: "b", listener: "c", transport: "sctp" },
  ];
  const plan = { network, links, elements: Object.fromEntries(names.map((name) => [name, element(name)])) };
  shape(plan);
  const { ports, release } = await reservePorts(names.length);
  const addresses = new Map(names.map((name, index) => [name, { host: "127.0.0.1", port: ports[index] }]));
  const [nodes, toys, logs, trace, testbeds] = [{}, {}, [], [], []];

  async function open(name) {
    const config = edit({ ...nodeConfig(plan, name, addresses, ""), waitForRunner: !foreign.includes(name) }, name);
    if (!config) return;
    const role = { create: (host) => (toys[name] = new Toy(host)), createGateway };
    nodes[name] = new ElementNode(config, role, { token, writeLog: (line) => logs.push(JSON.parse(line)) });
    await nodes[name].open();
  }

  /** Another runner on the same elements. */
  function attach(launcher = {}) {
    const base = {
      token,
      remoteLogs: true,
      outlivesExceptions,
      launch: async () => {},
      address: (name) => addresses.get(name),
      stop: async () => {},
    };
    return testbeds[testbeds.push(new RemoteTestbed(plan, { ...base, ...launcher })) - 1];
  }

  labs.push({
    async stop() {
      await Promise.all(testbeds.map((testbed) => testbed.stop()));
      await Promise.all(Object.values(nodes).map((node) => node.close()));
      release();
    },
  });
  for (const name of names) await open(name);
  const testbed = attach();
  testbed.observe({ trace: (line) => trace.push(line) });
  const hops = () =>
    trace.filter((line) => line.message).map(({ from, to, call }) => `${from}${to}${call.split(":")[1]}`);
  return { testbed, attach, open, addresses, nodes, toys, logs, trace, hops };
}

export async function startedLab(options?) {
  const lab = await toyLab(options);
  await lab.testbed.start();
  return lab;
}
