/** The `vgcs` command. A command's code is loaded only when it runs, so that an element's process starts fast. */
import { Command, Option } from "commander";
import { version } from "../../../package.json";
import { guardProcess, perform, reportFailure } from "./exit";
import {
  bailOption,
  jobsOption,
  listOfNames,
  onlyOption,
  onOption,
  outOption,
  seedOption,
  wholeNumber,
} from "./options";
import { plain } from "./terminal";

const program = new Command("vgcs")
  .description("A distributed testbed of the GSM Voice Group Call Service (3GPP TS 43.068).")
  .version(version)
  .exitOverride()
  .configureOutput({ outputError: (text, write) => write(text.split("\n").map(plain).join("\n")) })
  .showHelpAfterError("Add --help to see how it is used.")
  .addHelpText(
    "after",
    `
To begin:
  vgcs init lab               write a topology and scenarios into lab/
  vgcs run lab                run them
  vgcs up lab/topology.yaml   make calls yourself, in the browser

Exit codes:
  0  everything held
  1  an expectation, rule or threshold failed
  2  bad input
  3  the testbed could not run, or could judge nothing`,
  );

program
  .command("run")
  .summary("run scenarios, each on a fresh network")
  .description("Run scenario files, or every scenario under a folder, each on a fresh network.")
  .argument("<path...>", "scenario files or folders")
  .addOption(onOption())
  .addOption(outOption())
  .addOption(seedOption().default(undefined))
  .option(
    "--override <file>",
    "merge this file into every scenario's topology, last; several are merged in their order",
    (file, earlier?: string[]) => [...(earlier ?? []), file],
  )
  .option("--seeds <n>", "run each scenario with this many seeds, counting up from --seed", wholeNumber(1))
  .option("--repeat <n>", "run each scenario this many times with each seed", wholeNumber(1))
  .addOption(jobsOption())
  .addOption(onlyOption())
  .addOption(bailOption())
  .option("--story", "tell what happens in each scenario")
  .addHelpText(
    "after",
    `
Examples:
  vgcs run scenarios                            every scenario, one process for each element
  vgcs run race.yaml --on virtual --seeds 200   200 message orders, in virtual time
  vgcs run scenarios --override my-bss.yaml     the suite against an element of your own`,
  )
  .action((paths, options) => perform(async () => (await import("./commands/run")).run(paths, options)));

program
  .command("conform")
  .summary("test an element of your own against the conformance suite")
  .description("Test an element of your own in every part of its role, and give a verdict for each requirement.")
  .usage("<role> [options] [-- <program> [arguments...]]")
  .argument("<role>", "bss, msc, gcr, vlr, hlr, smsc, smsGmsc, fleet or dispatcher")
  .argument("[program...]", "what to start for each scenario; VGCS_CONFIG names its configuration")
  .addOption(onlyOption())
  .option("--without <features>", "what the element does not claim, such as ciphering,relay", listOfNames)
  .option(
    "--control <command>",
    "run this for an action that only the element can take, with the step as JSON on its input",
  )
  .option("--no-probes", "leave out the scripted scenarios that look for faults of a BSS or an MSC")
  .option("--address <host:port>", "the element is running already, and listens here")
  .option(
    "--listen <host[:port]>",
    "with --address: where its peers listen (default: the address that leads to it, from 7400 up)",
  )
  .option("--print-config", "only print what to provision in an element that is given by --address")
  .option("--a-interface <wire>", "what a BSS and its MSC speak: protobuf (default), or 3gpp for BSSAP on M3UA")
  .option("--transport <transport>", "with 3gpp: what carries M3UA, sctp (default; in UDP) or tcp")
  .option("--dialer <role>", "with 3gpp: the end that opens the association, bss (default) or msc")
  .addOption(bailOption())
  .addOption(jobsOption())
  .addOption(outOption())
  .addHelpText(
    "after",
    `
Examples:
  vgcs conform bss --jobs 2 -- ./my-bss --some-flag     started for each scenario
  vgcs conform bss --only UP-1 -- vgcs node --foreign   the built-in BSS, to compare yours with
  vgcs conform msc --address 192.0.2.7:2905             running already, with one fixed provisioning`,
  )
  .action((role, words, options) =>
    perform(async () => (await import("./commands/conform")).conform(role, words, options)),
  );

