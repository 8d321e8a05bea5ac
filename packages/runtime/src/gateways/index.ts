/** dist/roles/gateways.js: the gateways, their codecs and their hosting. Only an element with such a link loads it. */
import { createGateway } from "@vgcs/gateways";
import type { CreateGateway, GatewaySupport } from "../links/gateway-support";
import { HostedGateway } from "./hosted-gateway";
import { M3uaCallers } from "./m3ua-callers";
import { shareTcpPort } from "./shared-port";
import { SpeechSockets } from "./speech-sockets";

export function gatewaySupport(create: CreateGateway = createGateway): GatewaySupport {
  return {
    shareTcpPort,
    links(config, sockets, owner, refused) {
      const { provisioning } = config;
      const speech = new SpeechSockets(config.rtpPort);
      const links = config.peers.flatMap((peer, index) =>
        peer.gateway ? new HostedGateway(peer, index, { provisioning, sockets, speech, owner }) : [],
      );
      const callers = new M3uaCallers(provisioning, links, owner, refused);
      return {
        byName: new Map(links.map((link) => [link.peer.name, link])),
        start() {
          for (const link of links) link.start(create);
          callers.isOpen = true;
        },
        accept: (connection, first) => callers.accept(connection, first),
        detach() {
          speech.closeAll();
          return [...callers.detach(), ...links.flatMap((link) => link.detach())];
        },
      };
    },
  };
}
