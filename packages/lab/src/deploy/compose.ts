import { showAddress } from "@vgcs/transport";
import { isMap } from "yaml";
import { STATE_FOLDER } from "../launch/containers/inside";
import { CONFIG_FOLDER, type Lab, memoryOf, type Service, TOKEN } from "./services";
import { documentOf, textOf } from "./yaml";

/** Compose would put a variable's value in place of `$NAME`. */
const literal = (text: string): string => text.replaceAll("$", "$$$$");

const EVERY_SERVICE = {
  restart: "unless-stopped",
  read_only: true,
  tmpfs: ["/tmp"],
  cap_drop: ["ALL"],
  security_opt: ["no-new-privileges"],
};

function serviceOf(service: Service, lab: Lab, folder: string) {
  const { command, image, args, environment, secrets } = service;
  const ports = service.ports.flatMap(({ outside, port, protocol }) =>
    outside ? `${showAddress(outside)}:${port}${protocol === "UDP" ? "/udp" : ""}` : [],
  );
  const source = literal(`${folder}/topology.json`);
  const volumes = [
    ...(command ? [] : [{ type: "bind", source, target: `${CONFIG_FOLDER}/topology.json`, read_only: true }]),
    ...(service.keepsState ? [`messages:${STATE_FOLDER}`] : []),
  ];
  return {
    image: literal(image),
    ...(command
      ? { entrypoint: command.map(literal), healthcheck: { disable: true } }
      : { command: args.map(literal) }),
    environment: Object.fromEntries(Object.entries(environment).map(([name, value]) => [name, literal(value)])),
    ports: ports.length > 0 ? ports : undefined,
    volumes: volumes.length > 0 ? volumes : undefined,
    secrets,
    mem_reservation: `${memoryOf(service, lab)}m`,
  };
}

/** `folder` holds the topology and the secrets, as the Compose file will see it. */
export function composeText(lab: Lab, folder: string): string {
  const secrets = [TOKEN, ...lab.secrets.keys()];
  const document = documentOf({
    "x-element": EVERY_SERVICE,
    services: Object.fromEntries(lab.services.map((service) => [service.hostname, serviceOf(service, lab, folder)])),
    secrets: Object.fromEntries(secrets.map((name) => [name, { file: literal(`${folder}/secrets/${name}`) }])),
    volumes: { messages: {} },
  });
  const shared = document.get("x-element");
  for (const { hostname } of lab.services) {
    const service = document.getIn(["services", hostname]);
    if (!isMap(service) || !isMap(shared)) continue;
    service.items.unshift(document.createPair("<<", document.createAlias(shared, "element")));
  }
  return textOf(document);
}
