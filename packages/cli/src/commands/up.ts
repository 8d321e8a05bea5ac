/** `vgcs up`. */
import { type ConsoleOptions, isHostName, serveLab } from "@vgcs/console";
import { InputError, readTopology } from "@vgcs/inputs";
import { Exit, interruption } from "../exit";
import { colours, complain, plain, print } from "../terminal";

type UpOptions = Pick<ConsoleOptions, "on" | "port" | "listen" | "allowHost"> & { override?: string };

export async function up(file: string, { override, ...options }: UpOptions): Promise<number> {
  const listen = options.listen?.replace(/^\[(.*)\]$/, "$1");
  const wrong = [listen, ...(options.allowHost ?? [])].find((host) => host !== undefined && !isHostName(host));
  if (wrong !== undefined) {
    throw new InputError(`vgcs: "${wrong}" is no host name or IP address. Give one alone; --port sets the port.`);
  }
  const topology = readTopology(file, { override });
  const signal = interruption();
  const attached = options.on === "attach";
  print(`${attached ? "Attaching to" : "Starting"} the ${topology.elements.size} elements of ${plain(file)}`);
  await serveLab(topology, {
    ...options,
    listen,
    signal,
    onWarning: complain,
    onReady({ url, needsToken, attachable }) {
      print(`The console is at ${colours.bold(url)}`);
      if (needsToken) print("It asks for the lab token.");
      if (!attachable) print("The usual lab ports are taken, so --on attach will not find this network.");
      print(colours.dim(attached ? "Ctrl-C ends the console, and leaves the lab up." : "Ctrl-C ends the network."));
    },
  });
  return Exit.held;
}
