/** Whether the console answers while 10,000 mobiles are under load, and what a stalled page costs the network. */
import { type Notice, SOCKET_PATH } from "@vgcs/console";
import { type LoadProfile, readLoadProfile, readTopology } from "@vgcs/inputs";
import { reservePorts } from "@vgcs/lab";
import { runLoad } from "@vgcs/load";
import { installed } from "@vgcs/runtime";
import { spawn } from "node:child_process";
import { on, once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { WebSocket } from "ws";
import type { Figure } from "./figure";

const RUNS = 3;
const SEARCHES = 20;
const PATIENCE = 60_000;
const TOPOLOGY = installed("e2e/topologies/ten-thousand.yaml");
const PROFILE = { topology: TOPOLOGY, duration: "4s", presses: { rate: "100/s", hold: "300ms" } };

async function openPage(url: string): Promise<WebSocket> {
  const socket = new WebSocket(new URL(SOCKET_PATH, url.replace("http", "ws")));
  await once(socket, "open");
  socket.send(JSON.stringify({ type: "look", query: "", listen: false }));
  return socket;
}

/** The median time from a search for a mobile until its live state has come. */
async function searchTime(url: string): Promise<number> {
  const socket = await openPage(url);
  const times: number[] = [];
  let [chosen, askedAt] = ["", 0];
  const ask = () => {
    [chosen, askedAt] = [`crew07-${100 + times.length}`, performance.now()];
    socket.send(JSON.stringify({ type: "look", query: chosen, chosen, listen: false }));
  };
  ask();
  for await (const [data] of on(socket, "message", { signal: AbortSignal.timeout(PATIENCE) })) {
    const notice = JSON.parse(String(data)) as Notice;
    socket.send('{"type":"ack"}');
    if (notice.type !== "update" || notice.chosen?.name !== chosen || !notice.chosen.seen) continue;
    if (times.push(performance.now() - askedAt) === SEARCHES) break;
    ask();
  }
  socket.terminate();
  return times.toSorted((a, b) => a - b)[SEARCHES / 2] ?? NaN;
}

/** The median grant time, and the outcome of `beside`, which begins with the load. */
async function underLoad<T>(profile: LoadProfile, beside: () => Promise<T>): Promise<[number, T | undefined]> {
  let work: Promise<T> | undefined;
  const result = await runLoad(profile, { on: "attach", prepare: async () => void (work = beside()) });
  return [result.latencyMs.grant.p50 ?? NaN, await work];
}

export async function measure(): Promise<Figure[]> {
  const folder = mkdtempSync(join(tmpdir(), "vgcs-console-"));
  const [override, load] = [join(folder, "ports.json"), join(folder, "load.json")];
  const names = [...readTopology(TOPOLOGY).elements.keys()];
  const { ports, release } = await reservePorts(names.length);
  const elements = Object.fromEntries(names.map((name, index) => [name, { address: `127.0.0.1:${ports[index]}` }]));
  writeFileSync(override, JSON.stringify({ elements }));
  writeFileSync(load, JSON.stringify(PROFILE));
  const profile = readLoadProfile(load, { override });
  const args = [installed("dist/vgcs.js"), "up", TOPOLOGY, "--override", override, "--port", "0"];
  const lab = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "inherit"] });
  const ended = once(lab, "exit");
  try {
    const url = await new Promise<string>((resolve, reject) => {
      lab.stdout.on("data", (text) => /http:\S+/.exec(String(text))?.forEach((found) => resolve(found)));
      void ended.then(() => reject(new Error("vgcs up has ended.")));
    });
    const runs = [];
    for (let run = 0; run < RUNS; run++) {
      const idle = await searchTime(url);
      const [, busy = NaN] = await underLoad(profile, () => searchTime(url));
      const [alone] = await underLoad(profile, () => Promise.resolve());
      const page = await openPage(url);
      page.pause();
      const [stalled] = await underLoad(profile, () => Promise.resolve());
      page.terminate();
      runs.push({ idle, busy, alone, stalled });
    }
    const [last] = runs.slice(-1);
    return [
      {
        measure: "console, 10,000 mobiles: time to find a mobile and show it, at 100 presses/s over that at rest",
        values: runs.map(({ busy, idle }) => busy / idle),
        unit: "times",
        target: { atMost: 2 },
        detail: `last run: ${last?.busy.toFixed(0)} ms and ${last?.idle.toFixed(0)} ms`,
      },
      {
        measure: "median grant time with a stalled page over that with no page",
        values: runs.map(({ stalled, alone }) => stalled / alone),
        unit: "times",
        target: { atMost: 1.5 },
        detail: `last run: ${last?.stalled.toFixed(1)} ms and ${last?.alone.toFixed(1)} ms`,
      },
    ];
  } finally {
    lab.kill();
    await ended;
    release();
    rmSync(folder, { recursive: true });
  }
}
