/** Kannel as an SMPP client, with every port of its own on loopback. */
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { type AddressInfo, createServer as createTcpServer } from "node:net";
import { join } from "node:path";
import { folderWith } from "./command";
import { findTool } from "./tools";

const PATIENCE = 30_000;

/** Ports that are free at the same time, and so differ. */
export async function freePorts(count: number): Promise<number[]> {
  const servers = Array.from({ length: count }, () => createTcpServer().listen(0, "127.0.0.1"));
  await Promise.all(servers.map((server) => once(server, "listening")));
  const ports = servers.map((server) => (server.address() as AddressInfo).port);
  await Promise.all(servers.map((server) => new Promise((resolve) => server.close(resolve))));
  return ports;
}

interface Account {
  port: number;
  systemId: string;
  password: string;
}

const configuration = (smpp: Account, [admin, box, sendsms]: number[], application: string) => `
group = core
admin-port = ${admin}
admin-interface = 127.0.0.1
admin-password = unused
smsbox-port = ${box}
smsbox-interface = 127.0.0.1

group = smsc
smsc = smpp
smsc-id = vgcs
host = 127.0.0.1
port = ${smpp.port}
transceiver-mode = true
smsc-username = ${smpp.systemId}
smsc-password = ${smpp.password}
system-type = ""

group = smsbox
bearerbox-host = 127.0.0.1
sendsms-port = ${sendsms}
sendsms-interface = 127.0.0.1
mo-recode = true

group = sendsms-user
username = test
password = test
max-messages = 20
concatenation = true

group = sms-service
keyword = default
catch-all = true
max-messages = 0
get-url = "${application}/reply?from=%p&text=%a"
`;

export async function startKannel(smpp: Account) {
  /** What Kannel has passed on to its application. */
  const calls: URL[] = [];
  const server = createServer((request, response) => {
    calls.push(new URL(request.url ?? "", "http://application"));
    response.end();
    server.emit("call");
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const application = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const ports = await freePorts(3);
  const file = join(folderWith({ "kannel.conf": configuration(smpp, ports, application) }), "kannel.conf");
  const children: ChildProcess[] = [];
  let log = "";

  const within = async (what: string, holds: () => boolean) => {
    const signal = AbortSignal.timeout(PATIENCE);
    while (!holds()) {
      await once(server, "call", { signal }).catch(() => {
        throw new Error(`Kannel did not ${what}:\n${log.slice(-3000)}`);
      });
    }
  };
  const launch = (program: string, ...signs: RegExp[]) => {
    const child = spawn(findTool(program) ?? program, [file], { stdio: ["ignore", "ignore", "pipe"] });
    children.push(child);
    child.stderr.on("data", (text) => {
      log += text;
      server.emit("call");
    });
    return within(`start ${program}`, () => signs.every((sign) => sign.test(log)));
  };
  const stop = async () => {
    const running = children.filter((child) => child.exitCode === null && child.signalCode === null);
    await Promise.all(running.map((child) => child.kill("SIGKILL") && once(child, "exit")));
    server.close().closeAllConnections();
  };
  try {
    await launch("bearerbox", /bind_transceiver_resp/, /Start-up done/);
    await launch("smsbox", /Connected to bearerbox/, /Set up send sms service/);
  } catch (error) {
    await stop();
    throw error;
  }

  return {
    stop,
    /** In UCS-2, asking for a receipt. */
    async send(to: string, text: string): Promise<string> {
      const receipt = { "dlr-mask": "3", "dlr-url": `${application}/receipt?type=%d&text=%A` };
      const query = { username: "test", password: "test", from: "1", to, text, coding: "2", charset: "UTF-8" };
      const url = `http://127.0.0.1:${ports[2]}/cgi-bin/sendsms?${new URLSearchParams({ ...query, ...receipt })}`;
      return (await fetch(url)).text();
    },
    async next(kind: "receipt" | "reply"): Promise<Record<string, string>> {
      const find = () => calls.findIndex(({ pathname }) => pathname === `/${kind}`);
      await within(`pass on a ${kind}`, () => find() >= 0);
      return Object.fromEntries(calls.splice(find(), 1)[0]?.searchParams ?? []);
    },
  };
}