program
  .command("validate")
  .summary("check files without starting anything")
  .description(
    "Check topologies, scenarios and load profiles, or all of them under a folder, without starting anything.",
  )
  .argument("<path...>", "files or folders")
  .option("--override <file>", "merge this file into every topology, last")
  .action((paths, options) => perform(async () => (await import("./commands/validate")).validate(paths, options)));

program
  .command("init")
  .summary("write a topology and scenarios to start from")
  .description("Write a commented topology, scenarios and a load profile to start from. Overwrites nothing.")
  .argument("[dir]", "the folder to write into", ".")
  .option("--conformance", "write the whole conformance suite instead")
  .action((folder, options) => perform(async () => (await import("./commands/init")).init(folder, options)));

program
  .command("up")
  .summary("keep a network up, with a live console in the browser")
  .description("Start a network, print the URL of its console, and keep it up until Ctrl-C or SIGTERM.")
  .argument("<topology>", "a topology file")
  .option("--port <n>", "the console's port; 0 is any (default: 7300, or any if that is taken)", wholeNumber(0, 65535))
  .addOption(onOption(["processes", "attach"]))
  .option("--override <file>", "merge this file into the topology")
  .option("--listen <host>", "serve the console on this address (default: 127.0.0.1)")
  .option("--allow-host <names>", "further host names by which browsers reach the console", listOfNames)
  .addHelpText(
    "after",
    `
Examples:
  vgcs up topology.yaml               one process for each element
  vgcs up topology.yaml --on attach   a console for a lab that is up already

To listen anywhere but on loopback, set VGCS_TOKEN or VGCS_TOKEN_FILE.`,
  )
  .action((file, options) => perform(async () => (await import("./commands/up")).up(file, options)));

program
  .command("ladder")
  .description("print a trace as a ladder diagram")
  .argument("<trace>", "a trace.jsonl")
  .option("--element <names>", "only messages to, from or in these elements, mobiles or cells", listOfNames)
  .option("--interface <names>", "only these of radio, a, msc, gcr, vlr, sms and line", listOfNames)
  .option("--call <name>", "only this group call, by name or reference")
  .option("--search <words>", "only messages that have all these words")
  .option("--all", "show start-up, and every periodic repeat")
  .option("--fields", "show every field")
  .option("--width <columns>", "fit this width in place of the terminal's", wholeNumber(40, 1000))
  .action((trace, options) => perform(async () => (await import("./commands/ladder")).ladder(trace, options)));

program
  .command("node")
  .summary("run one element")
  .description("Run one element of a topology until SIGTERM or Ctrl-C. Elements may be started in any order.")
  .argument("[name]", "the element, such as north, north-1, north-gcr, hlr or mobiles")
  .option("--topology <file>", "the lab's topology")
  .option("--override <file>", "merge this file into the topology")
  .option("--listen <host[:port]>", "listen here, where the element's address is not one of this machine")
  .option("--rtp-port <n>", "the UDP port for speech (default: any free one)", wholeNumber(1, 65535))
  .option("--state <dir>", "the folder for what outlives a restart (default: vgcs-out/state)")
  .option("--wait-for-runner", "begin only when a runner has connected, so that the trace misses nothing")
  .option("--print-config", "only print what the element is told, as JSON, for an external element of your own")
  .option("--foreign", "run the element that VGCS_CONFIG describes, with no control link, as if it were your own")
  .addHelpText("after", "\nTo listen anywhere but on loopback, set VGCS_TOKEN or VGCS_TOKEN_FILE.")
  .action((name, options, command: Command) =>
    perform(async () => {
      if (options.foreign) {
        if (name === undefined && Object.keys(options).length === 1)
          return (await import("./commands/foreign-node")).foreignNode();
        command.error("error: --foreign takes no name and no other option, since VGCS_CONFIG says all");
      }
      if (name === undefined) command.error("error: missing required argument 'name'");
      if (options.topology === undefined) command.error("error: required option '--topology <file>' not specified");
      return (await import("./commands/node")).node(name, options);
    }),
  );

