/** The far end for links.ts: it echoes each message whose first octet is 1, over SCTP and over plain `ws`. */
import { SctpSocket, UNHANDLED } from "@vgcs/transport";
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { WebSocketServer } from "ws";

async function serve(): Promise<void> {
  const sctp = await SctpSocket.bind({ host: "127.0.0.1", port: 0 });
  sctp.listener = {
    damaged() {},
    accepted(connection) {
      connection.handler = { ...UNHANDLED, message: (bytes) => bytes[0] === 1 && connection.send(bytes) };
    },
  };
  const server = new WebSocketServer({ host: "127.0.0.1", port: 0 });
  server.on("connection", (ws) => ws.on("message", (bytes: Buffer) => bytes[0] === 1 && ws.send(bytes)));
  await once(server, "listening");
  process.send?.({ sctp: sctp.port, ws: (server.address() as AddressInfo).port });
}

process.on("disconnect", () => process.exit());
void serve();
