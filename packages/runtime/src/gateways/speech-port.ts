import type { SpeechAddress, SpeechPort } from "@vgcs/element";
import { plainIp, showAddress } from "@vgcs/transport";
import type { Socket } from "node:dgram";
import { isIP, SocketAddress } from "node:net";
import type { PeerLink } from "../links/peer-link";
import type { SpeechSockets } from "./speech-sockets";

export interface SpeechPath {
  /** The link whose faults the speech meets. */
  faults: Pick<PeerLink, "carrySpeech">;
  receive(packet: Uint8Array): void;
  stranger(from: string): void;
}

/** The address as a socket shows it. A peer that has no address for a stream yet gives zeros, and that is none. */
function usable({ host, port }: SpeechAddress): SpeechAddress | undefined {
  const version = isIP(host);
  if (version === 0 || !(port > 0 && port < 65536)) return undefined;
  const ip = version === 4 ? host : plainIp(new SocketAddress({ address: host, family: "ipv6" }).address);
  return ip === "0.0.0.0" || ip === "::" ? undefined : { host: ip, port };
}

/** One stream of speech, on a socket of `sockets`. */
export function speechPort(socket: Socket, sockets: SpeechSockets, path: SpeechPath): SpeechPort {
  let remote: SpeechAddress | undefined;
  socket.on("message", (packet, { address, port }) => {
    // A peer may send as soon as it knows this port, and so before its own address has reached us.
    if (!remote) return;
    if (plainIp(address) !== remote.host) return path.stranger(showAddress({ host: plainIp(address), port }));
    path.faults.carrySpeech("in", packet.length, () => sockets.isOpen(socket) && path.receive(packet));
  });
  const { address: host, port } = socket.address();
  return {
    address: { host, port },
    connect: (to) => void (remote = usable(to)),
    send(packet) {
      const to = remote;
      if (!to) return;
      // A copy, since it may leave later and the gateway may use its buffer again.
      const copy = Buffer.from(packet);
      path.faults.carrySpeech("out", copy.length, () => sockets.isOpen(socket) && socket.send(copy, to.port, to.host));
    },
    close: () => sockets.close(socket),
  };
}
