/** One process of the baseline (load/baseline.ts). The first octets of a message name the step that it sets off. */
import { monotonic } from "@vgcs/runtime";
import {
  type Connection,
  dialWebSocket,
  LINK_OPTIONS,
  SctpSocket,
  UNHANDLED,
  WebSocketConnection,
} from "@vgcs/transport";
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { type WebSocket, WebSocketServer } from "ws";
import type { Part, Ports, Told } from "./load/baseline";
import { batching } from "./load/batching";

const host = "127.0.0.1";
const STEP_OCTETS = 3;

const peers = new Map<string, Connection>();
let steps: { signals: Part["steps"][number]["signals"]; sends: { peer: string; bytes: Buffer }[] }[] = [];
let control: WebSocket | undefined;

const tell = batching<Told[number]>((told) => control?.send(JSON.stringify(told)));

function perform(index: number): void {
  const step = steps[index];
  if (!step) return;
  for (const signal of step.signals) tell({ at: monotonic(), signal });
  for (const { peer, bytes } of step.sends) peers.get(peer)?.send(bytes);
}

const stepOf = (bytes: Uint8Array): number => ((bytes[0] ?? 0) << 16) | ((bytes[1] ?? 0) << 8) | (bytes[2] ?? 0);

function join(peer: string, connection: Connection): void {
  peers.set(peer, connection);
  connection.handler = { ...UNHANDLED, message: (bytes) => perform(stepOf(bytes)) };
}

/** A dialer's first message is its name. */
function accepted(connection: Connection): void {
  connection.handler = { ...UNHANDLED, message: (name) => join(Buffer.from(name).toString(), connection) };
}

function message(octets: number, step: number): Buffer {
  const bytes = Buffer.alloc(Math.max(STEP_OCTETS, octets));
  bytes.writeUIntBE(step, 0, STEP_OCTETS);
  return bytes;
}

async function serve(): Promise<void> {
  const sctp = await SctpSocket.bind({ host, port: 0 });
  sctp.listener = { accepted, damaged() {} };
  const server = new WebSocketServer({ host, port: 0, ...LINK_OPTIONS }).on("connection", (ws, { url, socket }) => {
    if (url !== "/control") return accepted(new WebSocketConnection(ws, socket));
    control = ws.on("message", (text: Buffer) => (JSON.parse(text.toString()) as number[]).forEach(perform));
  });
  await once(server, "listening");
  process.send?.({ sctp: sctp.port, ws: (server.address() as AddressInfo).port } satisfies Ports);
  const [part] = (await once(process, "message")) as [Part];
  steps = part.steps.map(({ signals, sends }) => ({
    signals,
    sends: sends.map(({ peer, octets, step }) => ({ peer, bytes: message(octets, step) })),
  }));
  for (const { peer, transport, port } of part.dials) {
    const connection = await (transport === "sctp" ? sctp.dial({ host, port }) : dialWebSocket({ host, port }));
    connection.send(Buffer.from(part.name));
    join(peer, connection);
  }
  process.send?.("ready");
}

process.on("disconnect", () => process.exit());
void serve();
