import type { Millis } from "@vgcs/protocol";
import { CONTROL_PATH, decodeReport, type Entry, type LabClock, type Report, type Requests } from "@vgcs/runtime";
import { TestbedError } from "@vgcs/testbed";
import { type Address, resolveHost, showAddress } from "@vgcs/transport";
import { WebSocket } from "ws";

const CONNECT_TIME: Millis = 5000;
/** A request that has had no sign of life for this many checks, a second apart, ends the link. */
const SILENT_CHECKS = 60;

/** The element is there, and will not have us. */
export class Unauthorized extends Error {}

export interface ControlEvents {
  /** Called before the replies that the report holds are passed on. */
  report(report: Report & { entries: Entry[] }): void;
  closed(why: string): void;
}

export async function dialControl(address: Address, token: string | undefined): Promise<WebSocket> {
  const host = await resolveHost(address.host);
  const ws = new WebSocket(`ws://${showAddress({ host, port: address.port })}${CONTROL_PATH}`, {
    headers: token === undefined ? {} : { authorization: `Bearer ${token}` },
    handshakeTimeout: CONNECT_TIME,
    perMessageDeflate: false,
  });
  return new Promise((resolve, reject) => {
    ws.on("error", reject).once("open", () => resolve(ws));
    ws.once("unexpected-response", (_request, { statusCode }) => {
      reject(statusCode === 401 ? new Unauthorized() : new Error(`HTTP status ${statusCode}`));
      ws.terminate();
    });
  });
}

/** The runner's end of a control link. Requests are carried out in order. */
export class ControlLink {
  /** Resolves when the link has closed and all its reports have been passed on. */
  readonly closed: Promise<void>;
  private readonly pending = new Map<number, { resolve(result: unknown): void; reject(error: Error): void }>();
  private nextId = 0;

  constructor(
    private readonly ws: WebSocket,
    private readonly clock: LabClock,
    events: ControlEvents,
  ) {
    let why = "its control link has closed";
    let silentChecks = 0;
    const end = (reason: string): void => {
      why = reason;
      ws.terminate();
    };
    const watchdog = setInterval(() => {
      silentChecks = this.pending.size > 0 ? silentChecks + 1 : 0;
      if (silentChecks >= SILENT_CHECKS) end(`it has not answered for ${SILENT_CHECKS} s`);
    }, 1000).unref();
    ws.on("message", (frame: Buffer) => {
      silentChecks = 0;
      let report;
      try {
        report = decodeReport(frame);
      } catch {
        return end("its control link has sent something that is no report");
      }
      events.report(report);
      for (const notice of report.notices) if (notice.kind === "reply") this.settle(notice);
    });
    this.closed = new Promise((resolve) =>
      ws.once("close", () => {
        clearInterval(watchdog);
        events.closed(why);
        for (const id of this.pending.keys()) this.settle({ id });
        resolve();
      }),
    );
  }

  /** Resolves with nothing if the link closes first. */
  request<K extends keyof Requests>(kind: K, body: Requests[K][0]): Promise<Requests[K][1] | undefined> {
    if (this.ws.readyState !== WebSocket.OPEN) return this.closed.then(() => undefined);
    const id = this.nextId++;
    this.ws.send(JSON.stringify({ ...body, id, kind, after: this.clock.stamp() }));
    return new Promise((resolve, reject) => this.pending.set(id, { resolve, reject }));
  }

  close(): Promise<void> {
    this.ws.terminate();
    return this.closed;
  }

  private settle({ id, result, error }: { id: number; result?: unknown; error?: string }): void {
    const request = this.pending.get(id);
    this.pending.delete(id);
    if (error === undefined) request?.resolve(result);
    else request?.reject(new TestbedError(error));
  }
}
