/** What the user asks of `vgcs conform`, checked. */
import { InputError, quote, REQUIREMENTS, selectRequirements, suggest } from "@vgcs/inputs";
import { type Role, ROLES, type StandardLink } from "@vgcs/protocol";
import { installed } from "@vgcs/runtime";
import { type Address, readAddress } from "@vgcs/transport";
import { type Feature, FEATURES } from "./features";
import { PROBED_ROLES } from "./probe";

/** As they stand on the command line. */
export interface Words {
  role: string;
  program: readonly string[];
  address?: string;
  listen?: string;
  only?: readonly string[];
  without?: readonly string[];
  control?: string;
  jobs?: number;
  printConfig?: boolean;
  probes?: boolean;
  aInterface?: string;
  transport?: string;
  dialer?: string;
}

/** An element that is running already. Its peers listen on `listen.host`, at ports from `listen.port` up. */
export interface Running {
  address: Address;
  listen: Partial<Address>;
}

export interface Request {
  role: Role;
  /** A program that is started for each scenario, or an element that is running already. */
  element: { command: string[] } | Running;
  requirements: string[];
  /** Whether `--only` has chosen the requirements. */
  narrowed: boolean;
  without: Feature[];
  /** The shell command that makes the element take an action. */
  control?: string;
  /** Whether the scenarios for virtual time are played too, as probes. */
  probes: boolean;
  /** How M3UA is carried, if the networks are to have the standard A interface. */
  m3ua?: Pick<StandardLink, "transport" | "dialer">;
}

/** Where an element is told to listen if `--print-config` is given no address. */
const USUAL_ADDRESS = "127.0.0.1:2905";

function oneOf<T extends string>(typed: string, choices: readonly T[], noun: string, field?: string): T {
  const plain = (word: string) => word.toLowerCase().replace(/[\s_-]/g, "");
  const choice = choices.find((each) => plain(each) === plain(typed));
  if (choice) return choice;
  throw new InputError([{ field, message: `unknown ${noun} ${quote(typed)}: ${suggest(typed, choices, 20)}` }]);
}

/** `vgcs` with these arguments. This very installation is meant, whether or not it is on the PATH. */
export const ownCommand = (args: readonly string[]): string[] => [process.execPath, installed("dist/vgcs.js"), ...args];

function readElement(words: Words): Request["element"] {
  const { program, listen, jobs = 1, printConfig, address = printConfig ? USUAL_ADDRESS : undefined } = words;
  const [first, ...args] = program;
  if (address === undefined) {
    if (!first) throw new InputError("Name your element: -- PROGRAM to have it started, or --address HOST:PORT.");
    if (listen !== undefined) throw new InputError("--listen goes with --address: leave it out.");
    return { command: first === "vgcs" ? ownCommand(args) : [...program] };
  }
  if (first !== undefined) {
    throw new InputError("--address and --print-config are for an element that is running already: name no program.");
  }
  if (jobs > 1)
    throw new InputError("An element that is running already takes one scenario at a time: leave out --jobs.");
  const { host, port } = readAddress(address) ?? {};
  if (host === undefined || port === undefined) {
    throw new InputError(`--address: ${quote(address)} is not HOST:PORT, such as 192.0.2.7:2905 or [::1]:2905.`);
  }
  const own = listen === undefined ? {} : readAddress(listen);
  if (!own) throw new InputError(`--listen: ${quote(listen ?? "")} is not HOST or HOST:PORT, such as 192.0.2.1:7400.`);
  return { address: { host, port }, listen: own };
}

function readM3ua({ aInterface = "protobuf", transport, dialer }: Words, role: Role): Request["m3ua"] {
  if (oneOf(aInterface, ["protobuf", "3gpp"], "A interface", "--a-interface") === "protobuf") {
    if ((transport ?? dialer) === undefined) return undefined;
    throw new InputError("--transport and --dialer go with --a-interface 3gpp: add that, or leave them out.");
  }
  if (role !== "bss" && role !== "msc") throw new InputError(`A ${role} has no A interface: leave out --a-interface.`);
  return {
    transport: oneOf(transport ?? "sctp", ["sctp", "tcp"], "transport", "--transport"),
    dialer: oneOf(dialer ?? "bss", ["bss", "msc"], "dialer", "--dialer"),
  };
}

export function readRequest(words: Words): Request {
  const role = oneOf(words.role, ROLES, "role");
  const ids = REQUIREMENTS.map(({ id }) => id);
  const requirements = words.only ? selectRequirements(words.only, ids) : ids;
  const names = FEATURES.map(({ name }) => name);
  const unclaimed = (words.without ?? []).filter(Boolean).map((word) => oneOf(word, names, "feature", "--without"));
  if (words.control?.trim() === "") throw new InputError("--control is empty: give a command.");
  const element = readElement(words);
  const m3ua = readM3ua(words, role);
  return {
    role,
    element,
    requirements,
    narrowed: words.only !== undefined,
    without: FEATURES.filter(({ name }) => unclaimed.includes(name)),
    control: words.control,
    probes: words.probes !== false && PROBED_ROLES.includes(role) && "command" in element && !m3ua,
    m3ua,
  };
}
