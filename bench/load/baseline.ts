/**
 * The baseline: a process for each element on the path, joined by the product's own SCTP and WebSocket connections.
 * They pass a recorded script's messages, of the same sizes to the same peers, and neither encode nor decode any.
 */
import type { Signal } from "@vgcs/element";
import { installed } from "@vgcs/runtime";
import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { WebSocket } from "ws";
import { batching } from "./batching";
import type { Rig } from "./rig";
import { messagesFrom, type Script } from "./script";

export interface Ports {
  sctp: number;
  ws: number;
}

/** What a process is told once all of them listen. */
export interface Part {
  name: string;
  steps: Script["steps"];
  dials: { peer: string; transport: "sctp" | "ws"; port: number }[];
}

/** On the control link: the machine's monotonic clock in microseconds, and a signal. */
export type Told = { at: number; signal: Signal }[];

export async function openBaseline(script: Script): Promise<Rig & { close(): void }> {
  const { steps, moves, talkers } = script;
  const sends = moves.flatMap((first) => Object.values(first)).flatMap((step) => messagesFrom(steps, step));
  const children = new Map<string, ChildProcess>();
  const close = () => children.forEach((child) => child.kill());
  for (const name of new Set(sends.map(({ peer }) => peer))) {
    children.set(name, fork(installed("dist/bench/baseline.worker.js")));
  }
  const ask = async <T>(child: ChildProcess) =>
    ((await once(child, "message", { signal: AbortSignal.timeout(30_000) })) as [T])[0];
  try {
    const ports = new Map(
      await Promise.all([...children].map(async ([name, child]) => [name, await ask<Ports>(child)] as const)),
    );
    const controls = new Map<string, WebSocket>();
    const hand = batching<number>((first) => controls.get(talkers[0]?.fleet ?? "")?.send(JSON.stringify(first)));
    const rig: Rig = { talkers, move: (talker, move) => hand(moves[talker]?.[move] ?? NaN) };
    for (const [name, child] of children) {
      const dials = script.links.flatMap(({ dialer, listener: peer, transport }) => {
        if (transport === "tcp") throw new Error("The baseline has no links over plain TCP.");
        const port = dialer === name ? ports.get(peer)?.[transport] : undefined;
        return port === undefined ? [] : { peer, transport, port };
      });
      child.send({ name, steps, dials } satisfies Part);
      await ask(child);
      const control = new WebSocket(`ws://127.0.0.1:${ports.get(name)?.ws}/control`).on("error", close);
      control.on("message", (text: Buffer) => {
        for (const { at, signal } of JSON.parse(text.toString()) as Told) rig.onSignal?.(at / 1000, signal);
      });
      controls.set(name, control);
      await once(control, "open");
    }
    return Object.assign(rig, { close });
  } catch (error) {
    close();
    throw error;
  }
}
