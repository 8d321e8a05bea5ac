/** Options that several commands share. */
import { InvalidArgumentError, Option } from "commander";

const HOSTS = ["processes", "virtual", "containers", "attach"];

/** A parser for an option's value. */
export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const value = Number(text);
    if (/^\d+$/.test(text) && value >= least && value <= most) return value;
    const range = most === Number.MAX_SAFE_INTEGER ? `of at least ${least}` : `from ${least} to ${most}`;
    throw new InvalidArgumentError(`Give a whole number ${range}.`);
  };
}

export function onOption(hosts: readonly string[] = HOSTS): Option {
  return new Option("--on <host>", "where the elements run")
    .choices(hosts)
    .argParser((text) => {
      if (hosts.includes(text.toLowerCase())) return text.toLowerCase();
      throw new InvalidArgumentError(`Choose one of ${hosts.join(", ")}.`);
    })
    .default(hosts[0]);
}

export const outOption = (): Option => new Option("--out <dir>", "the folder for results").default("vgcs-out");

export const seedOption = (): Option =>
  new Option("--seed <n>", "the seed of all that is random in virtual time")
    .argParser(wholeNumber(0, 2 ** 32 - 1))
    .default(1);

export const listOfNames = (text: string, earlier: string[] = []): string[] => [...earlier, ...text.split(",")];

export const onlyOption = (): Option =>
  new Option("--only <ids>", "only these requirements; SEC stands for all that begin so").argParser(listOfNames);

export const bailOption = (): Option => new Option("--bail", "stop at the first failure");

export const jobsOption = (): Option =>
  new Option("--jobs <n>", "run this many networks at once").argParser(wholeNumber(1, 64)).default(1);
