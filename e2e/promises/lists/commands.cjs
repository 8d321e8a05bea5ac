/** The commands of a built checkout with their arguments, flags, choices and defaults, as `--help` gives them. */
const { execFileSync } = require("node:child_process");
const { join } = require("node:path");

/** The entries under a heading of the help, each as its term and its description. */
function entries(help, heading) {
  const section = help.split("\n\n").find((text) => text.startsWith(`${heading}:\n`)) ?? "";
  const lines = section.replace(/\n {3,}/g, " ").split("\n");
  return lines.slice(1, section ? undefined : 0).map((line) => line.trim().split(/ {2,}/));
}

function argumentFacts(help) {
  const usage = help.split("\n")[0].replace("[options]", "");
  return (usage.match(/[<[]\S+/g) ?? []).flatMap((word, index) => [
    `takes argument ${index + 1}`,
    ...(word.startsWith("[") ? [`can do without argument ${index + 1}`] : []),
    ...(word.includes("...") ? [`takes argument ${index + 1} several times`] : []),
  ]);
}

function flagFacts([term, description = ""]) {
  const choices = /\(choices: ((?:"[^"]*"(?:, )?)+)/.exec(description)?.[1].match(/[^", ]+/g) ?? [];
  const byDefault = /default: ("[^"]*"|\d+)\)$/.exec(description)?.[1];
  return (term.match(/(?<=^|, )-[\w-]+/g) ?? []).flatMap((flag) => [
    term.includes("<") ? `${flag} VALUE` : flag,
    ...choices.map((choice) => `${flag} ${choice}`),
    ...(byDefault ? [`${flag} is ${byDefault} by default`] : []),
  ]);
}

exports.listCommands = (checkout) => {
  const helpOf = (...words) =>
    execFileSync(process.execPath, [join(checkout, "dist/vgcs.js"), ...words, "--help"], { encoding: "utf8" });
  const facts = (command, help) => [
    command,
    ...[...argumentFacts(help), ...entries(help, "Options").flatMap(flagFacts)].map((fact) => `${command} ${fact}`),
  ];
  const top = helpOf();
  const names = entries(top, "Commands").map(([term]) => term.split(" ")[0]);
  return [
    ...facts("vgcs", top),
    ...names.flatMap((name) => (name === "help" ? "vgcs help" : facts(`vgcs ${name}`, helpOf(name)))),
  ];
};
