/** What the console and an element of a built checkout answer over HTTP, while `vgcs up` runs on loopback. */
const { spawn } = require("node:child_process");
const { once } = require("node:events");
const { writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { createInterface } = require("node:readline");
const { WebSocket } = require("ws");

const ELEMENTS = ["bss", "msc", "msc-gcr", "msc-vlr", "hlr", "smsc", "sms-gmsc", "mobiles"];

async function get(server, url, path) {
  const response = await fetch(new URL(path, url));
  const type = response.headers.get("content-type")?.split(";")[0];
  const metrics = [...(await response.text()).matchAll(/^# TYPE (vgcs_.*)$/gm)].map(([, metric]) => metric);
  return [`answers ${response.status} ${type}`, ...metrics.map((metric) => `has ${metric}`)].map(
    (fact) => `${server}: GET ${path} ${fact}`,
  );
}

/** The fact, if the WebSocket opens and, where there is a question, answers it. */
function socket(fact, url, { protocols, question } = {}) {
  const ws = new WebSocket(url, protocols);
  return new Promise((resolve) => {
    ws.on("open", () => (question ? ws.send(JSON.stringify(question)) : resolve([fact])));
    ws.on("message", (data) => data.includes('"reply"') && resolve([fact]));
    ws.on("error", () => resolve([])).on("close", () => resolve([]));
  }).finally(() => ws.terminate());
}

async function consoleUrl(output) {
  for await (const line of createInterface(output)) {
    const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(line) ?? [];
    if (url) return url;
  }
  throw new Error("vgcs up ended before it printed the URL of its console.");
}

exports.PORTS_NEEDED = ELEMENTS.length;

exports.listRoutes = async (checkout, folder, ports) => {
  const topology = {
    mscs: { msc: { bss: { bss: { cells: ["cell"] } } } },
    subscribers: { ada: { cell: "cell" } },
    elements: Object.fromEntries(ELEMENTS.map((name, index) => [name, { address: `127.0.0.1:${ports[index]}` }])),
  };
  writeFileSync(join(folder, "lab.json"), JSON.stringify(topology));
  const args = [join(checkout, "dist/vgcs.js"), "up", "lab.json", "--port", "0"];
  const up = spawn(process.execPath, args, { cwd: folder, stdio: ["ignore", "pipe", "inherit"] });
  const ended = once(up, "exit");
  try {
    const [page, bss] = [await consoleUrl(up.stdout), `http://127.0.0.1:${ports[0]}/`];
    const facts = await Promise.all([
      ...["/", "/access"].map((path) => get("console", page, path)),
      socket("console: WebSocket /live opens", `${page}live`, { protocols: "vgcs-console" }),
      ...["/healthz", "/readyz", "/metrics"].map((path) => get("element", bss, path)),
      socket("element: WebSocket / opens", bss),
      socket("element: WebSocket /control answers", `${bss}control`, {
        question: { id: 1, kind: "identify", after: 0 },
      }),
    ]);
    return facts.flat();
  } finally {
    up.kill();
    await ended;
  }
};
