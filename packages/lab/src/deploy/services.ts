/** A topology as Compose and Kubernetes both need it: services, configuration and secrets. */
import { InputError, type Plain, planNetwork, type Topology, topologyFrom } from "@vgcs/inputs";
import type { NetworkPlan, Role } from "@vgcs/protocol";
import { labAddresses, nodeConfig } from "@vgcs/runtime";
import { type Address, showAddress } from "@vgcs/transport";
import { checkExternals, EVERYWHERE, publishable, smppAddress, STATE_FOLDER } from "../launch/containers/inside";
import { hostnames } from "../launch/hostnames";

export const CONFIG_FOLDER = "/etc/vgcs";
export const SECRETS_FOLDER = "/run/secrets";
const SMPP_PORT = 2775;

export interface LabOptions {
  image: string;
  /** Holds the programs of the topology's `command` elements. */
  foreignImage?: string;
}

export interface Port {
  name: string;
  protocol: "TCP" | "UDP";
  port: number;
  /** Where a machine that runs the whole lab offers it, if at all. */
  outside?: Address;
}

export interface Service {
  element: string;
  hostname: string;
  role: Role;
  image: string;
  /** In place of the image's entry point. Only a foreign element has one. */
  command?: string[];
  args: string[];
  environment: Record<string, string>;
  /** The port of its links, probes and control link. */
  port: number;
  ports: Port[];
  /** The names of the secrets that it reads. */
  secrets: string[];
  keepsState: boolean;
}

export interface Lab {
  services: Service[];
  /** The topology as JSON, with the services' addresses and without its secrets. */
  topology: string;
  /** The content of each secret but the token. */
  secrets: Map<string, string>;
  /** How many mobiles the network has, by which memory is requested. */
  mobiles: number;
}

export const TOKEN = "token";
const KEYS = "keys.json";

type PlainMap = Topology["document"];

const mapAt = (parent: PlainMap, key: string): PlainMap => {
  const value = Object.hasOwn(parent, key) ? parent[key] : undefined;
  return typeof value === "object" && value !== null && !Array.isArray(value) ? value : {};
};

/** Some characters that JSON leaves as they are would end a line in YAML 1.1, or be refused there. */
const json = (value: unknown): string =>
  `${JSON.stringify(value, undefined, 2)}\n`.replace(
    /[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

/** Parts the topology into what anyone may read, and an override with its secrets. */
function split(topology: Topology, placed: Record<string, Plain>): { open: PlainMap; secret: PlainMap } {
  const { keySeed, sms: _sms, ...network } = mapAt(topology.document, "network");
  const { database: _database, smpp: _smpp, ...sms } = mapAt(mapAt(topology.document, "network"), "sms");
  const accounts = Object.entries(topology.serviceCentre.smpp?.accounts ?? {});
  const smpp = (field: "number" | "password"): PlainMap => ({
    accounts: Object.fromEntries(accounts.map(([id, account]) => [id, { [field]: account[field] }])),
  });
  const hasSmpp = topology.serviceCentre.smpp !== undefined;
  const openSms = hasSmpp ? { ...sms, smpp: { address: `${EVERYWHERE}:${SMPP_PORT}`, ...smpp("number") } } : sms;
  return {
    open: { ...topology.document, network: { ...network, sms: openSms }, elements: placed },
    secret: { network: { ...(keySeed && { keySeed }), ...(hasSmpp && { sms: { smpp: smpp("password") } }) } },
  };
}

function portsOf(plan: NetworkPlan, element: string, own: Address): Port[] {
  const { provisioning, command } = plan.elements[element] ?? {};
  const outside = publishable(own);
  const fromOutside = (over: Port["protocol"]): boolean =>
    plan.links.some(
      (link) =>
        link.listener === element &&
        (link.transport === "sctp") === (over === "UDP") &&
        plan.elements[link.dialer]?.external,
    );
  const smpp = provisioning?.role === "smsc" ? provisioning.smpp : undefined;
  return [
    { name: "control", protocol: "TCP", port: own.port, outside: !command || fromOutside("TCP") ? outside : undefined },
    { name: "sctp", protocol: "UDP", port: own.port, outside: fromOutside("UDP") ? outside : undefined },
    ...(smpp ? [{ name: "smpp", protocol: "TCP", port: SMPP_PORT, outside: smppAddress(smpp) } as const] : []),
  ];
}

/** Each element keeps the port at which `--on attach` looks for it, so that the same files reach the lab. */
export function labOf(topology: Topology, { image, foreignImage }: LabOptions): Lab {
  const plan = planNetwork(topology);
  checkExternals(plan, { mayDial: true });
  const hosts = hostnames([...topology.elements.keys()]);
  const started = [...labAddresses(plan)].flatMap(([element, own]) => {
    const { role, command, external } = topology.elements.get(element) ?? {};
    return role && !external ? [{ element, hostname: hosts.get(element) ?? "", role, command, own }] : [];
  });
  const given = mapAt(topology.document, "elements");
  const placed = started.map(({ element, hostname, own }) => {
    return [element, { ...mapAt(given, element), address: `${hostname}:${own.port}` }] as const;
  });
  const { open, secret } = split(topology, { ...given, ...Object.fromEntries(placed) });
  const secrets = new Map([[KEYS, json(secret)]]);

  const services = started.map(({ element, hostname, role, command, own }): Service => {
    const listen = { host: EVERYWHERE, port: own.port };
    const ports = portsOf(plan, element, own);
    const common = { element, hostname, role, port: own.port, ports, keepsState: role === "smsc" };
    const VGCS_ADDRESS = showAddress(listen);
    if (!command) {
      const files = [`--topology=${CONFIG_FOLDER}/topology.json`, `--override=${SECRETS_FOLDER}/${KEYS}`];
      const args = ["node", element, ...files, `--listen=${EVERYWHERE}`, `--state=${STATE_FOLDER}`];
      const environment = { VGCS_ADDRESS, VGCS_TOKEN_FILE: `${SECRETS_FOLDER}/${TOKEN}` };
      return { ...common, image, args, environment, secrets: [TOKEN, KEYS] };
    }
    if (foreignImage === undefined) {
      const message = "a deployed element runs from an image: name one that holds this command with --foreign-image";
      throw new InputError([{ file: topology.file, field: `elements.${element}.command`, message }]);
    }
    const inside = planNetwork(topologyFrom(open, secret));
    const file = `${hostname}.config.json`;
    secrets.set(file, json({ ...nodeConfig(inside, element, labAddresses(inside), STATE_FOLDER), listen }));
    const environment = { VGCS_NAME: element, VGCS_ADDRESS, VGCS_CONFIG: `${SECRETS_FOLDER}/${file}` };
    return { ...common, image: foreignImage, command, args: [], environment, secrets: [file] };
  });
  return { services, topology: json(open), secrets, mobiles: topology.subscribers.size };
}

/** A guess at what an element needs, in MiB: Node itself, and 2 KiB for each subscriber where they are listed. */
export function memoryOf({ role }: Service, { mobiles }: Lab): number {
  const listsSubscribers = role !== "gcr" && role !== "dispatcher";
  return 96 + (listsSubscribers ? Math.floor(mobiles / 512) : 0);
}
