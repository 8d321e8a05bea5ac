/** Running `vgcs up`, and talking to it as its page does. */
import type { Hello, Notice, Reply, State, Update } from "@vgcs/console";
import { readTopology } from "@vgcs/inputs";
import { reservePorts } from "@vgcs/lab";
import { once } from "node:events";
import { join } from "node:path";
import { WebSocket } from "ws";
import { folderWith, startCommand, VGCS } from "../support/command";

export const SMALL = {
  mscs: { north: { bss: { "north-1": { cells: ["n1", "n2"] } } } },
  groupCalls: {
    drivers: {
      ...{ groupId: "200", areaId: "10001", anchor: "north", cells: "all" },
      dispatchers: { mayOriginate: ["desk"], mayTerminate: ["desk"] },
    },
  },
  subscribers: { ada: { cell: "n1", groups: { 200: [] } }, bob: { cell: "n2", groups: { 200: [] } } },
  dispatchers: { desk: { number: "+49301000", line: "fixed" } },
};

const endings: (() => unknown)[] = [];
afterEach(async () => {
  for (const end of endings.splice(0).reverse()) await end();
});

/** A topology on ports of the test's own, so that nothing here meets another lab on the usual ones. */
export async function placed(topology: string | object) {
  const folder = folderWith(typeof topology === "string" ? {} : { "lab.json": topology });
  const file = typeof topology === "string" ? topology : join(folder, "lab.json");
  const names = [...readTopology(file).elements.keys()];
  const { ports, release } = await reservePorts(names.length + 1);
  endings.push(release);
  const elements = Object.fromEntries(names.map((name, index) => [name, { address: `127.0.0.1:${ports[index]}` }]));
  const override = join(folderWith({ "ports.json": { elements } }), "ports.json");
  return { folder, args: [file, "--override", override], sparePort: ports.at(-1) };
}

/** `url` resolves when it is up. It is ended after the test. */
export function startUp(args: string[], env: Record<string, string> = {}) {
  const settings = Object.entries(env).map(([name, value]) => `${name}=${value}`);
  const port = args.includes("--port") ? [] : ["--port", "0"];
  const command = [...settings, process.execPath, VGCS, "up", ...args, ...port];
  const { child, ended } = startCommand(folderWith(), "env", command);
  const stop = (signal: NodeJS.Signals = "SIGTERM") => (child.kill(signal), ended);
  endings.push(stop);
  const url = () =>
    new Promise<string>((resolve, reject) => {
      child.stdout.on("data", (text: string) => /http:\S+/.exec(text)?.forEach((found) => resolve(found)));
      void ended.then(({ output }) => reject(new Error(output)));
    });
  return { child, ended, stop, url };
}

export async function up(args: string[], env?: Record<string, string>) {
  const started = startUp(args, env);
  return { ...started, url: await started.url() };
}

export class Client {
  hello: Hello;
  state: Partial<State> = {};
  readonly updates: Update[] = [];
  /** While it is not, the client is a page whose script has stalled. */
  acknowledges = true;
  private readonly replies: Reply[] = [];
  private nextId = 0;

  static async open(url: string, look: object = {}): Promise<Client> {
    const client = new Client(new WebSocket(`${url.replace("http", "ws")}live`));
    await once(client.socket, "open");
    client.look(look);
    await client.until(({ network }) => network);
    return client;
  }

  private constructor(readonly socket: WebSocket) {
    endings.push(() => socket.terminate());
    socket.on("message", (data) => {
      const notice: Notice = JSON.parse(String(data));
      if (notice.type === "hello") this.hello = notice;
      if (notice.type === "reply") this.replies[notice.id] = notice;
      if (notice.type !== "update") return;
      this.updates.push(notice);
      Object.assign(this.state, notice);
      if (this.acknowledges) this.send({ type: "ack" });
    });
  }

  send(command: object): void {
    this.socket.send(JSON.stringify(command));
  }

  look(look: object): void {
    this.send({ type: "look", query: "", listen: false, ...look });
  }

  ask(command: object): Promise<Reply> {
    const id = this.nextId++;
    this.send({ ...command, id });
    return this.until(() => this.replies[id]);
  }

  async act(step: object): Promise<void> {
    expect((await this.ask({ type: "act", step })).error).toBeUndefined();
  }

  async until<T>(look: (state: Partial<State>) => T): Promise<T> {
    const signal = AbortSignal.timeout(40_000);
    while (!look(this.state)) {
      await once(this.socket, "message", { signal }).catch(() => {
        throw new Error(`${look} never held of ${JSON.stringify(this.state)}`);
      });
    }
    return look(this.state);
  }

  /** The process of an element, by the line that it logs at its start. */
  async pidOf(element: string): Promise<number> {
    this.look({ inspected: element });
    const line = await this.until(
      ({ inspected }) => inspected?.name === element && inspected.log.findLast((text) => text.includes('"pid"')),
    );
    return JSON.parse(line).pid;
  }
}
