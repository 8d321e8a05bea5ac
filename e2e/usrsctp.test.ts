/** The SCTP link against an independent stack: the example programs of usrsctp, as Debian packages them. */
import { reservePorts } from "@vgcs/lab";
import {
  closeAll,
  closeLater,
  collect,
  eventually,
  expectSame,
  LOOPBACK,
  numbered,
  sctpEnd,
} from "@vgcs/transport/testing";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { describeUnless } from "./support/tools";

const PROGRAMS = "/usr/lib/usrsctp";
const ECHO_PORT = 7;

async function start(program: string, args: (udpPort: number) => unknown[]) {
  const { ports, release } = await reservePorts(1);
  const child = spawn(`${PROGRAMS}/${program}`, args(ports[0]).map(String), { stdio: ["pipe", "pipe", "ignore"] });
  const started = { child, port: ports[0], output: "", closed: once(child, "close") };
  child.stdout.on("data", (text) => (started.output += text));
  closeLater({ close: () => (child.kill("SIGKILL"), started.closed.then(release)) });
  return started;
}

describeUnless(existsSync(PROGRAMS) ? undefined : "libusrsctp-examples is not installed")("with usrsctp", () => {
  afterEach(closeAll);

  it("as the listener, messages come back whole and in order, and probes are answered", async () => {
    const { socket } = await sctpEnd();
    const { port } = await start("echo_server", (udpPort) => [udpPort, socket.port]);
    // As an element does, until the program is listening.
    const dial = (left) =>
      socket
        .dial({ host: LOOPBACK, port }, ECHO_PORT)
        .catch((error) => (left ? dial(left - 1) : Promise.reject(error)));
    const { connection, messages } = collect(await dial(20));
    // The longest need two packets. The program echoes no message above 10,240 octets whole.
    const sent = [...numbered(500), ...numbered(5, 5000), ...numbered(2, 10_000)];
    for (const message of sent) connection.send(message);
    await eventually(() => messages.length >= sent.length && connection.backlog === 0);
    expectSame(messages, sent);
    const before = connection.heardAt;
    connection.probe();
    await eventually(() => connection.heardAt > before);
  });

  it("as the dialer, messages pass both ways, and its shutdown is answered", async () => {
    const { socket, accepted } = await sctpEnd();
    const client = await start("client", (udpPort) => [LOOPBACK, socket.port, 0, udpPort, socket.port]);
    const lines = Array.from({ length: 200 }, (_, index) => `line ${index}\n`);
    client.child.stdin.write(lines.join(""));
    await eventually(() => accepted[0]?.messages.length === lines.length);
    expect(accepted[0].messages.map(String)).toEqual(lines);
    accepted[0].connection.send(Buffer.from("an answer\n"));
    await eventually(() => client.output.includes("an answer\n"));
    client.child.stdin.end();
    await eventually(() => accepted[0].closed);
    expect(accepted[0].closed).toBe("shut down by the peer");
  });
});