program
  .command("load")
  .summary("offer load, and report latency and fairness")
  .description("Offer a profile's load to a fresh network, and hold the figures against its thresholds.")
  .argument("<profile>", "a load profile")
  .addOption(onOption())
  .addOption(outOption())
  .option("--seed <n>", "the seed of the arrivals (default: the profile's, or 1)", wholeNumber(0, 2 ** 32 - 1))
  .option("--override <file>", "merge this file into the profile's topology, last")
  .option("--search", "find the highest rate that keeps the thresholds, by repeating the run")
  .addHelpText(
    "after",
    `
Examples:
  vgcs load load/busy-hour.yaml                on processes; writes load.json, junit.xml and load.html
  vgcs load load/busy-hour.yaml --on virtual   the protocol's own behaviour, the same for each seed
  vgcs load load/busy-hour.yaml --search       how much this machine carries`,
  )
  .action((profile, options) => perform(async () => (await import("./commands/load")).load(profile, options)));

program
  .command("check")
  .summary("judge a recorded trace against the protocol's rules")
  .description("Judge a recorded trace against the protocol's rules. Each violation shows the messages that prove it.")
  .argument("<trace>", "a trace.jsonl, as vgcs run leaves it")
  .option("--json", "print the verdict, the violations and what was judged as JSON")
  .action((path, options) => perform(async () => (await import("./commands/check")).check(path, options)));

program
  .command("explore")
  .summary("search generated scenarios for a broken rule")
  .description(
    "Search generated scenarios and message orders for a broken rule, and shrink each failure to a scenario.",
  )
  .argument("<topology>", "a topology file")
  .option("--runs <n>", "how many scenarios to generate", wholeNumber(1), 1000)
  .addOption(seedOption())
  .addOption(outOption())
  .option("--override <file>", "merge this file into the topology")
  .option("--jobs <n>", "how many threads to use (default: one for each core)", wholeNumber(1, 256))
  .option("--no-heal", "leave each run's faults in place at its end")
  .action((path, options) => perform(async () => (await import("./commands/explore")).explore(path, options)));

program
  .command("deploy")
  .summary("print a Compose file or a Kubernetes manifest")
  .description("Print a manifest that runs each element in a container, and write the files that it refers to.")
  .argument("<target>", "compose or kubernetes")
  .argument("<topology>", "the lab's topology")
  .option("--override <file>", "merge this file into the topology")
  .option("--dir <dir>", "the folder for the image's files, the topology and the secrets", "vgcs-lab")
  .option("--image <name>", "the name under which you will build the image")
  .option("--foreign-image <name>", "the image that holds the topology's `command` elements")
  .addOption(new Option("--arch <name>", "the processor of the lab's hosts").choices(["x64", "arm64"]))
  .option("--deployments", "Deployments in place of Pods, for a cluster whose nodes come and go")
  .action((target, file, options) =>
    perform(async () => (await import("./commands/deploy")).deploy(target, file, options)),
  );

// Not `node`: each element of a lab would repeat the warning, among the JSON lines of its log.
const WARNING_COMMANDS = ["validate", "run", "load", "explore", "up", "deploy"];

program.hook("preAction", async (_program, command) => {
  if (WARNING_COMMANDS.includes(command.name())) (await import("./warnings")).showWarnings();
});

guardProcess();
program.parseAsync().catch(reportFailure);
