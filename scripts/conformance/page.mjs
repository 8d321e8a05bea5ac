/** The text of docs/conformance.md. All paths are relative to the repository's root. */

const AREAS = {
  CALL: "Set-up and release",
  UP: "The uplink",
  PRI: "Talker priorities and emergency",
  SEC: "Authentication, ciphering and tokens",
  NOT: "Notification, mobility and the subscriber",
  DIS: "Dispatchers and speech",
  SMS: "Short messages",
};

const escaped = (text) => text.replace(/[\\`*_<>[\]|&]/g, "\\$&");
const link = (label, path) => `[${label}](../${encodeURI(path)})`;

const handlerLink = ({ name, path }) => `${link(`\`${name}\``, path)} (${path.split("/")[1]})`;
const scenarioItem = ({ name, path, only }) => `- ${link(escaped(name), path)}${only ? " (virtual time only)" : ""}`;

export function conformancePage(requirements, handlers, scenarios) {
  const covering = (id) => scenarios.filter(({ covers }) => covers.includes(id));
  const uncovered = requirements.filter(({ id }) => covering(id).length === 0).map(({ id }) => id);

  const entry = ({ id, title, clause, roles }) => {
    const code = new Set(handlers.filter((handler) => handler.id === id).map(handlerLink));
    const tests = covering(id).map(scenarioItem).join("\n") || "No scenario.";
    return `**${id}. ${title}** (${clause}) Roles: ${roles.join(", ")}\n\nCode: ${[...code].join(", ")}\n\n${tests}`;
  };
  const section = ([area, heading]) =>
    [`## ${heading}`, ...requirements.filter(({ id }) => id.startsWith(`${area}-`)).map(entry)].join("\n\n");

  return `# Conformance suite

<!-- Written by scripts/conformance.mjs. Change a scenario's \`covers\` or a handler's comment, and run \`npm run generate\`. -->

${scenarios.length} scenarios cover ${requirements.length - uncovered.length} of the ${requirements.length} requirements.
${uncovered.length > 0 ? `No scenario covers ${uncovered.join(", ")}.\n` : ""}\
Clauses and figures are those of TS 43.068, unless marked 42.068.

Each requirement names the roles that have a part in it. It links to the functions that implement it, each followed by its
package, and then to the scenarios that test it. Such a function names the requirement and the clause in its doc comment, as in \`UP-6, TS 43.068 11.4: ...\`.
The links to code work in a clone of the repository, since the installed package has no sources.

\`vgcs init --conformance\` writes the suite into a folder. [\`vgcs conform\`](conform.md) runs it against an element of
your own, and gives a verdict for each requirement.

${Object.entries(AREAS).map(section).join("\n\n")}
`;
}
