/** Writes docs/conformance.md from the scenarios under e2e/scenarios. With --check it only compares. */
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, relative } from "node:path";
import { format, resolveConfig } from "prettier";
import { buildProduct } from "./build/bundles.mjs";
import { root } from "./build/stamps.mjs";

if (!(await buildProduct())) process.exit(1);
const { findScenarios, readScenario, REQUIREMENTS } = createRequire(import.meta.url)("../dist/index.js");

const AREAS = {
  CALL: "Set-up and release",
  UP: "The uplink",
  PRI: "Talker priorities and emergency",
  SEC: "Authentication, ciphering and tokens",
  NOT: "Notification, mobility and the subscriber",
  DIS: "Dispatchers and speech",
  SMS: "Short messages",
};

const folder = join(root, "e2e/scenarios");
const scenarios = findScenarios([folder]).map((file) => readScenario(file));
const covering = (id) => scenarios.filter(({ covers }) => covers.includes(id));
const uncovered = REQUIREMENTS.filter(({ id }) => covering(id).length === 0).map(({ id }) => id);

const escaped = (text) => text.replace(/[\\`*_<>[\]|&]/g, "\\$&");

function item({ name, file, only }) {
  const link = `[${escaped(name)}](../e2e/scenarios/${encodeURI(relative(folder, file))})`;
  return `- ${link}${only ? " (virtual time only)" : ""}`;
}

function section([area, heading]) {
  const requirements = REQUIREMENTS.filter(({ id }) => id.startsWith(`${area}-`)).map(
    ({ id, title, clause }) =>
      `**${id}. ${title}** (${clause})\n\n${covering(id).map(item).join("\n") || "No scenario."}`,
  );
  return [`## ${heading}`, ...requirements].join("\n\n");
}

const page = `# Conformance suite

<!-- Written by scripts/conformance.mjs. Change a scenario's \`covers\` and run \`npm run generate\`. -->

${scenarios.length} scenarios cover ${REQUIREMENTS.length - uncovered.length} of the ${REQUIREMENTS.length} requirements.
${uncovered.length > 0 ? `No scenario covers ${uncovered.join(", ")}.\n` : ""}\
Clauses and figures are those of TS 43.068, unless marked 42.068.

\`vgcs init --conformance\` writes the suite into a folder. [Running scenarios](running.md#the-table-by-requirement) says
how to get a verdict for each requirement, also against an element of your own.

${Object.entries(AREAS).map(section).join("\n\n")}
`;

const path = join(root, "docs/conformance.md");
const wanted = await format(page, { ...(await resolveConfig(path)), filepath: path });
if (!process.argv.includes("--check")) {
  writeFileSync(path, wanted);
} else if (!existsSync(path) || readFileSync(path, "utf8") !== wanted) {
  console.error("docs/conformance.md differs from the scenarios. Run: npm run generate");
  process.exitCode = 1;
}
