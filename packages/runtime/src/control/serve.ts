/** An element's end of a control link. */
import type { Action, HostAction } from "@vgcs/element";
import type { Millis } from "@vgcs/protocol";
import type { ElementStatus } from "@vgcs/testbed";
import type { WebSocket } from "ws";
import type { NodeConfig } from "../config";
import type { LinkFaults } from "../links/link-table";
import { startTimer } from "../timer";
import { describeConfig } from "./description";
import { CONTROL_VERSION, type Identity, type Request } from "./messages";
import type { Observers } from "./observers";
import { type Observed, Session } from "./session";

const LONGEST_WAIT: Millis = 100;

export interface Controlled extends Observed {
  readonly config: NodeConfig;
  readonly observers: Observers;
  begin(): Promise<void>;
  crash(): Promise<void>;
  halt(): Promise<void>;
  provision(parts: Record<string, unknown> | undefined): Promise<void>;
  setFaults(faults: LinkFaults): void;
  act(action: Action | HostAction): void;
  status(): ElementStatus;
}

/** When the runner goes, in whatever way, its faults and its provisioning go with it. */
export function serveControl(ws: WebSocket, node: Controlled): void {
  const { observers, config } = node;
  const { clock, sessions } = observers;
  const session = new Session(ws, config.provisioning.name, clock, node);
  const left = { faults: false, crashed: false, provisioning: false };

  async function perform(request: Request): Promise<unknown> {
    if (sessions.has(session)) clock.follow(request.after);
    switch (request.kind) {
      case "identify":
        return {
          version: CONTROL_VERSION,
          name: config.provisioning.name,
          peers: config.peers.map(({ name }) => name),
          monotonic: clock.machine(),
          offset: sessions.size > 0 ? clock.offset : undefined,
        } satisfies Identity;
      case "setClock":
        if (sessions.size === 0) clock.latest = request.after;
        sessions.add(session);
        // The first runner keeps the clock; later ones go by it.
        if (sessions.values().next().value === session) clock.offset = request.offset;
        return;
      case "observe":
        session.interest = request;
        return;
      case "faults":
        if (left.faults || request.faults.length > 0) node.setFaults(request.faults);
        left.faults = request.faults.length > 0;
        return;
      case "begin":
      case "crash":
      case "halt":
        left.crashed = request.kind !== "begin";
        return node[request.kind]();
      case "describe":
        return describeConfig(config);
      case "claim":
        if ((observers.holder ?? session) !== session) return false;
        observers.holder = request.held ? session : undefined;
        return true;
      case "provision":
        if (observers.holder !== session)
          throw new Error("only the runner that has claimed an element may provision it");
        left.provisioning = request.parts !== undefined;
        return node.provision(request.parts);
      case "act": {
        const wait = Math.min(((request.at ?? 0) - clock.now()) / 1000, LONGEST_WAIT);
        if (wait > 0) await new Promise<void>((resolve) => startTimer(wait, resolve));
        return request.actions.forEach((action) => node.act(action));
      }
      case "watch":
        return session.watch(request.add, request.remove);
      case "sync":
        return;
      case "status":
        return node.status();
      default:
        throw new Error("unknown request");
    }
  }

  let queue = Promise.resolve();
  ws.on("message", (text: Buffer) => {
    queue = queue
      .then(async () => {
        const request = JSON.parse(text.toString()) as Request;
        const outcome = await perform(request).then(
          (result) => ({ result }),
          (error: unknown) => ({ error: error instanceof Error ? error.message : String(error) }),
        );
        session.reply(request.id, outcome);
      })
      .catch(() => ws.close(1007, "not a request"));
  });
  ws.on("error", () => ws.terminate());
  ws.on("close", () => {
    queue
      .then(() => {
        sessions.delete(session);
        if (observers.holder === session) observers.holder = undefined;
        if (left.faults) node.setFaults([]);
        // Both take their turn before any request of the next runner.
        const restored = left.provisioning && node.provision(undefined);
        return Promise.all([restored, (left.crashed || left.provisioning) && node.begin()]);
      })
      .catch(() => {
        // The element has logged it, and /readyz shows it.
      });
  });
}
