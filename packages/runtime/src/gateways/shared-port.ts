import { type Connection, FramedConnection } from "@vgcs/transport";
import type { Server } from "node:http";
import type { Socket } from "node:net";
import { GREETING_TIME } from "../links/dialer";
import { beginsM3ua } from "../links/gateway-support";
import { M3UA_FRAMING } from "./protocols";

/** Tells M3UA from HTTP by a caller's first octet. In both, the caller speaks first. */
export function shareTcpPort(server: Server, accept: (connection: Connection) => void): void {
  // The first listener is the server's own, which begins to read HTTP.
  const [serveHttp] = server.listeners("connection") as ((socket: Socket) => void)[];
  if (!serveHttp) throw new Error("The HTTP server takes no connections.");
  server.off("connection", serveHttp).on("connection", (socket: Socket) => {
    const giveUp = (): void => void socket.destroy();
    socket.setTimeout(GREETING_TIME).on("timeout", giveUp).on("error", giveUp).on("end", giveUp);
    socket.once("data", (first: Buffer) => {
      socket.setTimeout(0).off("timeout", giveUp).off("error", giveUp).off("end", giveUp);
      socket.pause().unshift(first);
      if (beginsM3ua(first)) return accept(new FramedConnection(socket, M3UA_FRAMING));
      serveHttp.call(server, socket);
      socket.resume();
    });
  });
}
