/** The SCTP link against plain `ws`, between two processes on loopback, with messages of 60 octets. */
import { installed } from "@vgcs/runtime";
import { SctpSocket, UNHANDLED } from "@vgcs/transport";
import { fork } from "node:child_process";
import { once } from "node:events";
import { WebSocket } from "ws";
import type { Figure } from "./figure";

const RUNS = 5;
const RUN_TIME = 400;
const BATCH = 500;
const PLAIN = Buffer.alloc(60);
const ECHOED = Buffer.alloc(60, 1);

interface Channel {
  send(bytes: Buffer): void;
  onEcho(): void;
}

/** How long each batch took, from its first message to the echo of its last. */
function timeBatches(channel: Channel, size: number): Promise<number[]> {
  const times: number[] = [];
  const end = performance.now() + RUN_TIME;
  return new Promise((resolve) => {
    const sendBatch = (): void => {
      const began = performance.now();
      channel.onEcho = () => {
        times.push(performance.now() - began);
        if (began < end) sendBatch();
        else resolve(times);
      };
      for (let sent = 1; sent < size; sent++) channel.send(PLAIN);
      channel.send(ECHOED);
    };
    sendBatch();
  });
}

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;

async function rate(channel: Channel): Promise<number> {
  const times = await timeBatches(channel, BATCH);
  return (1000 * BATCH * times.length) / times.reduce((sum, time) => sum + time);
}

const roundTripMicros = async (channel: Channel): Promise<number> => 1000 * median(await timeBatches(channel, 1));

/** The two take turns, after a run each to warm up. */
async function compare(sctp: Channel, ws: Channel, run: (channel: Channel) => Promise<number>, unit: string) {
  const pairs: [number, number][] = [];
  for (let index = 0; index <= RUNS; index++) pairs.push([await run(sctp), await run(ws)]);
  pairs.shift();
  const typical = (side: 0 | 1): string => Math.round(median(pairs.map((pair) => pair[side]))).toLocaleString("en");
  return {
    values: pairs.map(([a, b]) => a / b),
    unit: "times",
    detail: `SCTP ${typical(0)}, ws ${typical(1)} ${unit}`,
  };
}

export async function measure(): Promise<Figure[]> {
  const far = fork(installed("dist/bench/links.worker.js"));
  const socket = await SctpSocket.bind({ host: "127.0.0.1", port: 0 });
  socket.listener = { accepted() {}, damaged() {} };
  try {
    const [ports] = (await once(far, "message")) as [{ sctp: number; ws: number }];
    const connection = await socket.dial({ host: "127.0.0.1", port: ports.sctp });
    const sctp: Channel = { send: (bytes) => connection.send(bytes), onEcho() {} };
    connection.handler = { ...UNHANDLED, message: () => sctp.onEcho() };
    const client = new WebSocket(`ws://127.0.0.1:${ports.ws}`).on("message", () => ws.onEcho());
    const ws: Channel = { send: (bytes) => client.send(bytes), onEcho() {} };
    await once(client, "open");
    return [
      {
        measure: "SCTP against ws, messages a second",
        target: { atLeast: 0.7 },
        ...(await compare(sctp, ws, rate, "a second")),
      },
      {
        measure: "SCTP against ws, round trip p50",
        target: { atMost: 2 },
        ...(await compare(sctp, ws, roundTripMicros, "microseconds")),
      },
    ];
  } finally {
    far.kill();
    await socket.close();
  }
}
